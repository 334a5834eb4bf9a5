import { brand } from '../brand';
import type { Data, DataTest } from '../builders/conditional';
import { toCondition } from '../builders/conditional';
import { Plan } from '../compiler/plan';
import type { Declaration, DeclaredRule } from '../compiler/rule-set';
import type { CallOptions } from '../definitions/context';
import type { Messages } from '../definitions/options';
import type { Mode, Run, RunLimits, RunOptions } from '../engine/run';
import { AsyncRuleError } from '../errors';
import { ErrorBag } from '../messages/error-bag';
import type { ErrorEntry } from '../messages/error-list';
import { byFieldAndRule, ErrorList } from '../messages/error-list';
import type { TextKind } from '../messages/overrides';
import { Overrides } from '../messages/overrides';
import { ValidationError } from '../messages/validation-error';
import type { Wording } from '../messages/wording';
import type { DataKey, ValueAt } from '../paths/data-key';
import type { Path } from '../paths/path';
import { valuesAt } from '../paths/path';
import type { FieldRules } from '../reader/input';
import type { UncheckedPart, ValidPart } from '../types/partial-data';
import { copyData } from '../values/copy';
import { isAsyncFunction } from '../values/promises';
import { warnOnce } from '../warnings';
import type { Core } from './core';
import { WordingChoice } from './core';
import type { Hook } from './hooks';
import { awaitHooks, refuseAsyncHooks, runHooks } from './hooks';
import { checkedData, invalidData, validData } from './partition';
import { Worded } from './worded';

/** Data and the rules to check it by. Asking for a result runs it, if it has not run. */
export class Validation<Input = unknown> extends Worded<Input> {
  /** @internal A form request sets `parse`, to get hooks and converted data from one run. */
  mode: Mode = 'validate';
  private overrides: Overrides | undefined = undefined;
  private choice: WordingChoice | undefined = undefined;
  private hooks: readonly Hook[] | undefined = undefined;
  /** Rules that were added, and are not yet in the plan. */
  private added: Declaration[] | undefined = undefined;
  /** The input with a form nested, kept for `getValue` until there is a result. */
  private nested: unknown = undefined;
  private result: Run | undefined = undefined;
  private list: ErrorList | undefined = undefined;
  private bag: ErrorBag | undefined = undefined;
  /** @internal */
  awaitedHooks = 0;

  /** @internal */
  constructor(
    private readonly core: Core,
    private built: Plan,
    private readonly input: unknown,
    private limits: RunLimits,
    private options: RunOptions | undefined,
  ) {
    super();
  }

  /** Runs afresh. Bad data does not make it throw. */
  validate(): this {
    this.result = undefined;
    if (this.hooks) refuseAsyncHooks(this.hooks);
    this.keep(this.plan.run(this.input, this.mode, this.limits, this.options));
    if (this.hooks) runHooks(this.hooks, this);
    return this;
  }

  /** As `validate`, for rules and hooks that may be async. */
  async validateAsync({ signal = this.options?.signal }: Pick<CallOptions, 'signal'> = {}): Promise<this> {
    this.result = undefined;
    // The output shares parts of the data, and those must stay as they were checked while a hook is awaited.
    const input = this.hooks?.some(isAsyncFunction) ? copyData(this.input) : this.input;
    const { plan } = this;
    this.keep(await plan.settle(input, this.mode, this.limits, { ...this.options, signal }));
    // Rules that were added during the await must not be passed over.
    if (this.plan !== plan) return this.validateAsync({ signal });
    if (this.hooks) await awaitHooks(this.hooks, this, signal);
    return this;
  }

  /** Whether the data passed. */
  passes(): boolean;
  passes(callback?: unknown): boolean {
    if (typeof callback === 'function')
      warnOnce('passes() and fails() call no callback. Write (await validation.validateAsync()).passes().');
    // A run that stopped early left fields unchecked, so forgetting its errors cannot make it pass.
    const passed = !this.run().halted && this.entries.length === 0;
    if (passed && this.awaitedHooks > 0)
      throw new AsyncRuleError('An after() hook is still running. Await validateAsync().');
    return passed;
  }

  /** Whether the data failed. */
  fails(): boolean;
  fails(callback?: unknown): boolean {
    return !(this.passes as (callback: unknown) => boolean)(callback);
  }

  /** The errors, in the validation's language or in another. */
  errors(locale?: string): ErrorBag<Input> {
    const { failures, truncated } = this.run();
    this.list ??= new ErrorList(failures);
    if (locale !== undefined) return new ErrorBag(this.list, { wording: this.wording.inLocale(locale) }, truncated);
    this.bag ??= new ErrorBag(this.list, this.wordingChoice, truncated);
    return this.bag;
  }

  /** `{ field: { rule: parameters } }` */
  failed(): Record<string, Record<string, string[]>> {
    this.run();
    return byFieldAndRule(this.entries, ({ parameters }) => [...parameters]);
  }

  /** One declared field, or for a key with `*` a list of all the matches. Throws `ValidationError` after a failure. */
  validated<Key extends DataKey<Input>>(key: Key): ValueAt<Input, Key>;
  /** The declared fields, not converted. Throws `ValidationError` after a failure. */
  validated(): Input;
  validated(key?: string): unknown {
    if (!this.passes()) throw new ValidationError(this.errors());
    const { output } = this.run();
    return typeof key === 'string' ? valuesAt(output, key) : output;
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
    return (this.result ?? this.plan.start(this.input, this.mode, this.limits, this.options)).data;
  }

  /** A value of the data, or for a path with `*` a list of all the matches. After a run, `trim` and `default` show. */
  getValue(path: DataKey<Input>): unknown {
    if (this.result) return valuesAt(this.result.data, path);
    this.nested ??= this.plan.read(this.input);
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
    return this.declare(fields, rules, (read) => [
      { kind: 'conditional', condition: toCondition(condition), sides: [read, undefined] },
    ]);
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

  /** The language of this validation's messages. */
  setLocale(locale: string): this {
    this.options = { ...this.options, locale };
    this.choice?.change(locale, this.overrides);
    return this;
  }

  /** A new validation with the same set-up. */
  withData(data: unknown): Validation<Input> {
    const validation = new Validation<Input>(this.core, this.plan, data, this.limits, this.options);
    validation.overrides = this.overrides;
    validation.hooks = this.hooks;
    return validation;
  }

  /** @internal */
  get wording(): Wording {
    return this.wordingChoice.wording;
  }

  /** @internal Changes the plan, as `validateOnly` does. Call it once all rules have been added. */
  replan(change: (plan: Plan) => Plan, options?: RunOptions): this {
    this.built = change(this.plan);
    this.options = { ...this.options, ...options };
    return this.reset();
  }

  protected reword(kind: TextKind, texts: Messages): this {
    if (texts) this.overrides = new Overrides(kind, texts, this.overrides);
    this.choice?.change(this.options?.locale, this.overrides);
    return this;
  }

  /** Added rules are compiled with the others when they are needed, and not at each call that adds some. */
  private get plan(): Plan {
    if (this.added) {
      const { ruleSet } = this.built;
      this.built = new Plan({ ...ruleSet, declarations: ruleSet.declarations.concat(this.added) });
      this.added = undefined;
    }
    return this.built;
  }

  private get wordingChoice(): WordingChoice {
    this.choice ??= new WordingChoice(this.core, this.options?.locale, this.overrides);
    return this.choice;
  }

  /** The errors of the last run, with what hooks have added or forgotten. */
  private get entries(): readonly ErrorEntry[] {
    return this.list?.entries ?? (this.result as Run).failures;
  }

  private run(): Run {
    return this.result ?? (this.validate().result as Run);
  }

  private keep(run: Run): void {
    this.result = run;
    this.list = this.bag = undefined;
  }

  private reset(): this {
    this.result = this.nested = undefined;
    return this;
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
    new Plan({ ...this.built.ruleSet, declarations, background: undefined });
    this.added ??= [];
    for (const declaration of declarations) this.added.push(declaration);
    return this.reset();
  }
}

brand({ Validation });
