import { isPlainObject } from './containers';
import { isInvalidInput } from './instant';

export function isFile(value: unknown): value is File {
  return typeof value === 'object' && typeof File === 'function' && value instanceof File;
}

/** Known by its tag, since only browsers have the class. */
export function isFileList(value: unknown): value is FileList {
  return (
    typeof value === 'object' &&
    (value as { [Symbol.toStringTag]?: unknown } | null)?.[Symbol.toStringTag] === 'FileList'
  );
}

/** A browser sends such an input with no name. Bun reads that as none at all, and Next.js makes one up. */
function isUnfilledUpload(value: unknown): boolean {
  if (!isFile(value)) return isFileList(value) && value.length === 0;
  const { size, name, type } = value;
  return size === 0 && (!name || name === 'undefined' || (name === 'blob' && type === 'application/octet-stream'));
}

/** Space, tab, LF, VT and CR: what PHP trims, less NUL. */
export function isBlankText(text: string): boolean {
  return !(text.charCodeAt(0) > 32 || /[^ \t\n\v\r]/.test(text));
}

/** What a form sends for an input left unfilled: blank text, or no file. */
export function isBlank(value: unknown): boolean {
  return typeof value === 'string' ? isBlankText(value) : typeof value === 'object' && isUnfilledUpload(value);
}

export function isFilled(value: unknown): boolean {
  if (typeof value === 'string') return !isBlankText(value);
  if (typeof value !== 'object' || value === null) return value !== undefined && value !== null && !Number.isNaN(value);
  if (Array.isArray(value)) return value.length > 0;
  if (!isPlainObject(value)) return !isBlank(value) && !isInvalidInput(value);
  for (const key in value) if (value[key] !== undefined && Object.hasOwn(value, key)) return true;
  return false;
}

export function isEmpty(value: unknown): boolean {
  return !isFilled(value);
}
