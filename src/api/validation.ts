import { brand } from '../brand';
import type { Data, DataTest } from '../builders/conditional';
import { toCondition } from '../builders/conditional';
import { Plan } from '../compiler/plan';
import type { Declaration, DeclaredRule } from '../compiler/rule-set';
import type { CallOptions } from '../definitions/context';
import type { RunOptions } from '../engine/run';
import { AsyncRuleError } from '../errors';
import { choiceOf } from '../extensions/composing';
import type { DataKey } from '../paths/data-key';
import type { Path } from '../paths/path';
import { valuesAt } from '../paths/path';
import type { FieldRules } from '../reader/input';
import type { UncheckedPart, ValidPart } from '../types/partial-data';
import { copyData } from '../values/copy';
import { isAsyncFunction } from '../values/promises';
import { warnOnce } from '../warnings';
import { BaseValidation } from './base-validation';
import type { Core } from './core';
import type { Hook } from './hooks';
import { awaitHooks, refuseAsyncHooks, runHooks } from './hooks';
import { checkedData, invalidData, validData } from './partition';

/** Data and the rules to check it by. Asking for a result runs it, if it has not run. */
export class Validation<Input = unknown> extends BaseValidation<Input> {
  /** @internal */
  declare protected readonly core: Core;
  private hooks: readonly Hook[] | undefined = undefined;
  /** Rules that were added, and are not yet in the plan. */
  private added: Declaration[] | undefined = undefined;
  /** The input with a form nested, kept for `getValue` until there is a result. */
  private nested: unknown = undefined;
  /** @internal */
  awaitedHooks = 0;

  /** Runs afresh. Bad data does not make it throw. */
  override validate(): this {
    const { hooks } = this;
    if (hooks) refuseAsyncHooks(hooks, this);
    if (this.added) this.compileAdded();
    super.validate();
    if (hooks) runHooks(hooks, this);
    return this;
  }

  /** As `validate`, for rules and hooks that may be async. */
  override async validateAsync({ signal = this.options?.signal }: Pick<CallOptions, 'signal'> = {}): Promise<this> {
    // The output shares parts of the data, and those must stay as they were checked while a hook is awaited.
    const input = this.hooks?.some(isAsyncFunction) ? copyData(this.input) : this.input;
    const plan = this.compileAdded();
    this.keep(await this.settle(input, signal));
    // Rules that were added during the await must not be passed over.
    if (this.compileAdded() !== plan) return this.validateAsync({ signal });
    if (this.hooks) await awaitHooks(this.hooks, this, signal);
    return this;
  }

  /** Whether the data passed. */
  override passes(): boolean;
  override passes(callback?: unknown): boolean {
    if (typeof callback === 'function')
      warnOnce('passes() and fails() call no callback. Write (await validation.validateAsync()).passes().');
    const passed = super.passes();
    if (passed && this.awaitedHooks > 0)
      throw new AsyncRuleError('An after() hook is still running. Await validateAsync().');
    return passed;
  }

  /** Whether the data failed. */
  override fails(): boolean;
  override fails(callback?: unknown): boolean {
    return !(this.passes as (callback: unknown) => boolean)(callback);
  }

  /** The fields that passed. */
  getValidData(): ValidPart<Input> {
    this.passes();
    return validData(this.run(), this.failedPaths()) as ValidPart<Input>;
  }

  /** The fields that failed. */
  getInvalidData(): UncheckedPart<Input> {
    return invalidData(this.run(), this.failedPaths()) as UncheckedPart<Input>;
  }

  /** The fields that passed and those that failed. */
  getValidatedData(): UncheckedPart<Input> {
    return checkedData(this.run(), this.failedPaths()) as UncheckedPart<Input>;
  }

  /** The data as the rules see it: a form nested, and with `trim`, `default` and the tidying options applied. */
  getData(): unknown {
    return (this.result ?? this.compileAdded().start(this.input, this.mode, this.limits, this.options)).data;
  }

  /** A value of the data, or for a path with `*` a list of all the matches. After a run, `trim` and `default` show. */
  getValue(path: DataKey<Input>): unknown {
    if (this.result) return valuesAt(this.result.data, path);
    this.nested ??= this.compileAdded().read(this.input);
    return valuesAt(this.nested, path);
  }

  /** Adds rules to a field, or to several. */
  addRules(fields: DataKey<Input> | readonly DataKey<Input>[], rules: FieldRules): this {
    return this.declare(fields, rules, (read) => read);
  }

  /** Adds rules that apply only where the condition holds. */
  sometimes<Whole = Data, Row = Data>(
    fields: DataKey<Input> | readonly DataKey<Input>[],
    rules: FieldRules,
    condition: DataTest<Whole, Row>,
  ): this {
    return this.declare(fields, rules, (read) => [choiceOf([read, undefined], { condition: toCondition(condition) })]);
  }

  /** Runs after the rules, whether or not they passed. The hook may call `errors().add`. */
  after(hook: (validation: this) => unknown): this {
    this.hooks = [...(this.hooks ?? []), hook];
    return this.reset();
  }

  /** Stops after the first field that fails. */
  stopOnFirstFailure(stop = true): this {
    this.limits = { ...this.limits, stopOnFirstFailure: stop };
    return this.reset();
  }

  /** What custom rules get as `context.meta`. */
  setMeta(meta: Readonly<Record<string, unknown>>): this {
    this.options = { ...this.options, meta };
    return this.reset();
  }

  /** A new validation with the same set-up. */
  withData(data: unknown): Validation<Input> {
    const validation = new Validation<Input>(this.core, this.compileAdded(), data, this.limits, this.options);
    validation.texts.change(this.texts.locale, this.texts.overrides);
    validation.hooks = this.hooks;
    return validation;
  }

  /** @internal Changes the plan, as `validateOnly` does. Call it once all rules have been added. */
  replan(change: (plan: Plan) => Plan, options?: RunOptions): this {
    this.plan = change(this.compileAdded());
    this.options = { ...this.options, ...options };
    return this.reset();
  }

  /** @internal */
  protected pluck(output: unknown, key: string): unknown {
    return valuesAt(output, key);
  }

  private reset(): this {
    this.result = this.nested = undefined;
    return this;
  }

  /** Added rules are compiled with the others when they are needed, and not at each call that adds some. */
  private compileAdded(): Plan {
    if (this.added) {
      const { ruleSet } = this.plan;
      this.plan = new Plan({ ...ruleSet, declarations: ruleSet.declarations.concat(this.added) });
      this.added = undefined;
    }
    return this.plan;
  }

  /** @internal A hook that does not finish leaves no result, so that nothing passes by default. */
  abandonResult(error: unknown): never {
    this.result = undefined;
    throw error;
  }

  private failedPaths(): Path[] {
    return this.entries.map(({ path, fieldPath = path }) => fieldPath);
  }

  private declare(
    fields: string | readonly string[],
    rules: FieldRules,
    wrap: (read: readonly DeclaredRule[]) => readonly DeclaredRule[],
  ): this {
    const declarations = [fields].flat().map((key) => {
      const { pattern, rules: read } = this.core.reader.readDeclaration(key, rules);
      return { pattern, rules: wrap(read) };
    });
    // Compiling them alone makes a bad rule throw now.
    new Plan({ ...this.plan.ruleSet, declarations, background: undefined });
    this.added ??= [];
    for (const declaration of declarations) this.added.push(declaration);
    return this.reset();
  }
}

brand({ Validation });
