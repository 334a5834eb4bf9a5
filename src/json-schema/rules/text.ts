import type { CompiledRule } from '../../engine/compiled-rule';
import { compilePattern } from '../../values/patterns';
import { all, negate, type Verdict } from '../logic';
import { anyLiteral, toPattern } from '../patterns';
import type { Reading } from '../verdicts';
import { counting } from './numbers';
import { type ByRuleName, passes, strings, type Translation, texts } from './translation';

const madeOf = (characters: string): Verdict => ({ pattern: `^[${characters}]+$` });

const isAscii = (rule: CompiledRule): boolean => !passes(rule, 'é');

const length = (min: unknown, max: unknown): Reading => texts(counting('Length', Number(min), Number(max)));

function affixed(affixes: readonly string[], before: string, after: string): Verdict {
  const given = affixes.filter((affix) => affix !== '');
  return given.length > 0 && { pattern: before + anyLiteral(given) + after };
}

function containing(...classes: string[]): Translation {
  return () => strings(all(classes.map((characters) => ({ pattern: `[${characters}]` }))));
}

export const textTranslations: ByRuleName<Translation> = {
  string: () => strings(true),
  alpha: (_, rule) => strings(madeOf(isAscii(rule) ? 'a-zA-Z' : '\\p{L}\\p{M}')),
  alpha_num: (_, rule) => texts(madeOf(isAscii(rule) ? 'a-zA-Z0-9' : '\\p{L}\\p{M}\\p{N}')),
  alpha_dash: (_, rule) => texts(madeOf(isAscii(rule) ? 'a-zA-Z0-9_-' : '\\p{L}\\p{M}\\p{N}_-')),
  alpha_spaces: () => strings(madeOf('\\p{L}\\p{M}\\s')),
  ascii: () => strings({ pattern: '^[\\x00-\\x7f]*$' }),
  slug: () => texts(madeOf('a-zA-Z0-9_-')),
  phrase: () => strings(madeOf('\\p{L}\\p{M}\\p{P}\\s')),

  starts_with: (affixes) => texts(affixed(affixes, '^', '')),
  ends_with: (affixes) => texts(affixed(affixes, '', '$')),
  doesnt_start_with: (affixes) => texts(negate(affixed(affixes, '^', ''))),
  doesnt_end_with: (affixes) => texts(negate(affixed(affixes, '', '$'))),
  includes: ([part = '', ignoreCase]) => texts(ignoreCase ? undefined : { pattern: anyLiteral([part]) }),

  regex: ([pattern = '']) => texts(toPattern(compilePattern(pattern))),
  not_regex([pattern = '']) {
    const forbidden = toPattern(compilePattern(pattern));
    return texts(forbidden && negate(forbidden));
  },

  length: ([count]) => length(count, count),
  length_min: ([min]) => length(min, Infinity),
  length_max: ([max]) => length(0, max),
  length_between: ([min, max]) => length(min, max),
};

/** The rules that `rule.password()` and a `RegExp` in a list stand for. The registry has none of them. */
export const unregisteredTranslations: Readonly<Record<string, Translation>> = {
  'password.mixed': containing('\\p{Ll}', '\\p{Lu}'),
  'password.letters': containing('\\p{L}'),
  'password.symbols': containing('\\p{Z}\\p{S}\\p{P}'),
  'password.numbers': containing('\\p{N}'),
  regex([literal = '']) {
    const end = literal.lastIndexOf('/');
    return texts(toPattern(new RegExp(literal.slice(1, end), literal.slice(end + 1))));
  },
};
