import { asyncRuleError } from '../engine/ask';
import type { Field } from '../engine/field';
import { visit } from '../engine/interpreter';
import type { Mode, RunLimits, RunOptions } from '../engine/run';
import { Run } from '../engine/run';
import { missingPart } from '../errors';
import type { Failure } from '../messages/failure';
import type { Overrides } from '../messages/overrides';
import type { Wording } from '../messages/wording';
import { isForm } from '../paths/form';
import { buildRoot } from './build';
import type { Generated, RuleSet } from './rule-set';

const byRank = (a: Failure, b: Failure): number => a.rank - b.rank;

/** The walk follows the tree, but `a.x`, `b`, `a.y` may have been declared in that order. */
function sortAsDeclared(failures: Failure[]): void {
  for (let at = 1; at < failures.length; at++) {
    if (byRank(failures[at - 1] as Failure, failures[at] as Failure) > 0) failures.sort(byRank);
  }
}

/** Spares `make` what an earlier call has worked out. */
export interface Cache {
  planFor(rules: unknown): Plan | undefined;
  wordingFor(base: Wording, local: Overrides): Wording;
}

/** A rule set made ready to run. */
export class Plan {
  private generated: Generated | undefined = undefined;

  constructor(
    readonly ruleSet: RuleSet,
    readonly root: Field = buildRoot(ruleSet),
  ) {
    const { asyncRule } = root.summary;
    if (asyncRule && !ruleSet.parts.settle) throw asyncRuleError(asyncRule, false);
  }

  /** Switches to generated code, if the validator has that part. A schema that is called gets its data prepared. */
  generate(isCalled?: boolean): this {
    this.generated = this.ruleSet.parts.generate?.(this.root, !isCalled);
    return this;
  }

  /** The data as the rules see it: a form nested, and no data as `{}`. */
  read(input: unknown): unknown {
    if (input === undefined || input === null) return {};
    if (input.constructor === Object || !isForm(input)) return input;
    const { forms } = this.ruleSet.parts;
    if (!forms) throw missingPart('forms');
    return forms.read(input, this.root);
  }

  run(input: unknown, mode: Mode, limits: RunLimits, options: RunOptions | undefined): Run {
    const { asyncRule } = this.root.summary;
    if (asyncRule) throw asyncRuleError(asyncRule);
    const run = this.start(input, mode, limits, options);
    this.walk(run);
    return run;
  }

  /** As `run`, where rules may be async. It gives a promise only if one had to be awaited. */
  settle(input: unknown, mode: Mode, limits: RunLimits, options: RunOptions | undefined): Run | Promise<Run> {
    options?.signal?.throwIfAborted();
    const { settle } = this.ruleSet.parts;
    return settle && this.root.summary.asks
      ? settle(this.start(input, mode, limits, options), (run) => this.walk(run))
      : this.run(input, mode, limits, options);
  }

  /** A run whose data has been read and prepared. */
  start(input: unknown, mode: Mode, limits: RunLimits, options: RunOptions | undefined): Run {
    const data = this.read(input);
    const run = new Run(
      data,
      mode,
      limits,
      data !== input && input ? { ...options, form: this.ruleSet.parts.forms } : options,
    );
    run.prepareLater = this.generated?.prepareLater;
    if (!run.prepareLater) this.root.summary.prepare?.(this.root, run);
    return run;
  }

  walk(run: Run): void {
    const { generated } = this;
    run.output = generated ? generated.walks[run.mode](run.source, run) : visit(this.root, run.source, run, false);
    // A called schema adds to the failures of its caller, so the outermost run sorts and renames them all.
    if (run.failures.length === 0 || run.caller) return;
    sortAsDeclared(run.failures);
    const rename = this.root.summary.renaming?.underInputKey ?? run.sideNotes?.renameFailure;
    if (rename) run.failures = run.failures.map(rename);
  }
}
