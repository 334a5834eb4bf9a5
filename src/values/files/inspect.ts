import { type FileTypeResult, fileTypeFromBlob, fileTypeFromBuffer } from 'file-type/core';
import { readBytes, toByteText, utf16Of } from './bytes';
import { compoundFormatOf } from './compound';
import { type Format, signedFormat, textFormat } from './formats';
import { measureImage, type Pixels } from './image';
import { isSvg, readAsText } from './text';
import { listZip, officeFormatOf } from './zip';

export interface Inspection extends Format {
  readonly pixels?: Pixels | undefined;
}

/** What `image` takes. Each must have a size and be whole, to count as its format. */
export const WEB_IMAGES: readonly string[] = ['jpg', 'png', 'gif', 'bmp', 'webp', 'avif', 'heic'];

/** Signatures that text can truly have. Any other is chance, as in a table whose first cell is `BMI` or `MZ`. */
const TEXT_SIGNATURES: readonly string[] = ['pdf', 'rtf', 'ps', 'eps', 'ics', 'vcf', 'vtt'];

const EMPTY: Format = { extensions: [], mediaTypes: ['application/x-empty'] };
const UNKNOWN_TEXT: Format = { extensions: [], mediaTypes: ['text/plain'] };
const UNKNOWN_BINARY: Format = { extensions: ['bin'], mediaTypes: ['application/octet-stream'] };

const inspections = new WeakMap<File, Promise<Inspection>>();

/** Parsers throw on broken content, which is a verdict. A file that cannot be read is none, so that error goes on. */
function unlessBroken<T>(reading: Promise<T>): Promise<T | undefined> {
  return reading.catch((error: unknown) => {
    if (error instanceof DOMException) throw error;
    return undefined;
  });
}

async function inspectText(file: File, text: string): Promise<Format> {
  const found = await unlessBroken(fileTypeFromBuffer(new TextEncoder().encode(text)));
  if (found && TEXT_SIGNATURES.includes(found.ext)) return signedFormat(found.ext, found.mime);
  const named = textFormat(file.name);
  return named && (!named.extensions.includes('svg') || isSvg(text)) ? named : UNKNOWN_TEXT;
}

/** `file-type` gets the whole file only for zip, TIFF and ASF, in which it seeks. It would read gzip to the end. */
async function findSignature(file: File, head: Uint8Array): Promise<FileTypeResult | undefined> {
  const start = toByteText(head.subarray(0, 3));
  if (/^(?:PK|II|MM|0&)/.test(start)) return fileTypeFromBlob(file);
  if (start !== 'ID3') return fileTypeFromBuffer(head);
  // Audio comes after this tag, which may hold a large picture.
  const tagLength = 10 + head.subarray(6, 10).reduce((length, byte) => length * 128 + byte, 0);
  return fileTypeFromBuffer(await readBytes(file, tagLength));
}

async function inspectBinary(file: File, head: Uint8Array): Promise<Inspection | undefined> {
  const found = await findSignature(file, head);
  // The byte-order mark of broken UTF-16, or of UTF-32, is also how a frame of MPEG audio starts.
  if (!found || (found.ext === 'mp1' && utf16Of(head))) return undefined;
  const format = signedFormat(found.ext, found.mime);
  if (found.ext === 'cfb') return signedFormat((await compoundFormatOf(file)) ?? 'cfb', found.mime);
  if (head[0] === 0x50 && head[1] === 0x4b) {
    const names = await listZip(file);
    const office = names && found.ext === 'zip' && officeFormatOf(names);
    return office ? signedFormat(office) : names && format;
  }
  if (!found.mime.startsWith('image/')) return format;
  const pixels = await unlessBroken(measureImage(file, found.ext, head));
  const needsSize = format.extensions.some((extension) => WEB_IMAGES.includes(extension));
  return needsSize && !pixels ? undefined : { ...format, pixels };
}

async function inspectAfresh(file: File): Promise<Inspection> {
  if (file.size === 0) return EMPTY;
  const head = await readBytes(file, 0);
  const text = readAsText(head);
  if (text !== undefined) return inspectText(file, text);
  return (await unlessBroken(inspectBinary(file, head))) ?? UNKNOWN_BINARY;
}

/** What a file holds. A `File` never changes, so all the rules that ask share one reading. */
export function inspect(file: File): Promise<Inspection> {
  const inspection = inspections.get(file) ?? inspectAfresh(file);
  inspections.set(file, inspection);
  return inspection;
}
