// A call that a walk would make again is not: each level of a tree would multiply the time of those below it.

import type { Failure } from '../messages/failure';
import { kept } from '../values/kept';
import type { Run } from './run';

/** What the call of a schema came to. */
export interface Outcome {
  /** The value as the schema has modified it. */
  readonly value: unknown;
  readonly output: unknown;
  readonly failures: readonly Failure[] | undefined;
  readonly halted: boolean;
  readonly waiting: number;
  readonly isFinal: boolean;
  /** Whether rules were put off that may yet modify the value. */
  readonly changesLate: boolean;
}

const byWalk = new WeakMap<object, Map<object, Map<unknown, Outcome>>>();

/** Those of one walk, since each walk of an async run awaits other answers, or the finished ones of a climb. */
export function outcomesOf(owner: object, walk: object): Map<unknown, Outcome> {
  const byOwner = kept(byWalk, walk, () => new Map());
  return kept(byOwner, owner, () => new Map());
}

/** Does to a run what the call would do. */
export function repeat({ failures = [], halted, waiting, isFinal, changesLate }: Outcome, run: Run): void {
  for (const failure of failures) if (!run.halted) run.record(failure);
  const round = run.answers?.round;
  if (round && waiting > 0) round.size++;
  if (round && changesLate) round.lateChanges++;
  run.halted ||= halted;
  run.waiting += waiting;
  run.isFinal &&= isFinal;
}
