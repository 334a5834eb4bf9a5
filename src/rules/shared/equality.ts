import type { Cursor } from '../../definitions/reference';
import { createNumbering } from '../../values/equality';

/** One for a whole walk, so that a value is read once, however many rows or levels of a tree compare it. */
export const numberingAt = (at: Cursor): ((value: unknown) => number) =>
  at.remember(createNumbering, undefined, createNumbering);

/** A strict and deep comparison. */
export function isEqual(value: unknown, other: unknown, at: Cursor): boolean {
  if (typeof value !== 'object' || typeof other !== 'object') return value === other;
  const numberOf = numberingAt(at);
  return numberOf(value) === numberOf(other);
}
