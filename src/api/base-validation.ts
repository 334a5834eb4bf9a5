import type { Plan } from '../compiler/plan';
import type { CallOptions } from '../definitions/context';
import type { Messages } from '../definitions/options';
import type { Mode, Run, RunLimits, RunOptions } from '../engine/run';
import { ErrorBag } from '../messages/error-bag';
import type { ErrorEntry, ErrorList } from '../messages/error-list';
import type { TextKind } from '../messages/overrides';
import { Overrides } from '../messages/overrides';
import { ValidationError } from '../messages/validation-error';
import type { Wording } from '../messages/wording';
import type { DataKey, ValueAt } from '../paths/data-key';
import { valuesAt } from '../paths/path';
import { Worded } from './worded';
import type { WordingOwner } from './wording-choice';
import { WordingChoice } from './wording-choice';

/** What every validation does, a small validator's too. */
export class BaseValidation<Input = unknown> extends Worded<Input> {
  /** @internal A form request sets `parse`, to get hooks and converted data from one run. */
  mode: Mode = 'validate';
  /** @internal */
  protected overrides: Overrides | undefined = undefined;
  private choice: WordingChoice | undefined = undefined;
  /** @internal */
  protected result: Run | undefined = undefined;
  private list: ErrorList | undefined = undefined;
  private bag: ErrorBag | undefined = undefined;

  /** @internal */
  constructor(
    /** @internal */ protected readonly core: WordingOwner,
    /** @internal */ protected plan: Plan,
    /** @internal */ protected readonly input: unknown,
    /** @internal */ protected limits: RunLimits,
    /** @internal */ protected options: RunOptions | undefined,
  ) {
    super();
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
    this.list ??= new this.core.kit.ErrorList(failures);
    if (locale !== undefined) return new ErrorBag(this.list, { wording: this.wording.inLocale(locale) }, truncated);
    this.bag ??= new ErrorBag(this.list, this.wordingChoice, truncated);
    return this.bag;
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

  /** @internal */
  get wording(): Wording {
    return this.wordingChoice.wording;
  }

  protected reword(kind: TextKind, texts: Messages): this {
    if (texts) this.overrides = new Overrides(kind, texts, this.overrides);
    this.choice?.change(this.options?.locale, this.overrides);
    return this;
  }

  private get wordingChoice(): WordingChoice {
    this.choice ??= new WordingChoice(this.core, this.options?.locale, this.overrides);
    return this.choice;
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

  /** @internal */
  protected reset(): this {
    this.result = undefined;
    return this;
  }
}
