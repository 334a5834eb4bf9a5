import en from '../../../lang/en.json';
import type { Check } from '../../definitions/check';
import type { Definition } from '../../definitions/definition';
import { builtIn } from '../../definitions/definition';
import { readCount, readCountRange, readOption } from '../../definitions/parameters';
import type { TextTest } from '../../values/formats';
import { compilePattern } from '../../values/patterns';
import { patternEnd } from '../../values/patterns/delimiters';
import { countCodePoints, extensionOf } from '../../values/text';
import { type Tester, unicodePattern } from '../../values/unicode-pattern';
import { matching } from '../shared/patterns';
import { stringCheck, stringRule, textCheck, textRule } from '../shared/text';

/** Searching for one wrong character needs no backtracking, however long the text. */
function freeOf(wrong: Tester): TextTest {
  return (text) => text !== '' && !wrong.test(text);
}

function alphabet<Type extends 'string' | 'text'>(
  type: Type,
  notAscii: RegExp,
  notUnicode: Tester,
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
    syntax: patternEnd,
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

/** A string. */
export const string = builtIn('string', en.string, { type: 'string', compile: () => stringCheck(() => true, {}) });
/** Letters of any script. */
export const alpha = builtIn('alpha', en.alpha, alphabet('string', /[^a-zA-Z]/, unicodePattern('[^\\p{L}\\p{M}]')));
/** Letters and digits. */
export const alpha_num = builtIn(
  ['alpha_num', 'alpha_numeric'],
  en.alpha_num,
  alphabet('text', /[^a-zA-Z\d]/, unicodePattern('[^\\p{L}\\p{M}\\p{N}]')),
);
/** Letters, digits, `-` and `_`. */
export const alpha_dash = builtIn(
  'alpha_dash',
  en.alpha_dash,
  alphabet('text', /[^\w-]/, unicodePattern('[^\\p{L}\\p{M}\\p{N}_-]')),
);
/** Letters and white space. */
export const alpha_spaces = builtIn(
  'alpha_spaces',
  en.alpha_spaces,
  stringRule(freeOf(unicodePattern('[^\\p{L}\\p{M}\\s]'))),
);
/** ASCII characters. */
export const ascii = builtIn(
  'ascii',
  en.ascii,
  stringRule((text) => !/[\u0080-\uffff]/.test(text)),
);
/** No capital letters. */
export const lowercase = builtIn(
  'lowercase',
  en.lowercase,
  stringRule((text) => text === text.toLowerCase()),
);
/** No small letters. */
export const uppercase = builtIn(
  'uppercase',
  en.uppercase,
  stringRule((text) => text === text.toUpperCase()),
);
/** ASCII letters of either case, digits, `-` and `_`. */
export const slug = builtIn('slug', en.slug, textRule(freeOf(/[^\w-]/)));

const LETTER = unicodePattern('\\p{L}');
const NOT_IN_CITY = unicodePattern("[^\\p{L}\\p{M} .,'’()/-]");

/** Letters, with spaces and `. , ' ’ ( ) / -`. */
export const city = builtIn(
  'city',
  en.city,
  stringRule((text) => LETTER.test(text) && !NOT_IN_CITY.test(text)),
);
/** Letters, white space and punctuation. */
export const phrase = builtIn('phrase', en.phrase, stringRule(freeOf(unicodePattern('[^\\p{L}\\p{M}\\p{P}\\s]'))));

/** Begins with one of the texts: `starts_with:a,b`. */
export const starts_with = builtIn('starts_with', en.starts_with, affix('startsWith', true));
/** Ends in one of the texts: `ends_with:a,b`. */
export const ends_with = builtIn('ends_with', en.ends_with, affix('endsWith', true));
/** Begins with none of the texts: `doesnt_start_with:a,b`. */
export const doesnt_start_with = builtIn('doesnt_start_with', en.doesnt_start_with, affix('startsWith', false));
/** Ends in none of the texts: `doesnt_end_with:a,b`. */
export const doesnt_end_with = builtIn('doesnt_end_with', en.doesnt_end_with, affix('endsWith', false));
/** Holds the text: `includes:cat`. */
export const includes = builtIn('includes', en.includes, {
  type: 'text',
  parameters: ['text', 'mode?'],
  compile([part, mode]) {
    const fold = readOption(mode, 'ignore_case') ? (text: string) => text.toLowerCase() : String;
    return textCheck((text) => fold(text).includes(fold(part)));
  },
});

/** A path or URL with one of the extensions, in any case: `extension:png,jpg`. */
export const extension = builtIn('extension', en.extension, {
  type: 'string',
  parameters: ['...values'],
  compile(extensions) {
    const allowed = readExtensions(extensions);
    // Drops the host, the query and the fragment of a URL.
    return stringCheck((text) => allowed.has(extensionOf(text.replace(/^(?:\w+:)?\/\/[^/?#]*|[?#].*/gs, ''))));
  },
});

/** Matches the pattern: `regex:/^[a-z]+$/i`. */
export const regex = builtIn('regex', en.regex, patternRule(true));
/** Does not match it: `not_regex:/\s/`. */
export const not_regex = builtIn('not_regex', en.not_regex, patternRule(false));

/** Exactly that many code points, even beside `integer`: `length:3`. */
export const length = builtIn(['length', 'exact_length'], en.length, {
  type: 'text',
  parameters: ['length'],
  compile: ([count]) => lengthWithin(...readCountRange(count, count)),
});

/** At least that many: `length_min:2`. */
export const length_min = builtIn(['length_min', 'min_length'], en.length_min, {
  type: 'text',
  parameters: ['min'],
  compile: ([min]) => lengthWithin(readCount(min), Infinity),
});
/** At most that many: `length_max:2`. */
export const length_max = builtIn(['length_max', 'max_length'], en.length_max, {
  type: 'text',
  parameters: ['max'],
  compile: ([max]) => lengthWithin(0, readCount(max)),
});
/** A length in that range: `length_between:2,3`. */
export const length_between = builtIn('length_between', en.length_between, {
  type: 'text',
  parameters: ['min', 'max'],
  compile: ([min, max]) => lengthWithin(...readCountRange(min, max)),
});
