import type { Relation } from '../../definitions/check';
import { valuesSpelledBy } from '../../values/text';
import { ACCEPTED, among, DECLINED, EMPTY, FILLED, MISSING, NOTHING, PRESENT, type Verdicts } from '../verdicts';
import type { ByRuleName, Translation } from './translation';

/** The half of a rule such as `required_if` that looks at other fields. */
export interface Condition {
  readonly keys: readonly string[];
  /** What those fields are tested for. */
  readonly test: Verdicts;
  readonly quantifier: 'some' | 'every' | 'none';
  /** Whether `test` compares with the rule's parameters, which a `boolean` field does in its own way. */
  readonly compares?: boolean;
}

type ReadCondition = (parameters: readonly string[], relation?: Relation) => Condition;

/** Where the condition holds, the field must keep to the verdicts. */
export type ConditionalRule = readonly [condition: ReadCondition, demand: Verdicts];

function comparing(quantifier: 'some' | 'none', nullMatchesAbsent: boolean): ReadCondition {
  return ([key = '', ...texts], relation) => {
    const expectsNull = texts.some((text) => text.toLowerCase() === 'null');
    const matching = among(texts.flatMap(valuesSpelledBy).filter((value) => relation?.digest(value)));
    const test = { ...matching, null: expectsNull, absent: expectsNull && nullMatchesAbsent };
    return { keys: [key], test, quantifier, compares: true };
  };
}

function looking(quantifier: 'some' | 'every', test: Verdicts): ReadCondition {
  return (keys) => ({ keys, test, quantifier });
}

/** For a rule that reads its first field alone. */
const first =
  (test: Verdicts): ReadCondition =>
  (keys) =>
    looking('some', test)(keys.slice(0, 1));

const otherIs = comparing('some', true);
const presentOtherIs = comparing('some', false);
const otherIsNot = comparing('none', true);

export const presenceTranslations: ByRuleName<Translation> = {
  required: () => FILLED,
  filled: () => ({ ...FILLED, absent: true }),
  present: () => PRESENT,
  missing: () => MISSING,
  prohibited: () => EMPTY,
  empty: () => EMPTY,
};

export const conditionalRules: ByRuleName<ConditionalRule> = {
  required_if: [presentOtherIs, FILLED],
  required_unless: [otherIsNot, FILLED],
  required_with: [looking('some', FILLED), FILLED],
  required_with_all: [looking('every', FILLED), FILLED],
  required_without: [looking('some', EMPTY), FILLED],
  required_without_all: [looking('every', EMPTY), FILLED],
  required_if_accepted: [first(ACCEPTED), FILLED],
  required_if_declined: [first(DECLINED), FILLED],

  present_if: [otherIs, PRESENT],
  present_unless: [otherIsNot, PRESENT],
  present_with: [looking('some', PRESENT), PRESENT],
  present_with_all: [looking('every', PRESENT), PRESENT],

  missing_if: [otherIs, MISSING],
  missing_unless: [otherIsNot, MISSING],
  missing_with: [looking('some', PRESENT), MISSING],
  missing_with_all: [looking('every', PRESENT), MISSING],

  prohibited_if: [otherIs, EMPTY],
  prohibited_unless: [otherIsNot, EMPTY],
  prohibited_if_accepted: [first(ACCEPTED), EMPTY],
  prohibited_if_declined: [first(DECLINED), EMPTY],
  prohibits: [looking('some', FILLED), EMPTY],

  accepted_if: [otherIs, ACCEPTED],
  declined_if: [otherIs, DECLINED],

  // An exclusion demands nothing that a value could give: where its condition holds, the field is dropped.
  exclude: [() => ({ keys: [], test: NOTHING, quantifier: 'every' }), NOTHING],
  exclude_if: [presentOtherIs, NOTHING],
  exclude_unless: [otherIsNot, NOTHING],
  exclude_with: [first(PRESENT), NOTHING],
  exclude_without: [looking('some', EMPTY), NOTHING],
};
