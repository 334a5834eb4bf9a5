import { asyncRuleError } from '../engine/ask';
import type { Field } from '../engine/field';
import { visit } from '../engine/interpreter';
import type { Mode, RunLimits, RunOptions } from '../engine/run';
import { Run } from '../engine/run';
import { AsyncRuleError, missingPart } from '../errors';
import type { Failure } from '../messages/failure';
import type { Overrides } from '../messages/overrides';
import type { Wording } from '../messages/wording';
import { isForm } from '../paths/form';
import { buildRoot } from './build';
import type { RuleSet, Walks } from './rule-set';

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
  private walks: Walks | undefined = undefined;
  /** Where generated code prepares the data as it reads it: how to prepare all of it, should a rule ask. */
  private prepareLater: Run['prepareLater'] = undefined;

  constructor(
    readonly ruleSet: RuleSet,
    /** For a schema that is called, whose caller prepares the data: whether that has tidied it as well. */
    private readonly calledWith?: { readonly isTidied: boolean },
    readonly root: Field = buildRoot(ruleSet, calledWith?.isTidied),
  ) {
    const { asyncRule } = root.summary;
    if (asyncRule && !ruleSet.parts.settle) {
      throw missingPart(`Field "${asyncRule.site.key}", rule "${asyncRule.name}": it is async.`, 'asyncRules');
    }
  }

  /** Switches to generated code, if the validator has that part and the runtime allows it. */
  generate(): this {
    const generated = this.ruleSet.parts.generate?.(this.root, !this.calledWith);
    this.walks = generated?.walks;
    this.prepareLater = generated?.prepareLater;
    return this;
  }

  /** The root under the keys that the input has. */
  get inputRoot(): Field {
    return this.root.summary.renaming?.inputRoot(this.root) ?? this.root;
  }

  /** The data as the rules see it: a form nested, and no data as `{}`. */
  read(input: unknown): unknown {
    if (input === undefined || input === null) return {};
    if (input.constructor === Object || !isForm(input)) return input;
    const { forms } = this.ruleSet.parts;
    if (!forms) throw missingPart('The data is a form.', 'forms');
    return forms.read(input, this.inputRoot);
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
    if (settle && this.root.summary.asks)
      return settle(this.start(input, mode, limits, options), (run) => this.walk(run));
    try {
      return this.run(input, mode, limits, options);
    } catch (error) {
      throw !settle && error instanceof AsyncRuleError
        ? missingPart('A rule returned a promise.', 'asyncRules')
        : error;
    }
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
    if (this.prepareLater) run.prepareLater = this.prepareLater;
    else this.root.summary.prepare?.(this.root, run);
    return run;
  }

  walk(run: Run): void {
    run.output = this.walks ? this.walks[run.mode](run.source, run) : visit(this.root, run.source, run, false);
    if (run.failures.length > 0) this.arrangeFailures(run);
  }

  /** A called schema adds to the failures of its caller, so the outermost run sorts and renames them all. */
  private arrangeFailures(run: Run): void {
    if (run.caller) return;
    sortAsDeclared(run.failures);
    const rename = this.root.summary.renaming?.underInputKey ?? run.sideNotes?.renameFailure;
    if (rename) run.failures = run.failures.map(rename);
  }
}
