import type { Check } from '../../rules/check';
import type { Registry } from '../../rules/registry';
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

/** Users' rules are asked, not tested. `extend` with a RegExp is the exception, and it sets a `message` member. */
const isFromBuilder = ({ binding, definition }: Check): boolean => Boolean(binding.test) && !('message' in definition);

/** Finds what a rule means, by its definition: a name may have been given to another rule. */
export class Translator {
  constructor(
    /** A registry to which nothing has been added. */
    private readonly builtIns: Registry,
  ) {}

  isBuiltIn(check: Check, name = check.name): boolean {
    return this.builtIns.find(name)?.definition === check.definition;
  }

  conditional(check: Check): ConditionalRule | undefined {
    return this.isBuiltIn(check) ? CONDITIONALS.get(check.name) : undefined;
  }

  /** What a rule says of its own field's value. */
  read(check: Check): Reading {
    if (this.isBuiltIn(check, 'not')) return this.readOpposite(check.bindInner());
    if (this.isBuiltIn(check)) return TRANSLATIONS.get(check.name)?.(check.parameters, check) ?? UNKNOWN;
    const fragment = fragmentOf(check);
    if (isFromBuilder(check)) {
      const translate = fragment ? translateChoice : UNREGISTERED.get(check.name);
      return translate?.(check.parameters, check) ?? UNKNOWN;
    }
    return fragment ? byKind((kind) => (kind === 'absent' ? undefined : narrow(fragment.demands, kind))) : UNKNOWN;
  }

  private readOpposite(check: Check): Reading {
    // A custom rule's fragment may say only a part of what the rule checks.
    const reading = this.isBuiltIn(check) ? this.read(check) : UNKNOWN;
    return byKind((kind) => opposite(reading[kind]));
  }
}
