import { brand } from './brand';
import type { Core } from './core';
import { checkedData, invalidData, validData } from './engine/partition';
import { Plan } from './engine/plan';
import type { Mode, Run, RunLimits } from './engine/run';
import { AsyncRuleError } from './errors';
import { byFieldAndRule, type Entry } from './messages/entry';
import { ErrorBag } from './messages/error-bag';
import { ValidationError } from './messages/validation-error';
import { Overrides, type Wording } from './messages/wording';
import { forEachMatch, type Path, parsePattern, WILDCARD } from './paths/path';
import { type Data, type DataTest, toCondition } from './rules/builders/conditional';
import type { CallOptions } from './rules/context';
import type { FieldRules } from './rules/input';
import type { Item, Messages } from './rules/rule-set';
import type { UncheckedPart, ValidPart } from './types/partial-data';
import { abandon, abortable, isAsyncFunction, isThenable } from './values/promises';
import { Worded } from './worded';

const asyncHookError = (): AsyncRuleError => new AsyncRuleError('An after() hook is async. Call validateAsync().');

/** Data and the rules to check it by. Asking for a result runs it, if it has not run. */
export class Validation<Input = unknown> extends Worded {
  /** @internal A form request sets `parse`, to get hooks and converted data from one run. */
  mode: Mode = 'validate';
  private overrides: Overrides | undefined = undefined;
  private hooks: readonly ((validation: never) => unknown)[] | undefined = undefined;
  private result: Run | undefined = undefined;
  private bag: ErrorBag | undefined = undefined;
  private worded: { from: Wording; wording: Wording } | undefined = undefined;

  /** @internal */
  constructor(
    private readonly core: Core,
    private plan: Plan,
    private readonly input: unknown,
    private limits: RunLimits,
    private options: CallOptions | undefined,
  ) {
    super();
  }

  /** Runs afresh. Bad data does not make it throw. */
  validate(): this {
    this.result = undefined;
    if (this.hooks?.some(isAsyncFunction)) throw asyncHookError();
    this.keep(this.plan.run(this.input, this.mode, this.limits, this.options));
    if (this.hooks) this.runHooks(this.hooks);
    return this;
  }

  async validateAsync({ signal = this.options?.signal }: Pick<CallOptions, 'signal'> = {}): Promise<this> {
    this.result = undefined;
    this.keep(await this.plan.runAsync(this.input, this.mode, this.limits, { ...this.options, signal }));
    try {
      for (const hook of this.hooks ?? []) await abortable(hook(this as never), signal);
    } catch (error) {
      this.result = undefined;
      throw error;
    }
    return this;
  }

  passes(): boolean {
    return this.run().failures.length === 0;
  }

  fails(): boolean {
    return !this.passes();
  }

  errors(locale?: string): ErrorBag {
    const { failures, truncated } = this.run();
    if (locale !== undefined) return new ErrorBag(failures, { wording: this.wording.inLocale(locale) }, truncated);
    this.bag ??= new ErrorBag(failures, this, truncated);
    return this.bag;
  }

  /** `{ field: { rule: parameters } }` */
  failed(): Record<string, Record<string, string[]>> {
    return byFieldAndRule(this.run().failures, ({ parameters }) => [...parameters]);
  }

  /** The declared fields, not converted. Throws `ValidationError` after a failure. */
  validated(): Input {
    const { failures, output } = this.run();
    if (failures.length > 0) throw new ValidationError(this.errors());
    return output as Input;
  }

  /** The fields that passed. */
  getValidData(): ValidPart<Input> {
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

  /** A value of the data, or for a path with `*` a list of all the matches. After a run, `trim` and `default` show. */
  getValue(path: string): unknown {
    const pattern = path === '' ? [] : parsePattern(path);
    const matches: unknown[] = [];
    forEachMatch(this.result ? this.result.data : this.plan.read(this.input), pattern, (value) => matches.push(value));
    return pattern.includes(WILDCARD) ? matches : matches[0];
  }

  addRules(fields: string | readonly string[], rules: FieldRules): this {
    return this.declare(fields, rules, (items) => items);
  }

  /** Adds rules that apply only where the condition holds. */
  sometimes<Whole = Data, Row = Data>(
    fields: string | readonly string[],
    rules: FieldRules,
    condition: DataTest<Whole, Row>,
  ): this {
    return this.declare(fields, rules, (whenTrue) => [
      { kind: 'conditional', condition: toCondition(condition), whenTrue, whenFalse: undefined },
    ]);
  }

  /** Runs after the rules, whether or not they passed. The hook may call `errors().add`. */
  after(hook: (validation: this) => unknown): this {
    this.hooks = [...(this.hooks ?? []), hook];
    return this.reset();
  }

  stopOnFirstFailure(stop = true): this {
    this.limits = { ...this.limits, stopOnFirstFailure: stop };
    return this.reset();
  }

  /** What custom rules get as `context.meta`. */
  setMeta(meta: Readonly<Record<string, unknown>>): this {
    this.options = { ...this.options, meta };
    return this.reset();
  }

  setLocale(locale: string): this {
    this.options = { ...this.options, locale };
    this.worded = undefined;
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
    const from = this.core.wording;
    if (this.worded?.from !== from) {
      const chosen = from.inLocale(this.options?.locale);
      this.worded = { from, wording: this.overrides ? chosen.with({ local: this.overrides }) : chosen };
    }
    return this.worded.wording;
  }

  protected reword(kind: 'messages' | 'aliases' | 'translations', texts: Messages): this {
    this.overrides = (this.overrides ?? new Overrides()).with(kind, texts);
    this.worded = undefined;
    return this;
  }

  private run(): Run {
    return this.result ?? (this.validate().result as Run);
  }

  private keep(run: Run): void {
    this.result = run;
    this.bag = undefined;
  }

  private reset(): this {
    this.result = undefined;
    return this;
  }

  /** A hook that does not finish leaves no result, so that nothing passes by default. */
  private runHooks(hooks: NonNullable<Validation['hooks']>): void {
    try {
      for (const hook of hooks) {
        const returned = hook(this as never);
        if (!isThenable(returned)) continue;
        abandon(returned);
        throw asyncHookError();
      }
    } catch (error) {
      this.result = undefined;
      throw error;
    }
  }

  private failedPaths(): Path[] {
    return this.run().failures.map(({ path }: Entry) => path);
  }

  private declare(
    fields: string | readonly string[],
    rules: FieldRules,
    wrap: (items: readonly Item[]) => readonly Item[],
  ): this {
    const { ruleSet } = this.plan;
    const added = [fields].flat().map((key) => {
      const { pattern, items } = this.core.reader.readDeclaration(key, rules);
      return { pattern, items: wrap(items) };
    });
    this.plan = new Plan({ ...ruleSet, declarations: [...ruleSet.declarations, ...added] });
    return this.reset();
  }
}

brand({ Validation });
