import type { Check } from '../../rules/check';
import { fragmentOf } from '../fragment';
import { negate, type Verdict } from '../logic';
import { narrow } from '../narrow';
import { everyKeyword } from '../targets';
import { byKind, type Reading, UNKNOWN } from '../verdicts';
import { choiceTranslations, translateChoice } from './choices';
import { containerTranslations } from './containers';
import { formatTranslations } from './formats';
import { numberTranslations } from './numbers';
import { type ConditionalRule, conditionalRules, presenceTranslations } from './presence';
import { textTranslations, unregisteredTranslations } from './text';
import type { Translation } from './translation';

const TRANSLATIONS = new Map<string, Translation>(
  [
    presenceTranslations,
    choiceTranslations,
    numberTranslations,
    textTranslations,
    formatTranslations,
    containerTranslations,
  ].flatMap((family) => Object.entries(family)),
);
const UNREGISTERED = new Map(Object.entries(unregisteredTranslations));
const CONDITIONALS = new Map(Object.entries(conditionalRules));

/** A format, or `integer`, passes a little more than its rule does. Its opposite would pass too little. */
function opposite(verdict: Verdict | undefined): Verdict | undefined {
  const isExact = (keyword: string, value: unknown): boolean => keyword !== 'format' && value !== 'integer';
  return verdict !== undefined && everyKeyword(verdict, isExact) ? negate(verdict) : undefined;
}

/** The name alone does not tell, since it may have been given to another rule. */
export function isBuiltIn({ use }: Check, name = use.name): boolean {
  return use.origin === 'built-in' && use.name === name;
}

export function conditionalOf(check: Check): ConditionalRule | undefined {
  return isBuiltIn(check) ? CONDITIONALS.get(check.name) : undefined;
}

function readOpposite(check: Check): Reading {
  // A custom rule's fragment may say only a part of what the rule checks.
  const reading = isBuiltIn(check) ? readRule(check) : UNKNOWN;
  return byKind((kind) => opposite(reading[kind]));
}

/** What a rule says of its own field's value. */
export function readRule(check: Check): Reading {
  if (isBuiltIn(check, 'not')) return readOpposite(check.bindInner());
  if (isBuiltIn(check)) return TRANSLATIONS.get(check.name)?.(check.parameters, check) ?? UNKNOWN;
  const fragment = fragmentOf(check);
  // Users' rules are asked, so a test with no origin is a builder's or a pattern's.
  if (check.binding.test && !check.use.origin) {
    const translate = fragment ? translateChoice : UNREGISTERED.get(check.name);
    return translate?.(check.parameters, check) ?? UNKNOWN;
  }
  return fragment ? byKind((kind) => (kind === 'absent' ? undefined : narrow(fragment.demands, kind))) : UNKNOWN;
}
