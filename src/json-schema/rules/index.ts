import type { ParsedRule } from '../../definitions/definition';
import type { CompiledRule } from '../../engine/compiled-rule';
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

/** These shape the export of their field as a whole, or of its parent. `trim` has had its turn in typed data. */
const STRUCTURAL = ['bail', 'default', 'distinct', 'not', 'nullable', 'sometimes', 'trim'];

/** The built-in rules that an export can express. All others are in `left-out.ts`. */
export const translatedRules: readonly string[] = [...TRANSLATIONS.keys(), ...CONDITIONALS.keys(), ...STRUCTURAL];

/** A format, or `integer`, passes a little more than its rule does. Its opposite would pass too little. */
function opposite(verdict: Verdict | undefined): Verdict | undefined {
  const isExact = (keyword: string, value: unknown): boolean => keyword !== 'format' && value !== 'integer';
  return verdict !== undefined && everyKeyword(verdict, isExact) ? negate(verdict) : undefined;
}

/** The name alone does not tell, since it may have been given to another rule. */
export function isBuiltIn({ parsed }: CompiledRule, name = parsed.name): boolean {
  return parsed.origin === 'built-in' && parsed.name === name;
}

export function conditionalOf(rule: CompiledRule): ConditionalRule | undefined {
  const conditional = isBuiltIn(rule) ? CONDITIONALS.get(rule.name) : undefined;
  return conditional && [(parameters) => conditional[0](parameters, rule.check.relation), conditional[1]];
}

function readOpposite(rule: CompiledRule): Reading {
  // A custom rule's fragment may say only a part of what the rule checks.
  const reading = isBuiltIn(rule) ? readRule(rule) : UNKNOWN;
  return byKind((kind) => opposite(reading[kind]));
}

/** What a rule says of its own field's value. */
export function readRule(rule: CompiledRule): Reading {
  if (isBuiltIn(rule, 'not')) return readOpposite(rule.compile(rule.parsed.inner as ParsedRule));
  if (isBuiltIn(rule)) return TRANSLATIONS.get(rule.name)?.(rule.parameters, rule) ?? UNKNOWN;
  const fragment = fragmentOf(rule);
  // Users' rules are asked, so a test with no origin is a builder's or a pattern's.
  if (rule.check.test && !rule.parsed.origin) {
    const translate = fragment ? translateChoice : UNREGISTERED.get(rule.name);
    return translate?.(rule.parameters, rule) ?? UNKNOWN;
  }
  return fragment ? byKind((kind) => (kind === 'absent' ? undefined : narrow(fragment.demands, kind))) : UNKNOWN;
}
