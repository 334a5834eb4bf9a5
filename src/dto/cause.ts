// Users' casts, mappings and defaults see data from outside, so what they throw is an error of the data.
// The exception is kept as well, for it may as easily be a mistake in the function.

import type { ParseResult } from '../api/schema';
import type { ErrorList } from '../messages/error-list';
import type { Failure } from '../messages/failure';
import { ValidationError } from '../messages/validation-error';
import type { Check } from '../rules/check';
import type { Site } from '../rules/site';
import { originOf } from './state';

export function attempt(call: () => unknown, thrown: Map<string, unknown> | undefined, key = ''): unknown {
  try {
    return call();
  } catch (error) {
    thrown?.set(key, error);
    return undefined;
  }
}

/** Hands what was thrown for a field to the failure of its `cast` rule. */
export function thrownAt({ root }: Site, key: string): Check['capture'] {
  return (_, at) => originOf(at.read(root))?.thrown.get(key);
}

/** The data, or else a `ValidationError` whose `cause` is the first exception behind its errors. */
export function unwrap(result: ParseResult<unknown>): unknown {
  if (result.success) return result.data;
  const error = new ValidationError(result.errors);
  const { entries } = (result.errors as unknown as { list: ErrorList }).list;
  const cause = entries
    .map((entry) => (entry.rule === 'cast' ? (entry as Partial<Failure>).facts?.().captured : undefined))
    .find((thrown) => thrown !== undefined);
  // As on any error, it is not enumerable, and so stays out of JSON for a client.
  throw cause === undefined
    ? error
    : Object.defineProperty(error, 'cause', { value: cause, writable: true, configurable: true });
}
