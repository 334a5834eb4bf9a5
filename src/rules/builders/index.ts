import { isPlainObject } from '../../values/containers';
import { DEFINITION, type Definition } from '../definition';
import type { Member } from '../families/choices';
import { fillEmpty } from '../families/modifiers';
import { type Builder, EXPAND, type Expandable, type FieldRules, type Rules } from '../input';
import { useRule } from '../rule-set';
import { ChoiceBuilder, membersOfEnum } from './choices';
import { type Data, type DataTest, when } from './conditional';
import { PasswordBuilder } from './password';

/** A default that may be `undefined` promises no key. */
type Defaulting<Given> = undefined extends (Given extends () => infer Made ? Made : Given) ? never : 'default';

type Condition<Whole, Row> = boolean | DataTest<Whole, Row>;

function single(name: string, definition: Definition, parameters?: string[]): Builder<never> {
  return { [EXPAND]: () => [useRule(name, definition, parameters)] };
}

function isRulesObject(option: FieldRules | Rules): boolean {
  return isPlainObject(option) && !(EXPAND in option || DEFINITION in option);
}

/** Rules that a string cannot spell, or spells badly. */
export const rule = {
  /** One of the values. `parse` gives the value as it is listed. */
  in: <const Listed extends Member>(values: readonly Listed[]): ChoiceBuilder<Listed, false> =>
    new ChoiceBuilder('in', [...values]),

  notIn: (values: readonly Member[]): ChoiceBuilder<never, false> => new ChoiceBuilder('not_in', [...values]),

  /** One of the values of a TypeScript enum, or of an object of constants. */
  enum: <const Enum extends Readonly<Record<string, string | number>>>(
    enumeration: Enum,
  ): ChoiceBuilder<Enum[keyof Enum & string], false> => new ChoiceBuilder('enum', membersOfEnum(enumeration)),

  /** Fills an empty field. A function is called each time. */
  default: <Given>(value: Given): Builder<Defaulting<Given>> =>
    single('default', {
      role: 'default',
      create: () => fillEmpty(() => (typeof value === 'function' ? value() : value)),
      jsonSchema: () => (typeof value === 'function' ? {} : { default: value }),
    }),

  instanceOf: <Instance>(type: abstract new (...parameters: never[]) => Instance): Builder<{ is: Instance }> =>
    single('instance_of', { parameters: ['class'], create: () => ({ test: (value) => value instanceof type }) }, [
      type.name,
    ]),

  /** Passes when any option does. An option is a field's rules, an object of rules or a `Schema`. */
  anyOf: <const Options extends readonly (FieldRules | Rules)[]>(
    options: Options,
  ): Builder<{ anyOf: Options[number] }> => ({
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
};
