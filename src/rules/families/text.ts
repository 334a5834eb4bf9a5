import type { TextTest } from '../../values/formats';
import { compilePattern } from '../../values/patterns';
import { countCodePoints, extensionOf } from '../../values/text';
import type { Binding } from '../binding';
import { type Definition, defineRule, type RuleDefinition } from '../definition';
import { readCount, readCountRange, readOption } from '../parameters';
import { stringBinding, stringRule, textBinding, textRule } from './text-bindings';

/** Searching for one wrong character needs no backtracking, however long the text. */
function freeOf(wrong: RegExp): TextTest {
  return (text) => text !== '' && !wrong.test(text);
}

function alphabet<Type extends 'string' | 'text'>(
  type: Type,
  notAscii: RegExp,
  notUnicode: RegExp,
): RuleDefinition<Type, undefined> {
  const bind = type === 'string' ? stringBinding : textBinding;
  return defineRule({
    type,
    parameters: ['mode?'],
    create: ([mode]) => bind(freeOf(readOption(mode, 'ascii') ? notAscii : notUnicode)),
  });
}

function affix(method: 'startsWith' | 'endsWith', wanted: boolean): RuleDefinition<'text', undefined> {
  return defineRule({
    type: 'text',
    parameters: ['...values'],
    create: (affixes) => textBinding((text) => affixes.some((one) => one !== '' && text[method](one)) === wanted),
  });
}

function matching(pattern: RegExp, wanted: boolean): Binding {
  return textBinding((text) => {
    pattern.lastIndex = 0;
    try {
      return pattern.test(text) === wanted;
    } catch {
      // The engine ran out of stack on a very long text, which proves neither answer.
      return false;
    }
  });
}

function patternRule(wanted: boolean): RuleDefinition<'text', undefined> {
  return defineRule({
    type: 'text',
    parameters: ['pattern'],
    syntax: 'pattern',
    create: ([pattern]) => matching(compilePattern(pattern), wanted),
  });
}

/** It works on a copy, so that the caller's `lastIndex` is never touched. */
export function defineByRegExp(pattern: RegExp): Definition {
  const copy = new RegExp(pattern);
  return { type: 'text', parameters: ['...pattern?'], create: () => matching(copy, true) };
}

function length(min: number, max: number): Binding {
  const fits: TextTest = (text) => {
    const count = countCodePoints(text);
    return count >= min && count <= max;
  };
  return textBinding(fits, { min, max });
}

function readExtensions(extensions: readonly string[]): Set<string> {
  return new Set(extensions.map((extension) => extension.trim().replace(/^\./, '').toLowerCase()));
}

export const textRules = {
  string: defineRule({ type: 'string', create: () => stringBinding(() => true, {}) }),
  alpha: alphabet('string', /[^a-zA-Z]/, /[^\p{L}\p{M}]/u),
  alpha_num: alphabet('text', /[^a-zA-Z\d]/, /[^\p{L}\p{M}\p{N}]/u),
  alpha_dash: alphabet('text', /[^\w-]/, /[^\p{L}\p{M}\p{N}_-]/u),
  alpha_spaces: stringRule(freeOf(/[^\p{L}\p{M}\s]/u)),
  ascii: stringRule((text) => !/[\u0080-\uffff]/.test(text)),
  lowercase: stringRule((text) => text === text.toLowerCase()),
  uppercase: stringRule((text) => text === text.toUpperCase()),
  slug: textRule(freeOf(/[^\w-]/)),
  city: stringRule((text) => /\p{L}/u.test(text) && !/[^\p{L}\p{M} .,'’()/-]/u.test(text)),
  phrase: stringRule(freeOf(/[^\p{L}\p{M}\p{P}\s]/u)),

  starts_with: affix('startsWith', true),
  ends_with: affix('endsWith', true),
  doesnt_start_with: affix('startsWith', false),
  doesnt_end_with: affix('endsWith', false),
  includes: defineRule({
    type: 'text',
    parameters: ['text', 'mode?'],
    create([part, mode]) {
      const fold = readOption(mode, 'ignore_case') ? (text: string) => text.toLowerCase() : String;
      return textBinding((text) => fold(text).includes(fold(part)));
    },
  }),
  extension: defineRule({
    type: 'string',
    parameters: ['...values'],
    create(extensions) {
      const allowed = readExtensions(extensions);
      // Drops the host, the query and the fragment of a URL.
      return stringBinding((text) => allowed.has(extensionOf(text.replace(/^(?:\w+:)?\/\/[^/?#]*|[?#].*/gs, ''))));
    },
  }),

  regex: patternRule(true),
  not_regex: patternRule(false),

  length: defineRule({
    type: 'text',
    parameters: ['length'],
    create: ([count]) => length(...readCountRange(count, count)),
  }),
  length_min: defineRule({ type: 'text', parameters: ['min'], create: ([min]) => length(readCount(min), Infinity) }),
  length_max: defineRule({ type: 'text', parameters: ['max'], create: ([max]) => length(0, readCount(max)) }),
  length_between: defineRule({
    type: 'text',
    parameters: ['min', 'max'],
    create: ([min, max]) => length(...readCountRange(min, max)),
  }),
};
