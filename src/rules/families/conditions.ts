import { asBoolean, isAccepted, isDeclined } from '../../values/booleans';
import { isEmpty, isFilled } from '../../values/emptiness';
import { matchText } from '../../values/text';
import type { Placeholders, Position, Words } from '../binding';
import { defineRule, type Role, type RuleDefinition } from '../definition';
import { type FieldSetup, hasType } from '../setup';

/** The half of a rule such as `required_if` that looks at other fields. */
export interface Condition {
  readonly parameters: readonly string[];
  bind(parameters: string[], field: FieldSetup): { holds(at: Position): boolean; placeholders: Placeholders };
}

type ValueTest = (value: unknown) => boolean;

export const isPresent: ValueTest = (value) => value !== undefined;

function comparing(holds: (matches: boolean, value: unknown) => boolean, namesActualValue: boolean): Condition {
  return {
    parameters: ['other', '...values'],
    bind([key, ...texts], { site }) {
      const other = site.reference(key as string);
      const expected = new Set(texts);
      const expectsNull = texts.some((text) => text.toLowerCase() === 'null');
      const isBoolean = hasType(other.declaredRules(), 'boolean');
      const matches = (value: unknown): boolean => {
        if (value === undefined || value === null) return expectsNull;
        if (matchText(value, expected) !== undefined) return true;
        return isBoolean && matchText(asBoolean(value), expected) !== undefined;
      };
      const values = (words: Words): string =>
        words.list(
          texts.map((text) => words.display(text.toLowerCase() === 'null' ? null : text, other)),
          'or',
        );
      return {
        holds(at) {
          const value = other.read(at);
          return holds(matches(value), value);
        },
        placeholders: {
          other: (words) => words.label(other),
          value: namesActualValue ? (words) => words.display(words.read(other), other) : values,
          values,
        },
      };
    },
  };
}

/** Tests the listed fields, and names them in `:values` and `:other`. */
function looking(quantifier: 'some' | 'every', test: ValueTest, parameters = ['...fields']): Condition {
  return {
    parameters,
    bind(keys, { site }) {
      const others = keys.map((key) => site.reference(key));
      const labels = (words: Words): string =>
        words.list(
          others.map((other) => words.label(other)),
          quantifier === 'some' ? 'or' : 'and',
        );
      return {
        holds: (at) => others[quantifier]((other) => test(other.read(at))),
        placeholders: { values: labels, other: labels, fields: labels },
      };
    },
  };
}

export const otherIs: Condition = comparing((matches) => matches, true);
export const presentOtherIs: Condition = comparing((matches, value) => matches && value !== undefined, true);
export const otherIsNot: Condition = comparing((matches) => !matches, false);
export const otherAccepted: Condition = looking('some', isAccepted, ['other']);
export const otherDeclined: Condition = looking('some', isDeclined, ['other']);
export const anyFilled: Condition = looking('some', isFilled);
export const allFilled: Condition = looking('every', isFilled);
export const anyEmpty: Condition = looking('some', isEmpty);
export const allEmpty: Condition = looking('every', isEmpty);
export const anyPresent: Condition = looking('some', isPresent);
/** As in Laravel, further fields are allowed and play no part. */
export const firstPresent: Condition = {
  ...anyPresent,
  bind: (keys, field) => anyPresent.bind(keys.slice(0, 1), field),
};
export const allPresent: Condition = looking('every', isPresent);

/** A rule that demands `test` of its value only where the condition holds. */
export function conditional<RuleRole extends Role | undefined = undefined>(
  condition: Condition,
  test: ValueTest,
  options?: { implicit?: boolean; role?: RuleRole },
): RuleDefinition<undefined, RuleRole> {
  return defineRule({
    ...options,
    parameters: condition.parameters,
    create(parameters, field) {
      const { holds, placeholders } = condition.bind(parameters, field);
      return { test: (value, at) => test(value) || !holds(at), placeholders };
    },
  });
}
