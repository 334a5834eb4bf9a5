import { brand } from '../brand';
import { Plan } from '../compiler/plan';
import type { DeclaredRule, RuleSet } from '../compiler/rule-set';
import type { CallOptions } from '../definitions/context';
import type { RunLimits } from '../engine/run';
import { Run } from '../engine/run';
import { ErrorBag } from '../messages/error-bag';
import { ErrorList } from '../messages/error-list';
import { ValidationError } from '../messages/validation-error';
import type { DataKey } from '../paths/data-key';
import type { Expandable, Rules } from '../reader/input';
import { EXPAND } from '../reader/input';
import type { ExtendedRules, FieldKey, OmittedRules, PartialRules, PickedRules } from '../types/derive';
import type { Infer, InferInput, SentTo } from '../types/infer';
import type { ValidPart } from '../types/partial-data';
import type { Core } from './core';
import type { FieldDescription } from './describe';
import type { StandardProps, StandardResult } from './standard-schema';
import { Validation } from './validation';

/** What `safeParse` gives: the converted data, or the errors. `success` tells which. */
export type ParseResult<Output> =
  { success: true; data: Output; errors?: undefined } | { success: false; errors: ErrorBag<Output>; data?: undefined };

/** The condition makes an editor show the schema, and not this name. */
type SchemaOf<Given> = Given extends unknown ? Schema<Infer<Given>, InferInput<Given>, Given> : never;

/** Methods take the rules from `this`, and not from the class, so that every schema is assignable to `Schema`. */
type Compiled<Given> = Schema<unknown, unknown, Given>;

export function unwrap<Output>(result: ParseResult<Output>): Output {
  if (!result.success) throw new ValidationError(result.errors);
  return result.data;
}

function toStandard<Output>(result: ParseResult<Output>): StandardResult<Output> {
  if (result.success) return { value: result.data };
  return { issues: result.errors.issues().map(({ message, path }) => ({ message, path })) };
}

/**
 * A rule set that is compiled once and used many times. As a field's rule, it checks a nested value.
 * `parse` gives `Output` and `validated()` gives `Input`. `Given` is the rules, for `extend` and its kin.
 */
export class Schema<Output = unknown, Input = unknown, Given = Rules> implements Expandable<Input, Output> {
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
  private readonly limits: RunLimits;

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

  /** Checks these fields and their children alone, with the verdicts that the whole schema gives them. */
  validateOnly(
    data: unknown,
    keys: DataKey<Input> | readonly DataKey<Input>[],
    options?: CallOptions,
  ): Validation<ValidPart<Input>> {
    return this.core.schemaTools.checkOnly(this.make(data, options), keys).validate() as Validation<never>;
  }

  /** As `validateOnly`, for rules that may be async. */
  async validateOnlyAsync(
    data: unknown,
    keys: DataKey<Input> | readonly DataKey<Input>[],
    options?: CallOptions,
  ): Promise<Validation<ValidPart<Input>>> {
    return (await this.core.schemaTools.checkOnly(this.make(data, options), keys).validateAsync()) as Validation<never>;
  }

  /** A field's label, type and rules, or `undefined` for a key with no rules. With data, conditions are worked out. */
  describe(
    key: DataKey<Input>,
    data?: unknown,
    options?: Pick<CallOptions, 'locale' | 'meta'>,
  ): FieldDescription | undefined {
    const { plan, limits } = this;
    const hasData = data !== undefined;
    const run = hasData ? plan.start(data, 'validate', limits, options) : new Run({}, 'validate', limits, options);
    return this.core.schemaTools.describeField(
      plan.root,
      key,
      run,
      hasData,
      this.core.wording.inLocale(options?.locale),
    );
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

  /** A schema with more fields. A key that is given again takes the new rules. */
  extend<From, const Added extends Rules>(this: Compiled<From>, rules: Added): SchemaOf<ExtendedRules<From, Added>> {
    return this.derive(
      this.core.schemaTools.extend(this.plan.ruleSet, this.core.reader.readRuleSet(rules).declarations),
    );
  }

  /** A schema of these fields and their children. */
  pick<From, Key extends FieldKey<From>>(
    this: Compiled<From>,
    ...keys: (Key | readonly Key[])[]
  ): SchemaOf<PickedRules<From, Key>> {
    return this.derive(this.core.schemaTools.pick(this.plan.ruleSet, keys.flat() as string[]));
  }

  /** A schema without these fields and their children. */
  omit<From, Key extends FieldKey<From>>(
    this: Compiled<From>,
    ...keys: (Key | readonly Key[])[]
  ): SchemaOf<OmittedRules<From, Key>> {
    return this.derive(this.core.schemaTools.omit(this.plan.ruleSet, keys.flat() as string[]));
  }

  /** A schema in which each top-level field may be absent, as for a PATCH. One that is given is checked in full. */
  partial<From>(this: Compiled<From>): SchemaOf<PartialRules<From>> {
    return this.derive(this.core.schemaTools.partial(this.plan.ruleSet));
  }

  [EXPAND](): DeclaredRule[] {
    return [{ kind: 'nested', ruleSet: this.plan.ruleSet }];
  }

  private derive<Derived>(ruleSet: RuleSet): Derived {
    return new Schema(this.core, ruleSet) as Derived;
  }

  private make(data: unknown, options: CallOptions | undefined): Validation<Input> {
    return new Validation(this.core, this.plan, data, this.limits, options);
  }

  private resultOf(run: Run): ParseResult<Output> {
    if (run.failures.length === 0) return { success: true, data: run.output as Output };
    const wording = this.core.wording.inLocale(run.options?.locale);
    return { success: false, errors: new ErrorBag(new ErrorList(run.failures), { wording }, run.truncated) };
  }
}

brand({ Schema });
