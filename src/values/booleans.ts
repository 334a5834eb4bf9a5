export function isAccepted(value: unknown): boolean {
  return value === true || value === 1 || value === '1' || value === 'true' || value === 'yes' || value === 'on';
}

export function isDeclined(value: unknown): boolean {
  return value === false || value === 0 || value === '0' || value === 'false' || value === 'no' || value === 'off';
}

/** The boolean that a value spells, in any letter case. */
export function asBoolean(value: unknown): boolean | undefined {
  const spelling = typeof value === 'string' && value.length <= 5 ? value.toLowerCase() : value;
  return isAccepted(spelling) || (isDeclined(spelling) ? false : undefined);
}
