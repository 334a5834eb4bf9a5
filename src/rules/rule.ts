import { brand } from '../brand';
import type { RuleContext } from '../definitions/context';
import { DEFINITION, type Definition } from '../definitions/definition';
import { isAsyncFunction, isThenable } from '../values/promises';
import { ANY_PARAMETERS, defineByOptions, type RuleCheck, type RuleOptions, type RuleResult } from './custom';

/**
 * The base of a custom rule. It holds no state of a run, so one instance serves concurrent validations.
 * A subclass may also have a `type` and a `convert(value)`, as in `defineRule`.
 */
export abstract class Rule {
  /** The name that errors carry when the rule is used without being registered. */
  declare readonly name?: string;
  /** Used unless your messages or the chosen language have one for the rule. */
  declare readonly message?: string;
  /** Names for the parameters, in order: for `context.parameter(name)` and as placeholders. */
  declare readonly fillableParams?: readonly string[];
  /** Runs on absent and blank values too, and a failure ends the field. */
  declare readonly implicit?: boolean;
  /** Marks a `check` that returns a promise without being an `async` function. */
  declare readonly async?: boolean;

  /** `true` passes; `false` fails; a string fails with that message. */
  abstract check(value: unknown, context: RuleContext): RuleResult | PromiseLike<RuleResult>;

  /** Replaces the value for this rule, the later ones, the field's children and the output. */
  modifyValue?(value: unknown, context: RuleContext): unknown;
  /** Called for each value before any rule runs. */
  beforeValidate?(context: RuleContext): void;
  /** What the rule adds to an exported JSON Schema. */
  jsonSchema?(parameters: string[]): Record<string, unknown>;

  /** @internal It is read from here, so that a bundle with no `Rule` in it needs no code for one. */
  protected get [DEFINITION](): Definition {
    return defineByInstance(this);
  }
}

brand({ Rule });

/** As in Rakit, `check` may set the message, so that is read as soon as it has failed. */
function checkWithMessage(rule: Rule): RuleCheck {
  const explain = (result: RuleResult): RuleResult =>
    result === false && typeof rule.message === 'string' ? rule.message : result;
  return (value, context) => {
    const result = rule.check(value, context);
    return result === true || (isThenable(result) ? result.then(explain) : explain(result));
  };
}

function defineByInstance(rule: Rule & Pick<RuleOptions, 'type' | 'convert'>): Definition {
  return defineByOptions({
    name: rule.name,
    message: rule.message,
    parameters: [...(rule.fillableParams ?? []).map((name) => `${name}?`), ANY_PARAMETERS],
    implicit: rule.implicit,
    async: rule.async || isAsyncFunction(rule.check),
    type: rule.type,
    create: () => checkWithMessage(rule),
    convert: typeof rule.convert === 'function' ? rule.convert.bind(rule) : undefined,
    modifyValue: rule.modifyValue?.bind(rule),
    beforeValidate: rule.beforeValidate?.bind(rule),
    jsonSchema: rule.jsonSchema?.bind(rule),
  });
}
