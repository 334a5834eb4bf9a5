import type { FileTypeResult } from 'file-type/core';
import { readBytes, toByteText, utf16Of } from './bytes';
import { compoundFormatOf } from './compound';
import { type Format, signedFormat, soundFormat } from './formats';
import { measureImage, type Pixels } from './image';
import { findSignature, signatureOf, unlessBroken } from './signature';
import { readAsText } from './text';
import { textFormatOf } from './text-format';
import { isSoundOnly } from './tracks';
import { zipFormatOf } from './zip';

export interface Inspection extends Format {
  readonly pixels?: Pixels | undefined;
}

/** What `image` takes. Each must have a size and be whole, to count as its format. */
export const WEB_IMAGES: readonly string[] = ['jpg', 'png', 'gif', 'bmp', 'webp', 'avif', 'heic'];

/** Signatures that text can truly have. Any other is chance, as in a table whose first cell is `BMI` or `MZ`. */
const TEXT_SIGNATURES: readonly string[] = ['pdf', 'rtf', 'ps', 'eps', 'ics', 'vcf', 'vtt'];
const SIGNATURE_LENGTH = 256;

/** Readers of PDF look past blank lines, which a careless server script puts first. */
const PDF_START = /^(?:ï»¿)?[\0\t-\r ]*%PDF-\d/;
const PDF_START_LENGTH = 1024;

/** An entry, the end of an empty archive, and the mark of a split one. */
const ZIP_STARTS = ['PK\x03\x04', 'PK\x05\x06', 'PK\x07\x08'];

const EMPTY: Format = { extensions: [], mediaTypes: ['application/x-empty'] };
const UNKNOWN_BINARY: Format = { extensions: ['bin'], mediaTypes: ['application/octet-stream'] };

const inspections = new WeakMap<File, Promise<Inspection>>();

async function inspectText(file: File, text: string, isWhole: boolean): Promise<Format> {
  const start = new Uint8Array(Math.min(text.length, SIGNATURE_LENGTH));
  for (let at = 0; at < start.length; at++) start[at] = text.charCodeAt(at);
  const found = await unlessBroken(signatureOf(start));
  if (found && TEXT_SIGNATURES.includes(found.ext)) return signedFormat(found.ext, found.mime);
  return textFormatOf(file.name, text, isWhole);
}

async function inspectImage(file: File, head: Uint8Array, found: FileTypeResult): Promise<Inspection | undefined> {
  const format = signedFormat(found.ext, found.mime);
  const pixels = await unlessBroken(measureImage(file, found.ext, head));
  const needsSize = format.extensions.some((extension) => WEB_IMAGES.includes(extension));
  return needsSize && !pixels ? undefined : { ...format, pixels };
}

async function inspectBinary(file: File, head: Uint8Array): Promise<Inspection | undefined> {
  const found = await unlessBroken(findSignature(file, head));
  // An archive's directory can be read even where its first entries cannot be inflated.
  if (ZIP_STARTS.includes(toByteText(head.subarray(0, 4))))
    return zipFormatOf(file, signedFormat(found?.ext ?? 'zip', found?.mime));
  // The byte-order mark of broken UTF-16, or of UTF-32, is also how a frame of MPEG audio starts.
  if (!found || (found.ext === 'mp1' && utf16Of(head))) return undefined;
  if (found.ext === 'cfb') return signedFormat((await compoundFormatOf(file)) ?? 'cfb', found.mime);
  if (found.mime.startsWith('image/')) return inspectImage(file, head, found);
  const sound = soundFormat(found.ext, found.mime);
  return sound && (await unlessBroken(isSoundOnly(file, head))) ? sound : signedFormat(found.ext, found.mime);
}

async function inspectAfresh(file: File): Promise<Inspection> {
  if (file.size === 0) return EMPTY;
  const head = await readBytes(file, 0);
  if (PDF_START.test(toByteText(head.subarray(0, PDF_START_LENGTH)))) return signedFormat('pdf', 'application/pdf');
  const text = readAsText(head);
  if (text !== undefined) return inspectText(file, text, head.length === file.size);
  return (await unlessBroken(inspectBinary(file, head))) ?? UNKNOWN_BINARY;
}

/** What a file holds. A `File` never changes, so all the rules that ask share one reading. */
export function inspect(file: File): Promise<Inspection> {
  const inspection = inspections.get(file) ?? inspectAfresh(file);
  inspections.set(file, inspection);
  return inspection;
}
