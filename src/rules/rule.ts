import { brand } from '../brand';
import { isAsyncFunction } from '../values/promises';
import type { RuleContext } from './context';
import { DEFINITION, type Definition, type RuleCheck, type RuleDefinition, type RuleResult } from './definition';

/** The base of a custom rule. It holds no state of a run, so one instance serves concurrent validations. */
export abstract class Rule {
  /** The name that errors carry when the rule is used without being registered. */
  declare readonly name?: string;
  declare readonly message?: string;
  /** Names for the parameters, in order: for `context.parameter(name)` and as placeholders. */
  declare readonly fillableParams?: readonly string[];
  /** Runs on absent and blank values too, and a failure ends the field. */
  declare readonly implicit?: boolean;
  /** Marks a `check` that returns a promise without being an `async` function. */
  declare readonly async?: boolean;

  abstract check(value: unknown, context: RuleContext): RuleResult | PromiseLike<RuleResult>;

  /** Replaces the value for this rule, the later ones and the output. */
  modifyValue?(value: unknown, context: RuleContext): unknown;
  /** Called for each value before any rule runs. */
  beforeValidate?(context: RuleContext): void;
  /** What the rule adds to an exported JSON Schema. */
  jsonSchema?(parameters: string[]): Record<string, unknown>;
}

brand({ Rule });

const ANY_PARAMETERS = '...params?';

function defineByInstance(rule: Rule): Definition {
  return {
    name: rule.name,
    message: rule.message,
    parameters: [...(rule.fillableParams ?? []).map((name) => `${name}?`), ANY_PARAMETERS],
    implicit: rule.implicit,
    async: rule.async || isAsyncFunction(rule.check),
    create: () => (value, context) => rule.check(value, context),
    modifyValue: rule.modifyValue?.bind(rule),
    beforeValidate: rule.beforeValidate?.bind(rule),
    jsonSchema: rule.jsonSchema?.bind(rule),
  };
}

export function defineByFunction(check: RuleCheck): Definition {
  return { parameters: [ANY_PARAMETERS], create: () => check };
}

/** The definition of a `Rule` instance or a `defineRule` result. */
export function definitionOf(rule: unknown): Definition | undefined {
  return rule instanceof Rule ? defineByInstance(rule) : (rule as RuleDefinition | undefined)?.[DEFINITION];
}
