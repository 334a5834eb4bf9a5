import { brand } from '../brand';
import { settle } from '../parts/async/replay';
import { PlanCache } from '../parts/cache/plan-cache';
import { readForm } from '../parts/forms';
import { createGenerator } from '../parts/generator/index';
import { builtInRules } from '../rules/built-in';
import { isRecord } from '../values/containers';
import { nearestName, warnOnce } from '../warnings';
import { BaseValidator } from './base-validator';
import type { ValidatorOptions } from './options';
import { schemaTools } from './schema-tools';

/** Holds rules, languages and options, and makes validations and schemas from them. It has every built-in rule. */
export class Validator extends BaseValidator {
  constructor(options?: ValidatorOptions);
  constructor(options: ValidatorOptions = {}, rules?: unknown) {
    if (isRecord(rules))
      warnOnce('new Validator() takes options, and no data or rules. Write new Validator().make(data, rules).');
    super(
      options,
      {
        rules: builtInRules,
        adviceOn: (name, known) =>
          `Did you mean "${nearestName(name, known)}"? Register a custom rule with addValidator().`,
        parts: { generate: (options.codegen ?? true) ? createGenerator() : undefined, settle, readForm },
        schemaTools,
        createCache: (reader, defaults) => new PlanCache(reader, defaults),
      },
      isRecord(rules),
    );
  }
}

brand({ Validator });
