import type { Failure } from '../messages/failure';
import { isBlankText } from '../values/emptiness';
import type { CompiledRule } from './compiled-rule';
import { EXCLUSION } from './compiled-rule';
import type { Field, Match, Subschema } from './field';
import { visit } from './interpreter';
import { companionsOf, knowing, matchOf } from './match';
import { recheck } from './modify';
import { memoFor, rewrite } from './once';
import { applyChanges, replace } from './overlay';
import { prepareValue } from './prepare';
import type { Run } from './run';
import { fork } from './run';
import type { Change } from './view';

/** Whether one of an option's first tests refuses a value that nothing skips or changes. It spares most trials. */
function failsOutright({ branch, summary, steps }: Field, value: unknown, run: Run): boolean {
  if (branch || summary.lastLevel >= 0 || run.view.lookingAhead) return false;
  if (typeof value === 'string' ? isBlankText(value) : typeof value !== 'number') return false;
  for (const { test, stage } of steps) {
    if (!test || stage === EXCLUSION) break;
    if (!test(value, run)) return true;
  }
  return false;
}

/** Tries each option on its own copy of the value. The first that passes gives the value and the output. */
export class AnyOf implements Subschema {
  readonly isCalled = false;

  constructor(
    private readonly rule: CompiledRule,
    private readonly options: readonly Field[],
  ) {}

  fields(): readonly Field[] {
    return this.options;
  }

  map(change: (field: Field) => Field): AnyOf {
    return new AnyOf(this.rule, this.options.map(change));
  }

  visit(holder: Field, value: unknown, run: Run): Match | Failure | undefined {
    const { template } = holder;
    const view = knowing(companionsOf(holder, this), template, run);
    const limits = {
      stopOnFirstFailure: run.limits.stopOnFirstFailure,
      maxErrors: 1,
      concurrency: run.limits.concurrency,
    };
    for (const option of this.options) {
      if (failsOutright(option, value, run)) continue;
      const changes: Change[] = [];
      const trial = fork(run, limits);
      trial.view = { ...view, changes, isTrial: true, memo: memoFor(run, option, template) };
      const prepare = (): unknown => prepareValue(option, value, trial, false);
      const prepared = option.summary.lastLevel < 0 ? value : rewrite(trial, this, [], value, prepare);
      if (!Object.is(prepared, value)) replace(trial, template, prepared);
      const output = visit(option, prepared, trial, true);
      if (trial.failures.length > 0) continue;

      const modified = applyChanges(value, template.length, changes);
      run.isFinal &&= trial.isFinal;
      const match = matchOf(holder, option, value, modified, output, run);
      if (trial.waiting > 0) return undefined;
      if (!Object.is(modified, value)) this.recheckEarlier(holder, value, modified, run);
      return match;
    }
    return run.failureOf(this.rule, value);
  }

  /** The rules before `anyOf` saw a value that will not be output. Those that it failed are reported already. */
  private recheckEarlier(holder: Field, before: unknown, after: unknown, run: Run): void {
    const earlier = holder.steps.slice(
      0,
      holder.steps.findIndex(({ subschema }) => subschema === this),
    );
    const passed = earlier.filter(({ test, check }) => check.comparesRowsAt === undefined && test?.(before, run));
    recheck(passed, holder, after, run);
  }
}
