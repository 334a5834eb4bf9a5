// The one door to the code that reads files. Import it only with `import()`, which keeps it out of the core bundle.
// Nothing behind it imports the core's code, since bundlers would make a third chunk of what the two share.
import { readBytes, readPieces, utf16Of } from './bytes';
import type { EncodingCheck } from './encoding';
import type { Pixels } from './image';
import { inspect, WEB_IMAGES } from './inspect';

/** A name is `width`, `height` or `ratio`, alone or after `min_` or `max_`. */
type DimensionLimit = readonly [name: string, text: string, limit: number];

/** A name in the list may be an extension (`csv`) or a media type (`text/csv`, `text/*`). */
export async function hasFormat(file: File, listed: readonly string[]): Promise<boolean> {
  const { extensions, mediaTypes, containerType } = await inspect(file);
  const families = mediaTypes.map((type) => type.replace(/\/.*/, '/*'));
  const names = [...extensions, ...mediaTypes, ...families, containerType];
  return listed.some((name) => names.includes(name));
}

export function isImage(file: File, otherFormats: readonly string[]): Promise<boolean> {
  return hasFormat(file, [...WEB_IMAGES, ...otherFormats]);
}

function isWithin({ width, height }: Pixels, [name, , limit]: DimensionLimit): boolean {
  const actual = name.endsWith('width') ? width : name.endsWith('height') ? height : width / height;
  // Pixels are whole, so a ratio allows for about one of them.
  const tolerance = name.endsWith('ratio') ? 1 / (Math.max((width + height) / 2, height) + 1) : 0;
  const excess = name.startsWith('min_') ? limit - actual : actual - limit;
  return (name.includes('_') ? excess : Math.abs(excess)) <= tolerance;
}

/** A drawing scales to any size, so SVG passes. */
export async function hasDimensions(file: File, limits: readonly DimensionLimit[]): Promise<boolean> {
  const { extensions, pixels } = await inspect(file);
  return pixels ? limits.every((limit) => isWithin(pixels, limit)) : extensions.includes('svg');
}

/** Reads the whole file, a piece at a time. */
export async function hasEncoding(
  file: File,
  name: string,
  checkFor: (name: string) => EncodingCheck,
  signal: AbortSignal | undefined,
): Promise<boolean> {
  const byteOrder = /^\s*utf-16\s*$/i.test(name) ? utf16Of(await readBytes(file, 0, 2)) : undefined;
  const isValid = checkFor(byteOrder ?? name);
  for await (const piece of readPieces(file)) {
    signal?.throwIfAborted();
    if (!isValid(piece, true)) return false;
  }
  return isValid();
}
