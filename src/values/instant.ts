/** What a `Date` of any realm holds, which is `NaN` if it is invalid. */
function timeOf(value: unknown): number | undefined {
  try {
    // Asking the tag first spares all other objects an exception.
    return Object.prototype.toString.call(value) === '[object Date]' ? Date.prototype.getTime.call(value) : undefined;
  } catch {
    return NaN;
  }
}

/** The time that a valid `Date` holds. */
export function instantOf(value: unknown): number | undefined {
  const time = timeOf(value);
  return Number.isNaN(time) ? undefined : time;
}

/** What a number or date input that was left untouched gives: `NaN`, or an invalid `Date`. */
export function isInvalidInput(value: unknown): boolean {
  return Number.isNaN(typeof value === 'object' ? timeOf(value) : value);
}

export function isDate(value: unknown): value is Date {
  return typeof value === 'object' && Number.isFinite(timeOf(value));
}
