import { brand } from '../brand';
import { Plan } from '../compiler/plan';
import type { DeclaredRule, RuleSet } from '../compiler/rule-set';
import type { CallOptions } from '../definitions/context';
import type { Run, RunLimits } from '../engine/run';
import type { ErrorBag } from '../messages/error-bag';
import { ValidationError } from '../messages/validation-error';
import type { Expandable, Rules } from '../reader/input';
import { EXPAND } from '../reader/input';
import type { SentTo } from '../types/infer';
import type { Core } from './core';
import type { StandardProps, StandardResult } from './standard-schema';
import type { Validation } from './validation';

/** What `safeParse` gives: the converted data, or the errors. `success` tells which. */
export type ParseResult<Output> =
  { success: true; data: Output; errors?: undefined } | { success: false; errors: ErrorBag<Output>; data?: undefined };

export function unwrap<Output>(result: ParseResult<Output>): Output {
  if (!result.success) throw new ValidationError(result.errors);
  return result.data;
}

function toStandard<Output>(result: ParseResult<Output>): StandardResult<Output> {
  if (result.success) return { value: result.data };
  return { issues: result.errors.issues().map(({ message, path }) => ({ message, path })) };
}

/** What every schema does, a small validator's too. */
export class BaseSchema<Output = unknown, Input = unknown, Given = Rules> implements Expandable<Input, Output> {
  /** For the compiler alone. */
  declare readonly '~types'?: { input: Input; output: Output; rules: Given };

  /** Standard Schema v1. It answers with a promise only where a rule is async. */
  readonly '~standard': StandardProps<SentTo<Given, Input>, Output> = {
    version: 1,
    vendor: 'rulepipe',
    validate: (data, { libraryOptions } = {}) => {
      if (this.plan.root.summary.asyncRule) return this.safeParseAsync(data, libraryOptions).then(toStandard);
      const run = this.plan.settle(data, 'parse', this.limits, libraryOptions);
      return run instanceof Promise
        ? run.then((settled) => toStandard(this.resultOf(settled)))
        : toStandard(this.resultOf(run));
    },
  };

  /** @internal */
  readonly core: Core;
  /** @internal */
  readonly plan: Plan;
  /** @internal */
  protected readonly limits: RunLimits;

  /** @internal */
  constructor(core: Core, ruleSet: RuleSet) {
    const { stopOnFirstFailure = core.limits.stopOnFirstFailure } = ruleSet.options;
    this.core = core;
    // Some runtimes allow generated code only at start-up.
    this.plan = new Plan(ruleSet).generate();
    this.limits = { ...core.limits, stopOnFirstFailure };
  }

  /** A validation that has run. */
  validate(data: unknown, options?: CallOptions): Validation<Input> {
    return this.make(data, options).validate();
  }

  /** As `validate`, for rules that may be async. */
  validateAsync(data: unknown, options?: CallOptions): Promise<Validation<Input>> {
    return this.make(data, options).validateAsync();
  }

  /** The verdict of `validate`, with no output and no messages built. */
  passes(data: unknown, options?: CallOptions): boolean {
    return this.plan.run(data, 'passes', this.limits, options).failures.length === 0;
  }

  /** As `passes`, for rules that may be async. */
  async passesAsync(data: unknown, options?: CallOptions): Promise<boolean> {
    return (await this.plan.settle(data, 'passes', this.limits, options)).failures.length === 0;
  }

  /** The declared fields, converted to the types that the rules promise. Throws `ValidationError`. */
  parse(data: unknown, options?: CallOptions): Output {
    return unwrap(this.safeParse(data, options));
  }

  /** As `parse`, for rules that may be async. */
  async parseAsync(data: unknown, options?: CallOptions): Promise<Output> {
    return unwrap(await this.safeParseAsync(data, options));
  }

  /** As `parse`, but it gives the errors in its result and does not throw them. */
  safeParse(data: unknown, options?: CallOptions): ParseResult<Output> {
    return this.resultOf(this.plan.run(data, 'parse', this.limits, options));
  }

  /** As `safeParse`, for rules that may be async. */
  async safeParseAsync(data: unknown, options?: CallOptions): Promise<ParseResult<Output>> {
    return this.resultOf(await this.plan.settle(data, 'parse', this.limits, options));
  }

  [EXPAND](): DeclaredRule[] {
    return [{ kind: 'nested', ruleSet: this.plan.ruleSet }];
  }

  private make(data: unknown, options: CallOptions | undefined): Validation<Input> {
    return new this.core.kit.Validation(this.core, this.plan, data, this.limits, options) as Validation<Input>;
  }

  private resultOf(run: Run): ParseResult<Output> {
    if (run.failures.length === 0) return { success: true, data: run.output as Output };
    const { kit } = this.core;
    const wording = this.core.wording.inLocale(run.options?.locale);
    return {
      success: false,
      errors: new kit.ErrorBag(new kit.ErrorList(run.failures), { wording }, run.truncated),
    };
  }
}

brand({ Schema: BaseSchema });
