import type { PartInfo } from 'multipasta';
import { fileHolding } from '../values/files/held';
import { baseName } from '../values/files/upload-name';
import { badMultipart } from './answers';
import { parametersOf } from './headers';
import { decodeLeniently } from './text';

export type Bytes = Uint8Array<ArrayBuffer>;

const BASE64_SLICE = 65_536;

/** Browsers write a quote or a line break in a name as a percent escape, and leave any other `%` alone. */
const unescapeName = (name: string): string => name.replace(/%(?:22|0A|0D)/g, decodeURIComponent);

/** `filename*=utf-8''%C3%A9.txt`, which .NET sends beside a plain `filename`, goes before that one. */
function fileNameOf(parameters: ReadonlyMap<string, string>): string | undefined {
  const encoded = /^[\w-]+'[\w-]*'(.+)/.exec(parameters.get('filename*') ?? '')?.[1];
  if (encoded !== undefined) return decodeURIComponent(encoded);
  const plain = parameters.get('filename');
  return plain && unescapeName(plain);
}

/** Decodes in place, a slice at a time: in one go, it would take three more copies of the content. */
function decodeBase64(bytes: Bytes): Bytes {
  const decoder = new TextDecoder();
  let size = 0;
  let text = '';
  const write = (binary: string): void => {
    for (let at = 0; at < binary.length; at++) bytes[size++] = binary.charCodeAt(at);
  };
  for (let at = 0; at < bytes.length; at += BASE64_SLICE) {
    text += decoder.decode(bytes.subarray(at, at + BASE64_SLICE), { stream: true }).replace(/[\t\n\f\r ]+/g, '');
    // The last group waits for the end, since it alone may have padding.
    const groups = text.slice(0, Math.max(0, text.length - 1) & ~3);
    if (groups.endsWith('=')) throw new SyntaxError('Padding comes before the end.');
    write(atob(groups));
    text = text.slice(groups.length);
  }
  write(atob(text + decoder.decode()));
  return bytes.subarray(0, size);
}

function contentOf({ headers }: PartInfo, bytes: Bytes, place: number): Bytes {
  if (String(headers['content-transfer-encoding']).toLowerCase() !== 'base64') return bytes;
  try {
    return decodeBase64(bytes);
  } catch {
    throw badMultipart(`part ${place} is not the base64 that it claims to be`);
  }
}

/** A part as a form's entry. One with no `Content-Disposition` is no field, and is passed over as PHP does. */
export function toEntry(part: PartInfo, bytes: Bytes, place: number): [string, string | File] | undefined {
  const { 'content-disposition': disposition, 'content-type': type = 'text/plain' } = part.headers;
  if (disposition === undefined) return undefined;
  if (typeof disposition !== 'string') throw badMultipart(`part ${place} has two Content-Disposition headers`);
  // The parser's own reading gives up on the whole header for a name such as `tags[]` with no quotes.
  const parameters = parametersOf(disposition);
  const name = parameters.get('name');
  if (name === undefined) throw badMultipart(`part ${place} has no name`);
  const fileName = fileNameOf(parameters);
  const content = contentOf(part, bytes, place);
  if (fileName === undefined) return [unescapeName(name), decodeLeniently(content, part.contentTypeParameters.charset)];
  // A file input left unfilled is absent, and a page may have thousands.
  if (fileName === '' && content.length === 0) return undefined;
  return [unescapeName(name), fileHolding(content, baseName(fileName), String(type))];
}
