import { isPlainObject } from './containers';

export function isFile(value: unknown): value is File {
  return typeof value === 'object' && value instanceof File;
}

/** Space, tab, LF, VT and CR: what PHP trims, less NUL. */
export function isBlankText(text: string): boolean {
  return !(text.charCodeAt(0) > 32 || /[^ \t\n\v\r]/.test(text));
}

/** What a form sends for an input left unfilled: blank text, or a file with no name and no bytes. */
export function isBlank(value: unknown): boolean {
  return typeof value === 'string' ? isBlankText(value) : isFile(value) && value.name === '' && value.size === 0;
}

export function isFilled(value: unknown): boolean {
  if (typeof value === 'string') return !isBlankText(value);
  if (value === undefined || value === null) return false;
  if (Array.isArray(value)) return value.length > 0;
  if (!isPlainObject(value)) return !isBlank(value);
  for (const key in value) if (value[key] !== undefined && Object.hasOwn(value, key)) return true;
  return false;
}

export function isEmpty(value: unknown): boolean {
  return !isFilled(value);
}
