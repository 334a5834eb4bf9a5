import { asBoolean, isAccepted, isDeclined } from '../../values/booleans';
import { asNumber } from '../../values/decimal';
import { isEmpty, isFilled } from '../../values/emptiness';
import { detach } from '../../values/preview';
import { valuesSpelledBy } from '../../values/text';
import type { Check, Words } from '../check';
import type { Definition, FieldSetup, Role } from '../definition';
import type { Reference } from '../reference';
import { hasType, parsesToNumber } from '../setup';
import { labelsOf, relate } from './relations';

type ValueTest = (value: unknown) => boolean;

/** The half of a rule such as `required_if` that looks at other fields. */
export interface Condition {
  readonly parameters: string[];
  /** A rule that passes where the value passes `test`, or the condition does not hold. */
  bind(parameters: string[], test: ValueTest, field: FieldSetup): Check;
}

export const isPresent: ValueTest = (value) => value !== undefined;

const spellsNull = (text: string): boolean => text.toLowerCase() === 'null';

/** Holds where another field's value is among the parameters, or with `wanted` false where it is not. */
function comparing(wanted: boolean, nulls: (null | undefined)[] = [null, undefined]): Condition {
  return {
    parameters: ['other', '...values'],
    bind([key, ...texts], test, field) {
      const other = field.site.reference(key as string);
      const expected: unknown[] = [...texts.flatMap(valuesSpelledBy), ...(texts.some(spellsNull) ? nulls : [])];
      // The other field also matches as what `parse` would make of it.
      const rules = field.rulesOf(key as string);
      const convert = hasType(rules, 'boolean') ? asBoolean : parsesToNumber(rules) ? asNumber : undefined;
      const [matchesTrue, matchesFalse] = [expected.includes(true), expected.includes(false)];
      const matches: ValueTest = (value) => {
        if (typeof value === 'boolean') return value ? matchesTrue : matchesFalse;
        return expected.includes(value) || (convert !== undefined && expected.includes(convert(value) ?? value));
      };
      const values = (words: Words): string =>
        words.list(
          texts.map((text) => words.display(spellsNull(text) ? null : text, other)),
          'or',
        );
      return {
        ...relate(other, matches, (value, isMatch) => isMatch !== wanted || test(value)),
        capture: (_, at) => detach(other.read(at)),
        placeholders: {
          other: (words) => words.label(other),
          value: wanted ? (words) => words.display(words.captured(), other) : values,
          values,
        },
      };
    },
  };
}

/** Tests the listed fields, and names them in `:values` and `:other`. One that parses to `answer` passes too. */
function looking(
  quantifier: 'some' | 'every',
  testOther: ValueTest,
  parameters = ['...fields'],
  answer?: boolean,
): Condition {
  return {
    parameters,
    bind(keys, test, field) {
      const others = keys.map((key) => field.site.reference(key));
      const labels = labelsOf(others, quantifier === 'some' ? 'or' : 'and');
      const placeholders = { values: labels, other: labels, fields: labels };
      const isBoolean = answer !== undefined && hasType(field.rulesOf(keys[0] as string), 'boolean');
      const passes: ValueTest = isBoolean ? (value) => asBoolean(value) === answer : testOther;
      if (others.length === 1) {
        return { ...relate(others[0] as Reference, passes, (value, holds) => !holds || test(value)), placeholders };
      }
      return {
        test: (value, at) => test(value) || !others[quantifier]((other) => other.digest(at, passes)),
        placeholders,
      };
    },
  };
}

export const otherIs: Condition = comparing(true);
export const presentOtherIs: Condition = comparing(true, [null]);
export const otherIsNot: Condition = comparing(false);
export const otherAccepted: Condition = looking('some', isAccepted, ['other'], true);
export const otherDeclined: Condition = looking('some', isDeclined, ['other'], false);
export const anyFilled: Condition = looking('some', isFilled);
export const allFilled: Condition = looking('every', isFilled);
export const anyEmpty: Condition = looking('some', isEmpty);
export const allEmpty: Condition = looking('every', isEmpty);
export const anyPresent: Condition = looking('some', isPresent);
/** As in Laravel, further fields are allowed and play no part. */
export const firstPresent: Condition = {
  parameters: ['...fields'],
  bind: (keys, test, field) => anyPresent.bind(keys.slice(0, 1), test, field),
};
export const allPresent: Condition = looking('every', isPresent);

/** A rule that demands `test` of its value only where the condition holds. */
export function conditional<RuleRole extends Role | undefined = undefined>(
  condition: Condition,
  test: ValueTest,
  options?: { implicit?: boolean; role?: RuleRole },
): Definition<string[], undefined, RuleRole> {
  return {
    ...options,
    parameters: condition.parameters,
    compile: (parameters, field) => condition.bind(parameters, test, field),
  };
}
