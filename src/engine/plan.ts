import type { Failure } from '../messages/failure';
import { type FormGuide, isForm, nestForm } from '../paths/form';
import type { CallOptions } from '../rules/context';
import type { RuleSet } from '../rules/rule-set';
import { asyncRuleError } from './ask';
import { buildRoot } from './build';
import { childOf, type Field } from './field';
import { generate, type Walk } from './generator';
import { visit } from './interpreter';
import { prepareData } from './prepare';
import { Replay } from './replay';
import { type Mode, Run, type RunLimits } from './run';

function guideFor(field: Field): FormGuide {
  const { shape, children } = field;
  return {
    shape,
    collects: shape === 'list' || shape === 'array' || children?.each !== undefined,
    child(key) {
      const child = childOf(field, key);
      return child && guideFor(child);
    },
  };
}

const byRank = (a: Failure, b: Failure): number => a.check.site.rank - b.check.site.rank;

/** The walk follows the tree, but `a.x`, `b`, `a.y` may have been declared in that order. */
function sortAsDeclared(failures: Failure[]): void {
  for (let at = 1; at < failures.length; at++) {
    if (byRank(failures[at - 1] as Failure, failures[at] as Failure) > 0) failures.sort(byRank);
  }
}

/** A rule set made ready to run. */
export class Plan {
  readonly root: Field;
  private walks: Record<Mode, Walk>;

  constructor(readonly ruleSet: RuleSet) {
    const root = buildRoot(ruleSet);
    const interpret: Walk = (data, run) => visit(root, data, run, false);
    this.root = root;
    this.walks = { passes: interpret, validate: interpret, parse: interpret };
  }

  /** Switches to generated code. Returns `false`, and changes nothing, where the runtime refuses it. */
  generate(): boolean {
    try {
      this.walks = generate(this.root);
      return true;
    } catch (error) {
      // A fault in the generated code must be seen, not hidden behind the interpreter.
      if (error instanceof SyntaxError) throw error;
      return false;
    }
  }

  /** The data as the rules see it: a form nested, and no data as `{}`. */
  read(input: unknown): unknown {
    if (input === undefined || input === null) return {};
    return input.constructor !== Object && isForm(input) ? nestForm(input, guideFor(this.root)) : input;
  }

  run(input: unknown, mode: Mode, limits: RunLimits, options: CallOptions | undefined): Run {
    if (this.root.asyncCheck) throw asyncRuleError(this.root.asyncCheck);
    const run = this.start(input, mode, limits, options);
    this.walk(run);
    return run;
  }

  async runAsync(input: unknown, mode: Mode, limits: RunLimits, options: CallOptions | undefined): Promise<Run> {
    options?.signal?.throwIfAborted();
    return new Replay().settle(this.start(input, mode, limits, options), (run) => this.walk(run));
  }

  private start(input: unknown, mode: Mode, limits: RunLimits, options: CallOptions | undefined): Run {
    const run = new Run(this.read(input), mode, limits, options);
    if (this.root.prepares) prepareData(this.root, run);
    return run;
  }

  private walk(run: Run): void {
    run.output = this.walks[run.mode](run.data, run);
    if (run.failures.length > 1) sortAsDeclared(run.failures);
  }
}
