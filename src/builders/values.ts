import en from '../../lang/en.json';
import type { Definition } from '../definitions/definition';
import { parsedRule } from '../definitions/definition';
import { RuleParameterError } from '../errors';
import { preparing } from '../extensions/preparing';
import type { Builder } from '../reader/input';
import { EXPAND, RECIPE } from '../reader/input';
import { fillEmpty } from '../rules/shared/defaults';
import { copyData } from '../values/copy';

/** A default that may be `undefined` promises no key. */
type Defaulting<Given, Value = Given extends () => infer Made ? Made : Given> = unknown extends Value
  ? never
  : [Extract<Value, undefined>] extends [never]
    ? 'default'
    : never;

function single(name: string, given: unknown, definition: Definition, parameters?: string[]): Builder<never> {
  return { [EXPAND]: () => [parsedRule(name, definition, parameters)], [RECIPE]: [name, given] };
}

function copyDefault(value: unknown): unknown {
  const type = value?.constructor;
  return type === Map || type === Set ? new (type as new (members: unknown) => unknown)(value) : copyData(value);
}

/** Fills an empty field. A function is called, and a plain container, a date, a map or a set is copied, each time. */
export const defaultTo = <Given>(given: Given): Builder<Defaulting<Given>> => {
  // The rule has its own copy, and so has each run: a change to the value or to one output cannot reach the next.
  const value: unknown = copyDefault(given);
  const make = typeof value === 'function' ? () => value() : () => copyDefault(value);
  return single('default', value, {
    role: 'default',
    extensions: [preparing],
    compile: () => fillEmpty(make, typeof value !== 'function' && typeof value !== 'object'),
    jsonSchema: () => (typeof value === 'function' ? {} : { default: make() }),
  });
};

/** An instance of the class, which is also the field's type. */
export const instanceOf = <Instance>(
  type: abstract new (...parameters: never[]) => Instance,
): Builder<{ is: Instance }> => {
  if (typeof type !== 'function' || !type.prototype) throw new RuleParameterError('rule.instanceOf() takes a class.');
  const test = (value: unknown): boolean => value instanceof type;
  return single('instance_of', type, { english: en.instance_of, parameters: ['class'], compile: () => ({ test }) }, [
    type.name,
  ]);
};
