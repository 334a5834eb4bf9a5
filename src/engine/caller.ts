import type { Scope, Site } from '../definitions/site';
import type { Failure } from '../messages/failure';
import type { Path, Segment } from '../paths/path';
import type { Key } from '../values/containers';
import type { Caller, Latest, Run } from './run';
import { fork } from './run';

/** To look at all the callers at each level would cost a tree its size times its depth. */
const NEAR = 10;

/** The field that has called a schema. */
export class CallingField implements Caller {
  /** The field's place in the calling run. */
  readonly path: Path;
  readonly outer: CallingField | undefined;
  readonly level: number;
  readonly latest: Latest;

  constructor(
    run: Run,
    readonly site: Site,
    readonly value: unknown,
  ) {
    this.path = run.locate(site.template);
    this.outer = run.caller as CallingField | undefined;
    this.level = (this.outer?.level ?? 0) + 1;
    const { notes } = run;
    notes.levels ??= [];
    this.latest = notes.levels[this.level] ??= new Map();
  }

  /** Whether the same field has called with the same value before. A long cycle is found a few levels late. */
  isInCycle(): boolean {
    let left = this.level % NEAR === 0 ? this.level : NEAR;
    for (let { outer } = this; outer && left-- > 0; outer = outer.outer)
      if (outer.value === this.value && outer.site === this.site) return true;
    return false;
  }

  fromRoot(path: Path): Path {
    return ([] as Key[]).concat(...this.chain().map((caller) => caller.path), path);
  }

  adopt(failure: Failure): void {
    const chain = this.chain();
    const [path, pattern, scopes]: [Key[], Segment[], Scope[]] = [[], [], []];
    for (const step of [...chain, { site: failure.source.site, path: failure.path }]) {
      failure.offset = path.length;
      for (const { options, environment, depth } of step.site.scopes)
        scopes.push({ options, environment, depth: depth + failure.offset });
      path.push(...step.path);
      pattern.push(...step.site.pattern);
    }
    failure.path = path;
    failure.key = path.join('.');
    failure.pattern = pattern;
    failure.scopes = scopes;
    failure.rank = (chain[0] as CallingField).site.rank;
  }

  /** The outermost comes first. */
  private chain(): CallingField[] {
    const chain: CallingField[] = [];
    for (let caller = this as CallingField | undefined; caller; caller = caller.outer) chain.push(caller);
    return chain.reverse();
  }
}

/** A run over the value that a schema is called with. */
export function runOfCall(outer: Run, caller: Caller): Run {
  const run = fork(outer, outer.limits, caller.value);
  run.keys = [];
  run.prepareLater = undefined;
  run.caller = caller;
  return run;
}
