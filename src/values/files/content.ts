// The one door to the code that reads files. Import it only with `import()`, which keeps it out of the core bundle.
import { readBytes, utf16Of, WINDOW } from './bytes';
import { encodingCheck } from './encoding';
import type { Pixels } from './image';
import { inspect, WEB_IMAGES } from './inspect';
import { isRefusedScript } from './scripts';

/** A name is `width`, `height` or `ratio`, alone or after `min_` or `max_`. */
type DimensionLimit = readonly [name: string, text: string, limit: number];

export async function hasFormat(file: File, listed: readonly string[]): Promise<boolean> {
  return !isRefusedScript(file, listed) && (await inspect(file)).extensions.some((name) => listed.includes(name));
}

export async function hasMediaType(file: File, listed: readonly string[]): Promise<boolean> {
  const isListed = (type: string): boolean => listed.includes(type) || listed.includes(type.replace(/\/.*/, '/*'));
  return !isRefusedScript(file, listed) && (await inspect(file)).mediaTypes.some(isListed);
}

export function isImage(file: File, allowsSvg: boolean): Promise<boolean> {
  return hasFormat(file, allowsSvg ? [...WEB_IMAGES, 'svg'] : WEB_IMAGES);
}

function isWithin({ width, height }: Pixels, [name, , limit]: DimensionLimit): boolean {
  const actual = name.endsWith('width') ? width : name.endsWith('height') ? height : width / height;
  if (name.startsWith('min_')) return actual >= limit;
  if (name.startsWith('max_')) return actual <= limit;
  // Pixels are whole, so an exact ratio allows for about one of them.
  const tolerance = name === 'ratio' ? 1 / (Math.max((width + height) / 2, height) + 1) : 0;
  return Math.abs(actual - limit) <= tolerance;
}

/** A drawing scales to any size, so SVG passes. */
export async function hasDimensions(file: File, limits: readonly DimensionLimit[]): Promise<boolean> {
  const { extensions, pixels } = await inspect(file);
  return pixels ? limits.every((limit) => isWithin(pixels, limit)) : extensions.includes('svg');
}

/** Reads the whole file, a window at a time. */
export async function hasEncoding(file: File, name: string, signal: AbortSignal | undefined): Promise<boolean> {
  const byteOrder = /^\s*utf-16\s*$/i.test(name) ? utf16Of(await readBytes(file, 0, 2)) : undefined;
  const isValid = encodingCheck(byteOrder ?? name);
  for (let start = 0; start < file.size; start += WINDOW) {
    signal?.throwIfAborted();
    if (!isValid(await readBytes(file, start), true)) return false;
  }
  return isValid();
}
