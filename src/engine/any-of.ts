import type { Failure } from '../messages/failure';
import { isContainer } from '../values/containers';
import { isBlankText } from '../values/emptiness';
import { preparesNothing } from './call';
import { companionsOf, knowing } from './companions';
import type { CompiledRule } from './compiled-rule';
import { EXCLUSION } from './compiled-rule';
import type { Field, Match, Subschema } from './field';
import { mayChangeValue } from './field';
import { visit } from './interpreter';
import { matchOf } from './match';
import { recheckEarlier } from './modify';
import { memoFor, rewrite } from './once';
import { applyChanges, replace } from './overlay';
import { prepareValue } from './prepare';
import type { Run } from './run';
import { fork } from './run';
import type { Change, View } from './view';
import { ViewCopy } from './view';

/** Whether one of an option's first tests refuses a value that nothing skips or changes. It spares most trials. */
function failsOutright({ branch, summary, steps }: Field, value: unknown, run: Run): boolean {
  if (branch || summary.lastLevel >= 0 || run.view.lookingAhead) return false;
  if (typeof value === 'string' ? isBlankText(value) : typeof value !== 'number' && !isContainer(value)) return false;
  for (const { test, stage } of steps) {
    if (!test || stage === EXCLUSION) break;
    if (!test(value, run)) return true;
  }
  return false;
}

/** Tries each option on its own copy of the value. The first that passes gives the value and the output. */
export class AnyOf implements Subschema {
  readonly isCalled = false;
  /** The options that come before one that may change the value, as each that calls a schema may. */
  private readonly beforeChanging: readonly Field[];

  constructor(
    private readonly rule: CompiledRule,
    private readonly options: readonly Field[],
  ) {
    this.beforeChanging = options.filter((_, at) => options.slice(at + 1).some(mayChangeValue));
  }

  fields(): readonly Field[] {
    return this.options;
  }

  map(change: (field: Field) => Field): AnyOf {
    return new AnyOf(this.rule, this.options.map(change));
  }

  visit(holder: Field, value: unknown, run: Run): Match | Failure | undefined {
    const { template, steps } = holder;
    const round = run.answers?.round;
    const view = knowing(companionsOf(holder, this), template, run);
    for (const option of this.options) {
      if (failsOutright(option, value, run)) continue;
      const openBefore = round?.size;
      const trial = this.startTrial(option, view, run);
      const prepared = preparesNothing(option)
        ? value
        : rewrite(trial, this, template, value, () => prepareValue(option, value, trial, false));
      if (!Object.is(prepared, value)) replace(trial, template, prepared);
      const output = visit(option, prepared, trial, true);
      if (trial.failures.length > 0) continue;

      const modified = applyChanges(value, template.length, trial.view.changes as Change[]);
      const isChanged = !Object.is(modified, value);
      run.isFinal &&= trial.isFinal;
      run.waiting += trial.waiting;
      const match = matchOf(holder, option, value, modified, output, run);
      if (trial.waiting > 0 && !this.canAssume(holder, option, isChanged, view)) {
        // A trial also waits where a look ahead has come far enough.
        if (round && round.size !== openBefore) round.lateChanges++;
        return undefined;
      }
      if (isChanged) {
        const earlier = steps.slice(
          0,
          steps.findIndex(({ subschema }) => subschema === this),
        );
        recheckEarlier(earlier, holder, value, modified, run);
      }
      return match;
    }
    return run.failureOf(this.rule, value);
  }

  /** Whether an option can be taken before its answers are in: no rule goes on with a value that they could change. */
  private canAssume({ steps, children }: Field, option: Field, isChanged: boolean, view: View): boolean {
    if (children || steps.at(-1)?.subschema !== this) return false;
    return !(view.companionsAt || view.repeats) || !(isChanged || this.beforeChanging.includes(option));
  }

  private startTrial(option: Field, outer: View, run: Run): Run {
    const { stopOnFirstFailure, concurrency } = run.limits;
    const trial = fork(run, { stopOnFirstFailure, maxErrors: 1, concurrency });
    const view = new ViewCopy(outer);
    view.changes = [];
    view.memo = memoFor(run, option);
    view.isTrial = true;
    view.mayRetry ||= this.beforeChanging.includes(option);
    trial.view = view;
    return trial;
  }
}
