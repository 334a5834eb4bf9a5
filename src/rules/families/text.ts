import en from '../../../lang/en.json';
import type { TextTest } from '../../values/formats';
import { compilePattern } from '../../values/patterns';
import { countCodePoints, extensionOf } from '../../values/text';
import type { Check } from '../check';
import type { Definition } from '../definition';
import { builtIn } from '../definition';
import { readCount, readCountRange, readOption } from '../parameters';
import { matching } from '../shared/patterns';
import { stringCheck, stringRule, textCheck, textRule } from '../shared/text';

/** Searching for one wrong character needs no backtracking, however long the text. */
function freeOf(wrong: RegExp): TextTest {
  return (text) => text !== '' && !wrong.test(text);
}

function alphabet<Type extends 'string' | 'text'>(
  type: Type,
  notAscii: RegExp,
  notUnicode: RegExp,
): Definition<['mode?'], Type, undefined> {
  const bind = type === 'string' ? stringCheck : textCheck;
  return {
    type,
    parameters: ['mode?'],
    compile: ([mode]) => bind(freeOf(readOption(mode, 'ascii') ? notAscii : notUnicode)),
  };
}

function affix(method: 'startsWith' | 'endsWith', wanted: boolean): Definition<['...values'], 'text', undefined> {
  return {
    type: 'text',
    parameters: ['...values'],
    compile: (affixes) => textCheck((text) => affixes.some((one) => one !== '' && text[method](one)) === wanted),
  };
}

function patternRule(wanted: boolean): Definition<['pattern'], 'text', undefined> {
  return {
    type: 'text',
    parameters: ['pattern'],
    syntax: 'pattern',
    compile: ([pattern]) => matching(compilePattern(pattern), wanted),
  };
}

function lengthWithin(min: number, max: number): Check {
  const fits: TextTest = (text) => {
    const count = countCodePoints(text);
    return count >= min && count <= max;
  };
  return textCheck(fits, { min, max });
}

function readExtensions(extensions: readonly string[]): Set<string> {
  return new Set(extensions.map((text) => text.trim().replace(/^\./, '').toLowerCase()));
}

export const string = builtIn('string', en.string, { type: 'string', compile: () => stringCheck(() => true, {}) });
export const alpha = builtIn('alpha', en.alpha, alphabet('string', /[^a-zA-Z]/, /[^\p{L}\p{M}]/u));
export const alpha_num = builtIn('alpha_num', en.alpha_num, alphabet('text', /[^a-zA-Z\d]/, /[^\p{L}\p{M}\p{N}]/u));
export const alpha_dash = builtIn('alpha_dash', en.alpha_dash, alphabet('text', /[^\w-]/, /[^\p{L}\p{M}\p{N}_-]/u));
export const alpha_spaces = builtIn('alpha_spaces', en.alpha_spaces, stringRule(freeOf(/[^\p{L}\p{M}\s]/u)));
export const ascii = builtIn(
  'ascii',
  en.ascii,
  stringRule((text) => !/[\u0080-\uffff]/.test(text)),
);
export const lowercase = builtIn(
  'lowercase',
  en.lowercase,
  stringRule((text) => text === text.toLowerCase()),
);
export const uppercase = builtIn(
  'uppercase',
  en.uppercase,
  stringRule((text) => text === text.toUpperCase()),
);
export const slug = builtIn('slug', en.slug, textRule(freeOf(/[^\w-]/)));
export const city = builtIn(
  'city',
  en.city,
  stringRule((text) => /\p{L}/u.test(text) && !/[^\p{L}\p{M} .,'’()/-]/u.test(text)),
);
export const phrase = builtIn('phrase', en.phrase, stringRule(freeOf(/[^\p{L}\p{M}\p{P}\s]/u)));

export const starts_with = builtIn('starts_with', en.starts_with, affix('startsWith', true));
export const ends_with = builtIn('ends_with', en.ends_with, affix('endsWith', true));
export const doesnt_start_with = builtIn('doesnt_start_with', en.doesnt_start_with, affix('startsWith', false));
export const doesnt_end_with = builtIn('doesnt_end_with', en.doesnt_end_with, affix('endsWith', false));
export const includes = builtIn('includes', en.includes, {
  type: 'text',
  parameters: ['text', 'mode?'],
  compile([part, mode]) {
    const fold = readOption(mode, 'ignore_case') ? (text: string) => text.toLowerCase() : String;
    return textCheck((text) => fold(text).includes(fold(part)));
  },
});

export const extension = builtIn('extension', en.extension, {
  type: 'string',
  parameters: ['...values'],
  compile(extensions) {
    const allowed = readExtensions(extensions);
    // Drops the host, the query and the fragment of a URL.
    return stringCheck((text) => allowed.has(extensionOf(text.replace(/^(?:\w+:)?\/\/[^/?#]*|[?#].*/gs, ''))));
  },
});

export const regex = builtIn('regex', en.regex, patternRule(true));
export const not_regex = builtIn('not_regex', en.not_regex, patternRule(false));

export const length = builtIn('length', en.length, {
  type: 'text',
  parameters: ['length'],
  compile: ([count]) => lengthWithin(...readCountRange(count, count)),
});

export const length_min = builtIn('length_min', en.length_min, {
  type: 'text',
  parameters: ['min'],
  compile: ([min]) => lengthWithin(readCount(min), Infinity),
});
export const length_max = builtIn('length_max', en.length_max, {
  type: 'text',
  parameters: ['max'],
  compile: ([max]) => lengthWithin(0, readCount(max)),
});
export const length_between = builtIn('length_between', en.length_between, {
  type: 'text',
  parameters: ['min', 'max'],
  compile: ([min, max]) => lengthWithin(...readCountRange(min, max)),
});
