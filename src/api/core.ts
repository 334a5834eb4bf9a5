import type { Cache } from '../compiler/plan';
import { Plan } from '../compiler/plan';
import type { Parts } from '../compiler/rule-set';
import type { Definition } from '../definitions/definition';
import type { RuleSetOptions } from '../definitions/options';
import type { RunLimits } from '../engine/run';
import { missingPart } from '../errors';
import type { WordingSource } from '../messages/error-bag';
import type { Overrides } from '../messages/overrides';
import { Wording } from '../messages/wording';
import { RuleReader } from '../reader/reader';
import type { RuleSource } from '../reader/registry';
import { Registry } from '../reader/registry';
import type { ValidatorOptions } from './options';
import type { SchemaTools } from './schema-tools';

/** What an entry point builds its validators from. */
export interface Kit extends RuleSource {
  readonly parts: Parts;
  readonly schemaTools?: SchemaTools | undefined;
  createCache?(reader: RuleReader, options: RuleSetOptions): Cache;
}

/** What a validator shares with its schemas and validations. */
export class Core {
  readonly registry: Registry;
  readonly reader: RuleReader;
  readonly limits: RunLimits;
  /** The options that every rule set starts from. */
  readonly defaults: RuleSetOptions;
  wording = new Wording();
  private cache: Cache | undefined = undefined;

  constructor(
    options: ValidatorOptions,
    private readonly kit: Kit,
  ) {
    const { unknownKeys, trimStrings, emptyToNull, stopOnFirstFailure = false } = options;
    const { timezone = 'UTC', now = () => new Date(), presence, dns, verifyPassword, isCompromised } = options;
    const { maxErrors = 1000, concurrency = 16 } = options;
    const missingServices = options.missingServices === 'skip' ? 'skip' : 'throw';
    const environment = { timezone, now, presence, dns, verifyPassword, isCompromised, missingServices } as const;
    this.registry = new Registry(kit);
    this.reader = new RuleReader(this.registry, environment, kit.parts);
    this.limits = { stopOnFirstFailure, maxErrors, concurrency };
    this.defaults = { unknownKeys, trimStrings, emptyToNull };
  }

  get schemaTools(): SchemaTools {
    if (!this.kit.schemaTools) throw missingPart('This method of a schema was left out.', 'schemaTools');
    return this.kit.schemaTools;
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

/** How a validation's errors are worded. Its bag holds this, and not the validation, which holds the data. */
export class WordingChoice implements WordingSource {
  private from: Wording | undefined = undefined;
  private chosen: Wording | undefined = undefined;

  constructor(
    private readonly core: Core,
    private locale: string | undefined,
    private overrides: Overrides | undefined,
  ) {}

  get wording(): Wording {
    if (this.from !== this.core.wording) {
      this.chosen = this.core.wordingFor(this.locale, this.overrides);
      this.from = this.core.wording;
    }
    return this.chosen as Wording;
  }

  change(locale: string | undefined, overrides: Overrides | undefined): void {
    this.locale = locale;
    this.overrides = overrides;
    this.from = undefined;
  }
}
