import type { Check } from '../../definitions/check';
import type { Definition } from '../../definitions/definition';
import { textCheck } from './text';

export function matching(pattern: RegExp, wanted: boolean): Check {
  return textCheck((text) => {
    pattern.lastIndex = 0;
    try {
      return pattern.test(text) === wanted;
    } catch {
      // The engine ran out of stack on a very long text, which proves neither answer.
      return false;
    }
  });
}

/** It works on a copy, so that the caller's `lastIndex` is never touched. */
export function defineByRegExp(pattern: RegExp): Definition {
  const copy = new RegExp(pattern);
  return { type: 'text', parameters: ['...pattern?'], compile: () => matching(copy, true) };
}
