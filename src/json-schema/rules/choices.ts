import { hasType } from '../../definitions/setup';
import type { CompiledRule } from '../../engine/compiled-rule';
import { valuesSpelledBy } from '../../values/text';
import { negate } from '../logic';
import { render } from '../render';
import { ACCEPTED, among, byKind, DECLINED, type Verdicts } from '../verdicts';
import { type ByRuleName, passes, type Translation } from './translation';

/** The values that stand for one of the texts. */
export function matchingTexts(texts: readonly string[]): Verdicts {
  return among(texts.flatMap(valuesSpelledBy));
}

/** Also passes a container that holds nothing but such values. */
function orContainersOf(members: Verdicts): Verdicts {
  const member = render(members);
  return { ...members, array: { items: member }, object: { additionalProperties: member } };
}

/** For `in`, `not_in` and their builders. The rule itself is asked, since only it knows whether it is strict. */
export function translateChoice(texts: readonly string[], rule: CompiledRule): Verdicts {
  const excludes = rule.name === 'not_in';
  const candidates = [...texts.flatMap(valuesSpelledBy), null];
  const members = among(candidates.filter((value) => passes(rule, value) !== excludes));
  const listed = hasType(rule.rules, 'array') ? orContainersOf(members) : members;
  return excludes ? byKind((kind) => negate(listed[kind])) : listed;
}

export const choiceTranslations: ByRuleName<Translation> = {
  in: translateChoice,
  not_in: translateChoice,
  subset: (texts) => orContainersOf(matchingTexts(texts)),
  boolean([mode], rule) {
    const verdicts = among([true, false, 0, 1, '0', '1'].filter((value) => passes(rule, value)));
    return mode?.trim() === 'loose' ? { ...verdicts, string: undefined } : verdicts;
  },
  accepted: () => ACCEPTED,
  declined: () => DECLINED,
};
