import type { Cache } from '../compiler/plan';
import { Plan } from '../compiler/plan';
import type { Parts } from '../compiler/rule-set';
import type { Definition } from '../definitions/definition';
import type { RuleSetOptions } from '../definitions/options';
import type { RunLimits, RunOptions } from '../engine/run';
import type { LineOfFault } from '../messages/language';
import type { Overrides } from '../messages/overrides';
import { Wording } from '../messages/wording';
import { RuleReader } from '../reader/reader';
import type { BuiltIns } from '../reader/registry';
import { Registry } from '../reader/registry';
import type { BaseValidation, ErrorClasses } from './base-validation';
import type { ValidatorOptions } from './options';

/** What an entry point builds its validators from. */
export interface Kit extends ErrorClasses {
  readonly builtIns: BuiltIns;
  readonly adviceOn: Registry['adviceOn'];
  /** Warns of likely mistakes in a schema's options. */
  lintOptions?(options: RuleSetOptions): void;
  readonly parts: Parts;
  readonly Validation: new (
    core: Core,
    plan: Plan,
    data: unknown,
    limits: RunLimits,
    options: RunOptions | undefined,
  ) => BaseValidation;
  readonly wordMessage?: Wording['settings']['wordMessage'];
  readonly lineOfFault?: LineOfFault;
  createCache?(reader: RuleReader, options: RuleSetOptions): Cache;
}

/** What a validator shares with its schemas and validations. */
export class Core {
  readonly registry: Registry;
  readonly reader: RuleReader;
  readonly limits: RunLimits;
  /** The options that every rule set starts from. */
  readonly defaults: RuleSetOptions;
  wording: Wording;
  private cache: Cache | undefined = undefined;

  constructor(
    options: ValidatorOptions,
    readonly kit: Kit,
  ) {
    const { unknownKeys, trimStrings, emptyToNull, timezone = 'UTC', now = () => new Date() } = options;
    const { stopOnFirstFailure = false, maxErrors = 1000, concurrency = 16 } = options;
    const { presence, dns, verifyPassword, isCompromised, missingServices } = options;
    const canAwait = kit.parts.settle !== undefined;
    const environment = { timezone, now, presence, dns, verifyPassword, isCompromised, missingServices, canAwait };
    this.wording = new Wording({
      languages: new Map(),
      locale: 'en',
      wordMessage: kit.wordMessage,
    });
    this.registry = new Registry(kit.builtIns, kit.adviceOn);
    this.reader = new RuleReader(this.registry, environment, kit.parts);
    this.limits = { stopOnFirstFailure, maxErrors, concurrency };
    this.defaults = { unknownKeys, trimStrings, emptyToNull };
  }

  register(name: string, definition: Definition): void {
    this.registry.set(name, definition);
    this.cache = undefined;
  }

  planFor(rules: unknown): Plan {
    this.cache ??= this.kit.createCache?.(this.reader, this.defaults);
    return this.cache?.planFor(rules) ?? new Plan(this.reader.readRuleSet(rules, this.defaults));
  }

  /** The validator's wording in a language, under a validation's own texts. */
  wordingFor(locale: string | undefined, local: Overrides | undefined): Wording {
    const base = this.wording.inLocale(locale);
    return local ? (this.cache?.wordingFor(base, local) ?? base.with({ local })) : base;
  }
}
