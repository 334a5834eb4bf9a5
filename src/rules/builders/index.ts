import { isPlainObject } from '../../values/containers';
import { DEFINITION, type Definition } from '../definition';
import type { Member } from '../families/choices';
import { fillEmpty } from '../families/modifiers';
import { EXPAND, type Expandable, type FieldRules, type Rules } from '../input';
import { useRule } from '../rule-set';
import { ChoiceBuilder, membersOfEnum } from './choices';
import { type DataTest, when } from './conditional';
import { PasswordBuilder } from './password';

function single(name: string, definition: Definition, parameters?: string[]): Expandable {
  return { [EXPAND]: () => [useRule(name, definition, parameters)] };
}

function isRulesObject(option: FieldRules | Rules): boolean {
  return isPlainObject(option) && !(EXPAND in option || DEFINITION in option);
}

/** Rules that a string cannot spell, or spells badly. */
export const rule = {
  /** One of the values. `parse` gives the value as it is listed. */
  in: (values: readonly Member[]): ChoiceBuilder => new ChoiceBuilder('in', [...values]),

  notIn: (values: readonly Member[]): ChoiceBuilder => new ChoiceBuilder('not_in', [...values]),

  /** One of the values of a TypeScript enum, or of an object of constants. */
  enum: (enumeration: Readonly<Record<string, string | number>>): ChoiceBuilder =>
    new ChoiceBuilder('enum', membersOfEnum(enumeration)),

  /** Fills an empty field. A function is called each time. */
  default: (value: unknown): Expandable =>
    single('default', {
      role: 'default',
      create: () => fillEmpty(() => (typeof value === 'function' ? value() : value)),
      jsonSchema: () => (typeof value === 'function' ? {} : { default: value }),
    }),

  instanceOf: (type: abstract new (...parameters: never[]) => unknown): Expandable =>
    single('instance_of', { parameters: ['class'], create: () => ({ test: (value) => value instanceof type }) }, [
      type.name,
    ]),

  /** Passes when any option does. An option is a field's rules, an object of rules or a `Schema`. */
  anyOf: (options: readonly (FieldRules | Rules)[]): Expandable => ({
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

  requiredIf: (condition: boolean | DataTest): Expandable => when(condition, 'required'),

  prohibitedIf: (condition: boolean | DataTest): Expandable => when(condition, 'prohibited'),

  excludeIf: (condition: boolean | DataTest): Expandable => when(condition, 'exclude'),

  /** A string of at least 8 characters, with further demands as methods. */
  password: (): PasswordBuilder => new PasswordBuilder({ min: 8 }),
};
