import type { Check, Words } from '../../definitions/check';
import type { Definition, FieldSetup, ParsedRule, Role } from '../../definitions/definition';
import type { Reference } from '../../definitions/reference';
import { hasType, parsesToNumber } from '../../definitions/setup';
import { asBoolean, isAccepted, isDeclined } from '../../values/booleans';
import { asNumber } from '../../values/decimal';
import { isEmpty, isFilled } from '../../values/emptiness';
import { detach, preview } from '../../values/preview';
import { valuesSpelledBy } from '../../values/text';
import { fromRulesOfOther } from './declared-rules';
import { labelsOf, quotedLabel, relate } from './relations';

type ValueTest = (value: unknown) => boolean;

/** The half of a rule such as `required_if` that looks at other fields. */
export interface Condition {
  readonly parameters: string[];
  /** A rule that passes where the value passes `test`, or the condition does not hold. */
  bind(parameters: string[], test: ValueTest, field: FieldSetup): Check;
}

export const isPresent: ValueTest = (value) => value !== undefined;

const spellsNull = (text: string): boolean => text.toLowerCase() === 'null';

/** Another field's value, with the language's word for a boolean. `1` and `on` are booleans only if it is declared one. */
function showAnswer(value: unknown, other: Reference, isDeclaredBoolean: boolean, words: Words): string {
  const text = preview(value);
  const answer = isDeclaredBoolean || text === 'true' || text === 'false' ? asBoolean(value) : undefined;
  return answer === undefined
    ? words.display(value, other)
    : (words.valueName(text, other) ?? (words.word(String(answer)) as string));
}

function converterFor(rules: readonly ParsedRule[] | undefined): ((value: unknown) => unknown) | undefined {
  return hasType(rules, 'boolean') ? asBoolean : parsesToNumber(rules) ? asNumber : undefined;
}

/** Holds where another field's value is among the parameters, or with `wanted` false where it is not. */
function comparing(wanted: boolean, nulls: (null | undefined)[] = [null, undefined]): Condition {
  return {
    parameters: ['other', '...values'],
    bind([key, ...texts], test, field) {
      const other = field.site.reference(key as string);
      const expected: unknown[] = [...texts.flatMap(valuesSpelledBy), ...(texts.some(spellsNull) ? nulls : [])];
      // The other field also matches as what `parse` would make of it.
      const converter = fromRulesOfOther(field, key as string, converterFor);
      const [matchesTrue, matchesFalse] = [expected.includes(true), expected.includes(false)];
      const matches: ValueTest = (value) => {
        if (typeof value === 'boolean') return value ? matchesTrue : matchesFalse;
        const convert = converter();
        return expected.includes(value) || (convert !== undefined && expected.includes(convert(value) ?? value));
      };
      const listed = (words: Words, show: (value: unknown) => string): string =>
        words.list(
          texts.map((text) => show(spellsNull(text) ? null : text)),
          'or',
        );
      const values = (words: Words): string => listed(words, (value) => words.display(value, other));
      return {
        ...relate(other, matches, (value, isMatch) => isMatch !== wanted || test(value)),
        capture: (_, at) => detach(other.read(at)),
        placeholders: {
          other: (words) => words.label(other),
          value: wanted ? (words) => words.display(words.captured(), other) : values,
          values,
          answer(words) {
            const show = (value: unknown): string => showAnswer(value, other, converter() === asBoolean, words);
            return wanted ? show(words.captured()) : listed(words, show);
          },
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
      const conjunction = quantifier === 'some' ? 'or' : 'and';
      const names = labelsOf(others, conjunction);
      const placeholders = {
        values: names,
        other: names,
        fields: names,
        labels: labelsOf(others, conjunction, quotedLabel),
      };
      const converter = fromRulesOfOther(field, keys[0] as string, converterFor);
      const passes: ValueTest =
        answer === undefined
          ? testOther
          : (value) => (converter() === asBoolean ? asBoolean(value) === answer : testOther(value));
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
