/** The time that a valid `Date` holds, whichever realm made it. */
export function instantOf(value: unknown): number | undefined {
  if (Object.prototype.toString.call(value) !== '[object Date]') return undefined;
  try {
    const instant = Date.prototype.getTime.call(value);
    return Number.isNaN(instant) ? undefined : instant;
  } catch {
    return undefined;
  }
}

/** What a number or date input that was left untouched gives: `NaN`, or an invalid `Date`. */
export function isInvalidInput(value: unknown): boolean {
  if (typeof value !== 'object') return Number.isNaN(value);
  return Object.prototype.toString.call(value) === '[object Date]' && instantOf(value) === undefined;
}

export function isDate(value: unknown): value is Date {
  return typeof value === 'object' && instantOf(value) !== undefined;
}
