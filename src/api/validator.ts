import { brand } from '../brand';
import type { Parts } from '../compiler/rule-set';
import type { Definition, RuleDefinition } from '../definitions/definition';
import { definitionOf } from '../definitions/definition';
import { RuleOverrideError } from '../errors';
import { compose } from '../extensions/composing';
import { findShortcuts } from '../extensions/shortcuts';
import { tidyingInput } from '../extensions/tidying';
import { handlingUnknownKeys } from '../extensions/unknown-keys';
import { ErrorBag } from '../messages/error-bag';
import { IndexedErrorList } from '../messages/indexed-errors';
import { lineOfFault } from '../messages/json-fault';
import type { Replacer } from '../messages/wording';
import { settle } from '../parts/async/replay';
import { wordMessage } from '../parts/cache/messages';
import { PlanCache } from '../parts/cache/plan-cache';
import { FORMS } from '../parts/forms';
import { createGenerator } from '../parts/generator/index';
import type { FieldRules } from '../reader/input';
import type { Registry } from '../reader/registry';
import { indexBuiltIns } from '../reader/registry';
import { replacing } from '../reader/replacing';
import { builtInRules } from '../rules/built-in';
import type { Rule } from '../rules/rule';
import { checkClock } from '../rules/shared/clock';
import { isRecord } from '../values/containers';
import { toSnakeCase } from '../values/text';
import { nearestName, warnOfUnknownOptions, warnOnce } from '../warnings';
import { BaseValidator } from './base-validator';
import type { ValidatorOptions } from './options';
import { SCHEMA_OPTIONS, VALIDATOR_OPTIONS } from './options';
import { Schema } from './schema';
import { Validation } from './validation';

const BUILT_INS = indexBuiltIns(Object.values(builtInRules));

function adviceOn(name: string, { own, builtIns }: Registry): string {
  const nearest = nearestName(
    toSnakeCase(name),
    [own, builtIns.rules, builtIns.spellings].flatMap((names) => [...names.keys()]),
  );
  return `Did you mean "${nearest}"? Register a custom rule with addValidator().`;
}

function lintKey(key: string): void {
  if (/\[[\d*]+\]/.test(key))
    warnOnce(`Field "${key}": brackets are part of the name. For a row, write items.0 or items.*.`);
}

const partsWith = (generate: Parts['generate']): Parts => ({
  generate,
  lintKey,
  settle,
  forms: FORMS,
  compose,
  tidying: tidyingInput,
  unknownKeys: handlingUnknownKeys,
  shortcuts: findShortcuts,
});

/** Holds rules, languages and options, and makes validations and schemas from them. It has every built-in rule. */
export class Validator extends BaseValidator {
  private allowsOverride = false;

  constructor(options?: ValidatorOptions);
  constructor(options: ValidatorOptions = {}, rules?: unknown) {
    if (isRecord(rules))
      warnOnce('new Validator() takes options, and no data or rules. Write new Validator().make(data, rules).');
    else warnOfUnknownOptions(options, VALIDATOR_OPTIONS);
    checkClock(options);
    super(options, {
      builtIns: BUILT_INS,
      adviceOn,
      lintOptions: (given) => warnOfUnknownOptions(given, SCHEMA_OPTIONS),
      parts: partsWith((options.codegen ?? true) ? createGenerator() : undefined),
      Schema,
      Validation,
      ErrorList: IndexedErrorList,
      ErrorBag,
      wordMessage,
      lineOfFault,
      createCache: (reader, defaults) => new PlanCache(reader, defaults),
    });
  }

  /** Whether one value passes. */
  check(value: unknown, rules: FieldRules): boolean {
    const { core } = this;
    return core.planFor({ value: rules }).run({ value }, 'passes', core.limits, undefined).failures.length === 0;
  }

  /** Registers a rule, or replaces the one of that name. */
  setValidator(name: string, rule: Rule | RuleDefinition): this {
    return this.register(name, definitionOf(rule), true);
  }

  /** Lets `addValidator` and `extend` replace a rule of the same name. */
  allowRuleOverride(allow = true): this {
    this.allowsOverride = allow;
    return this;
  }

  /** Lets a function rewrite a rule's message before the placeholders are filled. */
  replacer(name: string, replacer: Replacer): this {
    const { wording, registry } = this.core;
    const replacers = new Map(wording.settings.replacers).set(registry.find(name)?.name ?? name, replacer);
    this.core.wording = wording.with({ replacers });
    return this;
  }

  /** @internal */
  protected override admit(name: string, definition: Definition, replaces: boolean): Definition {
    if (!replaces && !this.allowsOverride && this.core.registry.find(name)) {
      const fix = 'Choose another name, or replace it with setValidator() or after allowRuleOverride().';
      throw new RuleOverrideError(`There is already a rule "${name}". ${fix}`);
    }
    const key = toSnakeCase(name);
    const replaced = BUILT_INS.rules.get(BUILT_INS.spellings.get(key)?.[0] ?? key)?.definition;
    return replaced ? replacing(replaced, definition) : definition;
  }
}

brand({ Validator });
