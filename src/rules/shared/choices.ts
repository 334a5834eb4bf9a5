import en from '../../../lang/en.json';
import type { Check } from '../../definitions/check';
import type { FieldSetup } from '../../definitions/definition';
import { hasType, parsesToNumber } from '../../definitions/setup';
import { isContainer } from '../../values/containers';
import { asNumber } from '../../values/decimal';
import { asText, valuesSpelledBy } from '../../values/text';
/** A value that `rule.in` and its kin can list. */
export type Member = string | number | boolean | null;

export const textOfMember = (member: Member): string => asText(member) ?? String(member);

/** The member that each value stands for: by its text, or with `strict` by `===`. */
function membersByValue(members: readonly Member[], strict: boolean): Map<unknown, Member> {
  const memberFor = new Map<unknown, Member>();
  for (const member of strict ? [] : members) {
    if (member !== null) for (const value of valuesSpelledBy(textOfMember(member))) memberFor.set(value, member);
  }
  for (const member of members) memberFor.set(member, member);
  return memberFor;
}

function listedIn(memberFor: ReadonlyMap<unknown, Member>, inContainers: boolean): (value: unknown) => boolean {
  const isMember = (value: unknown): boolean => memberFor.has(value);
  return inContainers
    ? (value) => (isContainer(value) ? Object.values(value).every(isMember) : isMember(value))
    : isMember;
}

/** Passes a value that is one of `members`. With `inContainers`, a container passes when all its values do. */
export function oneOf(members: readonly Member[], strict: boolean, inContainers: boolean): Check {
  const memberFor = membersByValue(members, strict);
  return {
    test: listedIn(memberFor, inContainers),
    guard: { string: { oneOf: new Set(members.filter((member) => typeof member === 'string')) } },
    convert: (value) => (isContainer(value) ? value : memberFor.get(value)),
    keeps: 'string',
    looksInside: inContainers,
    wordedAs: () => (members.length === 0 ? { name: 'invalid', english: en.invalid } : undefined),
  };
}

/** As in Laravel, `in` looks inside a container only beside `array`. */
export function isIn(members: readonly Member[], strict: boolean, field: FieldSetup): Check {
  return oneOf(members, strict, hasType(field.rules, 'array'));
}

/** A number field's `'+0'` is parsed to 0, and so must not slip past `not_in:0`. */
export function isNotIn(members: readonly Member[], strict: boolean, field: FieldSetup): Check {
  const isListed = listedIn(membersByValue(members, strict), hasType(field.rules, 'array'));
  const byValue = !strict && parsesToNumber(field.rules);
  return {
    test: (value) => !isListed(value) && !(byValue && isListed(asNumber(value))),
    looksInside: true,
  };
}
