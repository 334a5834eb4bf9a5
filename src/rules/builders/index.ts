import { RuleParameterError } from '../../errors';
import { isPlainObject } from '../../values/containers';
import { copyData } from '../../values/copy';
import { DEFINITION, type Definition } from '../definition';
import type { Member } from '../families/choices';
import { fillEmpty } from '../families/modifiers';
import { type Builder, EXPAND, type Expandable, type FieldRules, RECIPE, type Rules } from '../input';
import { useRule } from '../rule-set';
import { ChoiceBuilder, membersOfEnum, readMembers } from './choices';
import { type Data, type DataTest, when } from './conditional';
import { exists, unique } from './database';
import { dimensions } from './dimensions';
import { PasswordBuilder } from './password';

/** A default that may be `undefined` promises no key. */
type Defaulting<Given> = undefined extends (Given extends () => infer Made ? Made : Given) ? never : 'default';

type Condition<Whole, Row> = boolean | DataTest<Whole, Row>;

function single(name: string, given: unknown, definition: Definition, parameters?: string[]): Builder<never> {
  return { [EXPAND]: () => [useRule(name, definition, parameters)], [RECIPE]: [name, given] };
}

function defaultTo(value: unknown): Builder<never> {
  // Each run gets its own copy, so that a change to one output cannot reach the next.
  const make = typeof value === 'function' ? () => value() : () => copyData(value);
  return single('default', value, {
    role: 'default',
    create: () => fillEmpty(make),
    jsonSchema: () => (typeof value === 'function' ? {} : { default: make() }),
  });
}

function instanceOf<Instance>(type: abstract new (...parameters: never[]) => Instance): Builder<{ is: Instance }> {
  if (typeof type !== 'function' || !type.prototype) throw new RuleParameterError('rule.instanceOf() takes a class.');
  const test = (value: unknown): boolean => value instanceof type;
  return single('instance_of', type, { parameters: ['class'], create: () => ({ test }) }, [type.name]);
}

function isRulesObject(option: FieldRules | Rules): boolean {
  return isPlainObject(option) && !(EXPAND in option || DEFINITION in option);
}

/** Rules that a string cannot spell, or spells badly. */
export const rule = {
  /** One of the values. `parse` gives the value as it is listed. */
  in: <const Listed extends Member>(values: readonly Listed[]): ChoiceBuilder<Listed, false> =>
    new ChoiceBuilder('in', readMembers('in', values)),

  notIn: (values: readonly Member[]): ChoiceBuilder<never, false> =>
    new ChoiceBuilder('not_in', readMembers('notIn', values)),

  /** One of the values of a TypeScript enum, or of an object of constants. */
  enum: <const Enum extends Readonly<Record<string, string | number>>>(
    enumeration: Enum,
  ): ChoiceBuilder<Enum[keyof Enum & string], false> => new ChoiceBuilder('enum', membersOfEnum(enumeration)),

  /** Fills an empty field. A function is called, and a plain container or a date is copied, each time. */
  default: <Given>(value: Given): Builder<Defaulting<Given>> => defaultTo(value),

  instanceOf,

  /** Passes when any option does. An option is a field's rules, an object of rules or a `Schema`. */
  anyOf: <const Options extends readonly (FieldRules | Rules)[]>(
    options: Options,
  ): Builder<{ anyOf: Options[number] }> => ({
    [RECIPE]: ['any_of', ...options],
    [EXPAND]: (reader) => [
      {
        kind: 'alternatives',
        options: options.map((option) =>
          isRulesObject(option) ? [{ kind: 'nested', ruleSet: reader.readRuleSet(option) }] : reader.readField(option),
        ),
      },
    ],
  }),

  /** `rules` where the condition holds, and else `otherwise`. */
  when,

  requiredIf: <Whole = Data, Row = Data>(condition: Condition<Whole, Row>): Expandable => when(condition, 'required'),

  prohibitedIf: <Whole = Data, Row = Data>(condition: Condition<Whole, Row>): Expandable =>
    when(condition, 'prohibited'),

  excludeIf: <Whole = Data, Row = Data>(condition: Condition<Whole, Row>): Builder<{ either: 'exclude' | [] }> =>
    when(condition, 'exclude'),

  /** A string of at least 8 characters, with further demands as methods. */
  password: (): PasswordBuilder => new PasswordBuilder({ min: 8 }),

  unique,

  exists,

  dimensions,
};
