// Users' casts, mappings and defaults see data from outside, so what they throw is an error of the data.
// The exception is kept as well, for it may as easily be a mistake in the function.

import type { Check } from '../definitions/check';
import type { Site } from '../definitions/site';
import type { Origin } from './state';
import { originOf } from './state';

export function attempt(call: () => unknown, origin: Origin | undefined, key = ''): unknown {
  try {
    return call();
  } catch (error) {
    if (origin) origin.thrown = (origin.thrown ?? new Map()).set(key, error);
    return undefined;
  }
}

/** Hands what was thrown for a field to the failure of its `cast` rule. */
export function thrownAt({ root }: Site, key: string): Check['capture'] {
  return (_, at) => originOf(at.read(root))?.thrown?.get(key);
}
