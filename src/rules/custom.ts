import type { Check } from '../definitions/check';
import type { RuleContext } from '../definitions/context';
import {
  DEFINITION,
  type Definition,
  type RuleDefinition,
  type RuleParameters,
  type RuleTraits,
  type ValueType,
} from '../definitions/definition';
import { finishing } from '../extensions/finishing';
import { modifying } from '../extensions/modifying';
import { preparing } from '../extensions/preparing';
import { isIndex } from '../values/containers';
import { isAsyncFunction } from '../values/promises';

/** `true` passes; `false` fails; a string fails with that message. */
export type RuleResult = boolean | string;
/** A rule as a function: `true` passes, `false` fails, and a string fails with that message. */
export type RuleCheck = (value: unknown, context: RuleContext) => RuleResult | PromiseLike<RuleResult>;

/** Judges all the rows of a wildcard in one call, and gives a result for each, in order. */
export type RuleBatchCheck = (values: unknown[], contexts: RuleContext[]) => PromiseLike<readonly RuleResult[]>;

/** What passes a custom rule. */
export type RuleType = 'string' | 'number' | 'boolean' | 'date' | 'list' | 'object' | 'file';

/** The values that a custom rule of each type may pass. */
export type ValueByType = {
  string: string;
  number: string | number;
  boolean: boolean | 0 | 1 | string;
  date: string | Date;
  list: unknown[];
  object: Record<string, unknown>;
  file: File;
};

/** What `defineRule` takes. */
export interface RuleOptions<
  Names extends readonly string[] = readonly string[],
  Type extends RuleType | undefined = RuleType | undefined,
  Output = unknown,
  Name extends string = string,
> extends RuleTraits<Names> {
  /** The name that errors carry when the rule is used without being registered. */
  readonly name?: Name;
  /** What passes. Size rules beside it measure accordingly. */
  readonly type?: Type;
  /** Reads the parameters once and returns the check. What it throws is reported as a bad parameter. */
  create?(parameters: RuleParameters<Names>): RuleCheck;
  /** In place of `create`, for an async check that is called once for all the rows of a wildcard. */
  createMany?(parameters: RuleParameters<Names>): RuleBatchCheck;
  /** What `parse` makes of a passing value. With `undefined`, the rule fails. */
  convert?(value: [Type] extends [undefined] ? unknown : Type extends RuleType ? ValueByType[Type] : unknown): Output;
}

/** What `defineRule` returns: register it, or put it in a field's list of rules. */
export interface CustomRule<Type = RuleType | undefined, Output = unknown, Name = string>
  extends RuleDefinition<Type, undefined> {
  /** For the compiler alone. The name is open, so that rules of different names have one type. */
  readonly '~custom'?: { type: Type; convert(): Output; name: (Name & string) | (string & {}) };
}

export const ANY_PARAMETERS = '...params?';

const RULE_TYPE = /^(?:string|number|boolean|date|list|object|file)$/;

const MANY_ROWS = 10_000;

/** A context for each row. Few rules read them, so for a long list each is made when it is first read. */
function contextsOf(length: number, contextOf: (row: number) => RuleContext): RuleContext[] {
  if (length < MANY_ROWS) return Array.from({ length }, (_, row) => contextOf(row));
  return new Proxy(new Array(length).fill(undefined), {
    get(contexts, key) {
      if (typeof key === 'string' && isIndex(key) && +key < contexts.length) contexts[+key] ??= contextOf(+key);
      return Reflect.get(contexts, key);
    },
  });
}

function checkOf(options: RuleOptions, parameters: string[]): Check {
  const method = options.createMany ? 'createMany' : 'create';
  if (!options[method]) {
    if (options.modifyValue || options.convert) return { ask: () => true };
    if (options.beforeValidate || options.jsonSchema) return {};
    throw new TypeError('It has no create(), and so checks nothing. Give it one that returns the predicate.');
  }
  const created = options[method](parameters);
  if (typeof created !== 'function') {
    throw new TypeError(`Its ${method}() returned ${created ? 'no function' : 'nothing'}. Return the predicate.`);
  }
  const askMany: Check['askMany'] = (values, contextOf) =>
    (created as RuleBatchCheck)(values, contextsOf(values.length, contextOf));
  if (options.createMany) return { askMany, async: true };
  return { ask: created as RuleCheck, async: isAsyncFunction(created) };
}

export function defineByOptions(options: RuleOptions): Definition {
  const { name, parameters, message, implicit, async, type, convert } = options;
  const finish = typeof convert === 'function' ? (value: unknown) => convert.call(options, value) : undefined;
  return {
    name,
    parameters,
    message,
    implicit,
    async,
    // A `Rule` subclass may use the name for something else.
    type: typeof type === 'string' && RULE_TYPE.test(type) ? (type as ValueType) : undefined,
    modifyValue: options.modifyValue?.bind(options),
    beforeValidate: options.beforeValidate?.bind(options),
    jsonSchema: options.jsonSchema?.bind(options),
    converts: finish !== undefined,
    extensions: [
      ...(options.beforeValidate ? [preparing] : []),
      ...(options.modifyValue ? [modifying] : []),
      ...(finish ? [finishing] : []),
    ],
    compile: (given) => ({ ...checkOf(options, given), finish }),
  };
}

export function defineByFunction(check: RuleCheck): Definition {
  return { parameters: [ANY_PARAMETERS], compile: () => ({ ask: check, async: isAsyncFunction(check) }) };
}

/** Defines a rule that reads its parameters once and returns a predicate. */
export function defineRule<
  const Names extends readonly string[] = [],
  Type extends RuleType | undefined = undefined,
  Output = never,
  const Name extends string = never,
>(options: RuleOptions<Names, Type, Output, Name>): CustomRule<NoInfer<Type>, NoInfer<Output>, NoInfer<Name>> {
  return { [DEFINITION]: defineByOptions(options as unknown as RuleOptions) as never };
}
