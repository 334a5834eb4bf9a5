import type { Kind } from '../definitions/check';
import type { Cursor } from '../definitions/reference';
import { isRecord } from '../values/containers';
import { readNumeral } from '../values/decimal';
import { isBlankText, isFilled } from '../values/emptiness';
import { countCodePoints } from '../values/text';
import type { CompiledRule } from './compiled-rule';

/** All of a field's guards for one kind of value, merged. A value within them passes every rule that has a guard. */
export interface FastPath {
  readonly kind: Kind;
  min: number;
  max: number;
  integer: boolean;
  filled: boolean;
  oneOf: ReadonlySet<string> | undefined;
  pattern: RegExp | undefined;
  /** The rules that have no guard for this kind, and must be run. */
  readonly unguarded: CompiledRule[];
}

export function buildFastPath(kind: Kind, rules: readonly CompiledRule[]): FastPath {
  const path: FastPath = {
    kind,
    min: -Number.MAX_VALUE,
    max: Number.MAX_VALUE,
    integer: false,
    filled: false,
    oneOf: undefined,
    pattern: undefined,
    unguarded: [],
  };
  for (const rule of rules) {
    const limits = rule.check.guard?.[kind];
    if (!limits || (limits.oneOf && path.oneOf) || (limits.pattern && path.pattern)) {
      path.unguarded.push(rule);
      // Users' code is not called for a blank.
      path.filled ||= !rule.test && kind === 'string';
      continue;
    }
    path.min = Math.max(path.min, limits.min ?? path.min);
    path.max = Math.min(path.max, limits.max ?? path.max);
    path.integer ||= limits.integer ?? false;
    path.filled ||= limits.filled ?? false;
    path.oneOf ??= limits.oneOf;
    path.pattern ??= limits.pattern;
  }
  return path;
}

/** A code point takes one or two units, so text of this length has `min` of them without being counted. */
export function lengthSureToHave(min: number): number {
  return 2 * Math.ceil(min) - 1;
}

function isTextWithin(path: FastPath, text: string): boolean {
  return (
    text.length <= path.max &&
    (path.min <= 0 || text.length >= lengthSureToHave(path.min) || countCodePoints(text) >= path.min) &&
    !(path.filled && isBlankText(text)) &&
    (path.oneOf === undefined || path.oneOf.has(text)) &&
    (path.pattern === undefined || path.pattern.test(text))
  );
}

function isNumberWithin(path: FastPath, number: number): boolean {
  return number >= path.min && number <= path.max && (!path.integer || Number.isSafeInteger(number));
}

export function isWithinLimits(path: FastPath, value: unknown): boolean {
  const { kind } = path;
  if (typeof value === 'string') {
    return kind === 'string'
      ? isTextWithin(path, value)
      : kind === 'numeral' && isNumberWithin(path, readNumeral(value));
  }
  if (typeof value === 'number') return kind === 'number' && isNumberWithin(path, value);
  if (Array.isArray(value)) return kind === 'list' && isNumberWithin(path, value.length);
  if (kind === 'record') return isRecord(value) && (!path.filled || isFilled(value));
  return kind === 'boolean' && typeof value === 'boolean';
}

/** Whether a value passes all the field's rules, as far as that can be told without calling users' code. */
export function takesFastPath(path: FastPath, value: unknown, at: Cursor): boolean {
  if (!isWithinLimits(path, value)) return false;
  for (const { test } of path.unguarded) if (!test?.(value, at)) return false;
  return true;
}
