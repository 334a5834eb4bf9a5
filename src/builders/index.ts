import en from '../../lang/en.json';
import type { Builder, Expandable } from '../compiler/input';
import { EXPAND, RECIPE } from '../compiler/input';
import { RuleParameterError } from '../errors';
import type { Definition } from '../rules/definition';
import { parsedRule } from '../rules/definition';
import type { Member } from '../rules/shared/choices';
import { fillEmpty } from '../rules/shared/defaults';
import { copyData } from '../values/copy';
import { anyOf } from './any-of';
import { ChoiceBuilder, membersOfEnum, readMembers } from './choices';
import { type Data, type DataTest, when } from './conditional';
import { exists, unique } from './database';
import { dimensions } from './dimensions';
import { lazy } from './lazy';
import { PasswordBuilder } from './password';
import { union } from './union';

/** A default that may be `undefined` promises no key. */
type Defaulting<Given, Value = Given extends () => infer Made ? Made : Given> = unknown extends Value
  ? never
  : [Extract<Value, undefined>] extends [never]
    ? 'default'
    : never;

type Condition<Whole, Row> = boolean | DataTest<Whole, Row>;

function single(name: string, given: unknown, definition: Definition, parameters?: string[]): Builder<never> {
  return { [EXPAND]: () => [parsedRule(name, definition, parameters)], [RECIPE]: [name, given] };
}

function defaultTo(given: unknown): Builder<never> {
  // The rule has its own copy, and so has each run: a change to the value or to one output cannot reach the next.
  const value = copyData(given);
  const make = typeof value === 'function' ? () => value() : () => copyData(value);
  return single('default', value, {
    role: 'default',
    compile: () => fillEmpty(make, typeof value !== 'function' && typeof value !== 'object'),
    jsonSchema: () => (typeof value === 'function' ? {} : { default: make() }),
  });
}

function instanceOf<Instance>(type: abstract new (...parameters: never[]) => Instance): Builder<{ is: Instance }> {
  if (typeof type !== 'function' || !type.prototype) throw new RuleParameterError('rule.instanceOf() takes a class.');
  const test = (value: unknown): boolean => value instanceof type;
  return single('instance_of', type, { english: en.instance_of, parameters: ['class'], compile: () => ({ test }) }, [
    type.name,
  ]);
}

/** Rules that a string cannot spell, or spells badly. */
export const rule = {
  /** One of the values. `parse` gives the value as it is listed. */
  in: <const Listed extends Member>(values: readonly Listed[]): ChoiceBuilder<Listed, false> =>
    new ChoiceBuilder('in', readMembers('in', values)),

  /** None of the values. */
  notIn: (values: readonly Member[]): ChoiceBuilder<never, false> =>
    new ChoiceBuilder('not_in', readMembers('notIn', values)),

  /** One of the values of a TypeScript enum, or of an object of constants. */
  enum: <const Enum extends Readonly<Record<string, string | number>>>(
    enumeration: Enum,
  ): ChoiceBuilder<Enum[keyof Enum & string], false> => new ChoiceBuilder('enum', membersOfEnum(enumeration)),

  /** Fills an empty field. A function is called, and a plain container or a date is copied, each time. */
  default: <Given>(value: Given): Builder<Defaulting<Given>> => defaultTo(value),

  /** An instance of the class, which is also the field's type. */
  instanceOf,

  /** Passes when any option does. An option is a field's rules, an object of rules or a `Schema`. */
  anyOf,

  /** The value's own `key` picks the option, and that option's errors are reported. */
  union,

  /** A nested schema that is found when it is first needed, so that a schema can hold itself. */
  lazy,

  /** `rules` where the condition holds, and else `otherwise`. */
  when,

  /** `required` where the condition holds: a boolean, or a function of the data and the row. */
  requiredIf: <Whole = Data, Row = Data>(condition: Condition<Whole, Row>): Expandable => when(condition, 'required'),

  /** `prohibited` where the condition holds. */
  prohibitedIf: <Whole = Data, Row = Data>(condition: Condition<Whole, Row>): Expandable =>
    when(condition, 'prohibited'),

  /** Drops the field, unchecked, where the condition holds. */
  excludeIf: <Whole = Data, Row = Data>(condition: Condition<Whole, Row>): Builder<{ either: 'exclude' | [] }> =>
    when(condition, 'exclude'),

  /** A string of at least 8 characters, with further demands as methods. */
  password: (): PasswordBuilder => new PasswordBuilder({ min: 8 }),

  /** No row of the table holds the value. The column is the field's name unless given. */
  unique,

  /** Some row of the table holds the value, or each member of a list. */
  exists,

  /** An image within the limits, such as `{ minWidth: 100, ratio: 3 / 2 }`. */
  dimensions,
};
