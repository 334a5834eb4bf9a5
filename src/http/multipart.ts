import { type MultipartError, make, type PartInfo } from 'multipasta';
import { badMultipart, headersTooLarge, quote, tooManyParts } from './answers';
import { Form } from './form';
import { parametersOf } from './headers';
import { type BodyLimits, limitOf, maxHeaderSize } from './limits';
import { type Bytes, toEntry } from './multipart-entry';

/** RFC 2046 allows 70. The search for a much longer one can be made slow. */
const MAX_BOUNDARY_LENGTH = 256;
/** The parser skips this many empty parts in about a tenth of a second. */
const HARMLESS_PARTS = 700_000;

function boundaryOf(contentType: string): string {
  const boundary = parametersOf(contentType).get('boundary');
  if (!boundary) throw badMultipart('its Content-Type has no boundary');
  if (boundary.length > MAX_BOUNDARY_LENGTH) throw badMultipart('its boundary is too long');
  return boundary;
}

function describe(error: MultipartError, place: number): string {
  if (error._tag === 'InvalidBoundary') return 'its boundary has a character that is not allowed';
  if (error._tag === 'InvalidDisposition') return `part ${place} has no name`;
  return `the headers of part ${place} cannot be read`;
}

/** The parser skips a part of no bytes without counting it, and a short boundary leaves room for millions of those. */
function checkEmptyParts(bytes: Bytes, boundary: string, maxParts: number): void {
  const delimiter = new TextEncoder().encode(`\r\n--${boundary}`);
  if (bytes.length / delimiter.length <= HARMLESS_PARTS) return;
  let delimiters = 0;
  // Horspool's search: the byte under the delimiter's end says how far it can move on.
  const last = delimiter.length - 1;
  const moves = new Uint16Array(256).fill(delimiter.length);
  for (let at = 0; at < last; at++) moves[delimiter[at] as number] = last - at;
  for (let at = 0; at + last < bytes.length; at += moves[bytes[at + last] as number] as number) {
    let matched = 0;
    while (matched < delimiter.length && bytes[at + matched] === delimiter[matched]) matched++;
    if (matched === delimiter.length && ++delimiters > maxParts + HARMLESS_PARTS) throw tooManyParts(maxParts);
  }
}

/** Thrown to stop the parser, which would go on past the closing boundary. */
const CLOSED = Symbol('closed');

/** Calls back with each part in turn, and its place from 1. */
function forEachPart(
  bytes: Bytes,
  boundary: string,
  maxParts: number,
  onPart: (part: PartInfo, content: Bytes, place: number) => void,
): void {
  checkEmptyParts(bytes, boundary, maxParts);
  let place = 1;
  let previous: PartInfo | undefined;
  const parser = make({
    headers: { 'content-type': `multipart/form-data; boundary="${boundary}"` },
    maxParts,
    maxFieldSize: Number.POSITIVE_INFINITY,
    // So that every part comes whole.
    isFile: () => false,
    onFile: () => () => {},
    onField(part, content) {
      // For a part that ends inside its headers, the parser repeats the one before.
      if (part === previous) throw badMultipart(`the headers of part ${place} do not end with an empty line`);
      previous = part;
      onPart(part, content as Bytes, place);
      place++;
    },
    onError(error) {
      if (error._tag === 'EndNotReached') return;
      throw error._tag === 'ReachedLimit' ? tooManyParts(maxParts) : badMultipart(describe(error, place));
    },
    onDone() {
      throw CLOSED;
    },
  });
  // The parser copies the first bytes that it is given, so the opening boundary goes alone.
  const opening = `--${boundary}`;
  const cut = String.fromCharCode(...bytes.subarray(0, opening.length)) === opening ? opening.length : bytes.length;
  try {
    parser.write(bytes.subarray(0, cut));
    parser.write(bytes.subarray(cut));
    parser.end();
  } catch (error) {
    if (error === CLOSED) return;
    throw error instanceof URIError
      ? badMultipart(`the filename* of part ${place} is not percent-encoded UTF-8`)
      : error;
  }
  throw badMultipart(`it ends at part ${place} without the closing ${quote(`${opening}--`)}`);
}

/** Reads `multipart/form-data`. The platform's `formData()` refuses much that other servers take. */
export function parseMultipart(bytes: Bytes, contentType: string, limits: BodyLimits): Form {
  const headerLimit = maxHeaderSize(limits);
  const form = new Form(limits);
  let headerSize = 0;
  forEachPart(bytes, boundaryOf(contentType), limitOf('parts', limits), (part, content, place) => {
    for (const [name, values] of Object.entries(part.headers)) {
      for (const value of typeof values === 'string' ? [values] : values) headerSize += `${name}: ${value}\r\n`.length;
    }
    if (headerSize > headerLimit) throw headersTooLarge(headerLimit);
    const entry = toEntry(part, content, place);
    if (entry) form.add(...entry);
  });
  return form;
}
