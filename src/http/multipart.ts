import { type MultipartError, make, type PartInfo } from 'multipasta';
import { baseName } from '../values/files/upload-name';
import { malformed, quote, type Refusal, tooManyParts } from './answers';
import { parametersOf } from './headers';
import { type BodyLimits, formCounter, limitOf } from './limits';
import { decodeLeniently } from './text';

type Bytes = Uint8Array<ArrayBuffer>;

/** RFC 2046 allows 70. The search for a much longer one can be made slow. */
const MAX_BOUNDARY_LENGTH = 256;

const badMultipart = (fault: string): Refusal => malformed('multipart', fault);

function boundaryOf(contentType: string): string {
  const boundary = parametersOf(contentType).get('boundary');
  if (!boundary) throw badMultipart('its Content-Type has no boundary');
  if (boundary.length > MAX_BOUNDARY_LENGTH) throw badMultipart('its boundary is too long');
  return boundary;
}

/** Browsers write a quote or a line break in a name as a percent escape, and leave any other `%` alone. */
const unescapeName = (name: string): string => name.replace(/%(?:22|0A|0D)/g, decodeURIComponent);

/** `filename*=utf-8''%C3%A9.txt`, which .NET sends beside a plain `filename`, goes before that one. */
function fileNameOf(parameters: ReadonlyMap<string, string>): string | undefined {
  const encoded = /^[\w-]+'[\w-]*'(.+)/.exec(parameters.get('filename*') ?? '')?.[1];
  if (encoded !== undefined) return decodeURIComponent(encoded);
  const plain = parameters.get('filename');
  return plain && unescapeName(plain);
}

function decodeBase64(bytes: Bytes): Bytes {
  const binary = atob(new TextDecoder().decode(bytes));
  const decoded = new Uint8Array(binary.length);
  for (let at = 0; at < binary.length; at++) decoded[at] = binary.charCodeAt(at);
  return decoded;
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
function toEntry(part: PartInfo, bytes: Bytes, place: number): [string, string | File] | undefined {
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
  return [unescapeName(name), new File([content], baseName(fileName), { type: String(type) })];
}

function describe(error: MultipartError, place: number): string {
  if (error._tag === 'InvalidBoundary') return 'its boundary has a character that is not allowed';
  if (error._tag === 'InvalidDisposition') return `part ${place} has no name`;
  return `the headers of part ${place} cannot be read`;
}

/** Reads `multipart/form-data`. The platform's `formData()` refuses much that other servers take. */
export function parseMultipart(bytes: Bytes, contentType: string, limits: BodyLimits): FormData {
  const boundary = boundaryOf(contentType);
  const maxParts = limitOf('parts', limits);
  const count = formCounter(limits);
  const form = new FormData();
  let place = 1;
  let previous: PartInfo | undefined;
  let isClosed = false;
  // The parser goes on after the closing boundary, where nothing counts.
  const parser = make({
    headers: { 'content-type': `multipart/form-data; boundary="${boundary}"` },
    maxParts,
    maxFieldSize: Number.POSITIVE_INFINITY,
    // So that every part comes whole.
    isFile: () => false,
    onFile: () => () => {},
    onField(part, content) {
      if (isClosed) return;
      // For a part that ends inside its headers, the parser repeats the one before.
      if (part === previous) throw badMultipart(`the headers of part ${place} do not end with an empty line`);
      previous = part;
      const entry = toEntry(part, content as Bytes, place);
      place++;
      if (!entry) return;
      count(entry[0]);
      form.append(...entry);
    },
    onError(error) {
      if (isClosed || error._tag === 'EndNotReached') return;
      throw error._tag === 'ReachedLimit' ? tooManyParts(maxParts) : badMultipart(describe(error, place));
    },
    onDone() {
      isClosed = true;
    },
  });
  try {
    parser.write(bytes);
    parser.end();
  } catch (error) {
    if (!(error instanceof URIError)) throw error;
    throw badMultipart(`the filename* of part ${place} is not percent-encoded UTF-8`);
  }
  if (!isClosed) throw badMultipart(`it ends at part ${place} without the closing ${quote(`--${boundary}--`)}`);
  return form;
}
