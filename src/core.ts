import { Plan } from './engine/plan';
import { PlanCache } from './engine/plan-cache';
import type { RunLimits } from './engine/run';
import { Wording } from './messages/wording';
import type { ValidatorOptions } from './options';
import type { Definition } from './rules/definition';
import { RuleReader } from './rules/reader';
import { Registry } from './rules/registry';
import type { RuleSet, RuleSetOptions } from './rules/rule-set';
import { isPlainObject } from './values/containers';

/** Generating costs about as much as this many interpreted runs save. */
const USES_BEFORE_GENERATING = 16;

/** What a validator shares with its schemas and validations. */
export class Core {
  readonly registry = new Registry();
  readonly reader: RuleReader;
  readonly limits: RunLimits;
  /** The options that every rule set starts from. */
  readonly defaults: RuleSetOptions;
  wording = new Wording();
  private cache = new PlanCache();
  private generates: boolean;

  constructor(options: ValidatorOptions) {
    const { unknownKeys, trimStrings, emptyToNull, stopOnFirstFailure = false } = options;
    const { timezone = 'UTC', now = () => new Date(), presence, dns, verifyPassword, isCompromised } = options;
    const { maxErrors = 1000, concurrency = 16, codegen = true } = options;
    this.reader = new RuleReader(this.registry, { timezone, now, presence, dns, verifyPassword, isCompromised });
    this.limits = { stopOnFirstFailure, maxErrors, concurrency };
    this.defaults = { unknownKeys, trimStrings, emptyToNull };
    this.generates = codegen;
  }

  register(name: string, definition: Definition): void {
    this.registry.set(name, definition);
    this.cache = new PlanCache();
  }

  /** Generates at once, since some runtimes allow that only at start-up. */
  compile(ruleSet: RuleSet): Plan {
    const plan = new Plan(ruleSet);
    this.generate(plan);
    return plan;
  }

  /** Interprets at first, so that a rule set that is made for one request costs no compilation. */
  planFor(rules: unknown): Plan {
    const slot = isPlainObject(rules) ? this.cache.slotFor(rules) : undefined;
    const plan = slot?.plan ?? new Plan(this.reader.readRuleSet(rules, this.defaults));
    if (!slot) return plan;
    // Keeping a plan that is never used again costs the garbage collector more than building it did.
    if (++slot.uses > 1 && !slot.plan) this.cache.keep(slot, plan);
    if (slot.uses === USES_BEFORE_GENERATING) this.generate(plan);
    return plan;
  }

  /** After one refusal it tries no more, so a Content-Security-Policy hears of it once. */
  private generate(plan: Plan): void {
    this.generates &&= plan.generate();
  }
}
