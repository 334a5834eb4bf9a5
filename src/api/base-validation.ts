import type { Plan } from '../compiler/plan';
import type { CallOptions } from '../definitions/context';
import type { Messages } from '../definitions/options';
import type { Mode, Run, RunLimits, RunOptions } from '../engine/run';
import type { WordingSource } from '../messages/base-error-bag';
import type { ErrorBag } from '../messages/error-bag';
import type { ErrorEntry, ErrorList } from '../messages/error-list';
import { byFieldAndRule } from '../messages/error-list';
import type { TextKind } from '../messages/overrides';
import { Overrides } from '../messages/overrides';
import { ValidationError } from '../messages/validation-error';
import type { DataKey, ValueAt } from '../paths/data-key';
import { Worded } from './worded';
import type { WordingOwner } from './wording-choice';
import { WordingChoice } from './wording-choice';

/** A small validator has plainer ones. */
export interface ErrorClasses {
  readonly ErrorList: typeof ErrorList;
  readonly ErrorBag: new (list: ErrorList, source: WordingSource, truncated: boolean) => ErrorBag;
}

/** What every validation does, a small validator's too. */
export abstract class BaseValidation<Input = unknown> extends Worded<Input> {
  /** @internal A form request sets `parse`, to get hooks and converted data from one run. */
  mode: Mode = 'validate';
  /** @internal */
  readonly texts: WordingChoice;
  /** @internal */
  protected result: Run | undefined = undefined;
  private list: ErrorList | undefined = undefined;
  private bag: ErrorBag | undefined = undefined;

  /** @internal */
  constructor(
    /** @internal */ protected readonly core: WordingOwner & { readonly kit: ErrorClasses },
    /** @internal */ protected plan: Plan,
    /** @internal */ protected readonly input: unknown,
    /** @internal */ protected limits: RunLimits,
    /** @internal */ protected options: RunOptions | undefined,
  ) {
    super();
    this.texts = new WordingChoice(core, options?.locale);
  }

  /** Runs afresh. Bad data does not make it throw. */
  validate(): this {
    this.result = undefined;
    this.keep(this.plan.run(this.input, this.mode, this.limits, this.options));
    return this;
  }

  /** As `validate`, for rules and hooks that may be async. */
  async validateAsync({ signal = this.options?.signal }: Pick<CallOptions, 'signal'> = {}): Promise<this> {
    this.keep(await this.settle(this.input, signal));
    return this;
  }

  /** Whether the data passed. */
  passes(): boolean {
    // A run that stopped early left fields unchecked, so forgetting its errors cannot make it pass.
    return !this.run().halted && this.entries.length === 0;
  }

  /** Whether the data failed. */
  fails(): boolean {
    return !this.passes();
  }

  /** The errors, in the validation's language or in another. */
  errors(locale?: string): ErrorBag<Input> {
    const { failures, truncated } = this.run();
    const { kit } = this.core;
    this.list ??= new kit.ErrorList(failures);
    if (locale !== undefined)
      return new kit.ErrorBag(this.list, { wording: this.texts.wording.inLocale(locale) }, truncated);
    this.bag ??= new kit.ErrorBag(this.list, this.texts, truncated);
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
    return typeof key === 'string' ? this.pluck(output, key) : output;
  }

  /** The language of this validation's messages. */
  setLocale(locale: string): this {
    this.texts.change(locale, this.texts.overrides);
    return this;
  }

  /** @internal The value at a key, or for a key with `*` a list of all the matches. */
  protected abstract pluck(output: unknown, key: string): unknown;

  protected reword(kind: TextKind, texts: Messages): this {
    if (texts) this.texts.change(this.texts.locale, new Overrides(kind, texts, this.texts.overrides));
    return this;
  }

  /** @internal The errors of the last run, with what hooks have added or forgotten. */
  protected get entries(): readonly ErrorEntry[] {
    return this.list?.entries ?? (this.result as Run).failures;
  }

  /** @internal */
  protected settle(input: unknown, signal: AbortSignal | undefined): Run | Promise<Run> {
    this.result = undefined;
    return this.plan.settle(input, this.mode, this.limits, { ...this.options, signal });
  }

  /** @internal */
  protected run(): Run {
    return this.result ?? (this.validate().result as Run);
  }

  /** @internal */
  protected keep(run: Run): void {
    this.result = run;
    this.list = this.bag = undefined;
  }
}
