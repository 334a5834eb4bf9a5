import { RulepipeError } from '../errors';
import { fileHolding } from '../values/files/held';
import { baseName } from '../values/files/upload-name';
import { tooLarge } from './answers';

/** What `@fastify/multipart` puts in the body for a field or a file, under `attachFieldsToBody: true`. */
interface Part {
  readonly fieldname: string;
  /** The body that holds it. */
  readonly fields?: Record<string, unknown>;
  readonly value?: unknown;
  readonly valueTruncated?: boolean;
  readonly filename?: string;
  readonly mimetype?: string;
  readonly file?: { readonly truncated?: boolean; readonly bytesRead?: number };
  toBuffer?(): Promise<Uint8Array<ArrayBuffer>>;
}

/** A part holds the body that holds it. No client can send such a cycle, even in a field of JSON. */
function isPart(value: unknown): value is Part {
  const part = value as Part | undefined;
  const held = typeof part?.fieldname === 'string' ? part.fields?.[part.fieldname] : undefined;
  return held !== undefined && (Array.isArray(held) ? held[0]?.fields === part?.fields : held === part);
}

async function contentOf(part: Part): Promise<unknown> {
  // The plugin can cut a value short without an error, and half a value must not pass for the whole.
  if (part.valueTruncated || part.file?.truncated) throw tooLarge();
  // An `onFile` handler may have put a value of its own in the file's place.
  if (!part.toBuffer || (part.value !== undefined && !(part.value instanceof Uint8Array))) return part.value;
  const bytes = (part.value as Uint8Array<ArrayBuffer> | undefined) ?? (await part.toBuffer());
  if (bytes.length === 0 && part.file?.bytesRead) {
    throw new RulepipeError('An upload has no content to check. In onFile, call part.toBuffer() or set part.value.');
  }
  return fileHolding(bytes, baseName(part.filename ?? ''), part.mimetype);
}

async function unwrap(value: unknown): Promise<unknown> {
  if (isPart(value)) return contentOf(value);
  if (!(value instanceof Uint8Array)) return value;
  // Under `attachFieldsToBody: 'keyValues'` a file is its bytes alone, so one with none is an input left unfilled.
  return fileHolding(value as Uint8Array<ArrayBuffer>, value.length > 0 ? 'blob' : '');
}

/** The fields of a multipart body, with what `@fastify/multipart` made of each turned into its text or its `File`. */
export async function unwrapParts(body: object): Promise<[string, unknown][]> {
  const fields = Object.entries(body);
  const isWrapped = (value: unknown): boolean => isPart(value) || value instanceof Uint8Array;
  for (const field of fields) {
    const [, value] = field;
    if (isWrapped(value)) field[1] = await unwrap(value);
    // `Object.values` skips holes, of which multer's arrays may have a billion.
    else if (Array.isArray(value) && Object.values(value).some(isWrapped))
      field[1] = await Promise.all(value.map(unwrap));
  }
  return fields;
}
