import type { Round, StalledCall } from './round';

/**
 * The calls that wait for a schema below them to finish, as a rule that follows a node's `anyOf` does. Each level of
 * such a tree would take a walk from the root. So they are walked by themselves, from the leaves up.
 */
export class Climb {
  private readonly waitingByLevel: StalledCall[][] = [];

  add(call: StalledCall): void {
    const { level } = call.caller;
    this.waitingByLevel[level] ??= [];
    this.waitingByLevel[level].push(call);
  }

  /** Walks the calls of each level in turn, the deepest first, until some have left questions open. */
  advance(round: Round, walk: (call: StalledCall) => void): void {
    const { waitingByLevel } = this;
    for (let level = waitingByLevel.length - 1; level > 0 && round.size === 0; level--) {
      // A call that still waits is added anew.
      const calls = waitingByLevel[level] ?? [];
      waitingByLevel[level] = [];
      calls.forEach(walk);
    }
  }
}
