import { RulepipeError } from '../errors';
import { malformed, tooLarge, unsupportedEncoding, unsupportedType } from './answers';
import type { Incoming } from './incoming';
import { parseMultipart } from './multipart';
import { decodeForm, decodeText } from './text';

/** The most bytes that a body of each kind may have. */
export interface BodyLimits {
  /** Default 1 MB. */
  json?: number | undefined;
  /** For URL-encoded forms. Default 1 MB. */
  form?: number | undefined;
  /** For all files and fields together. Default 25 MB. */
  multipart?: number | undefined;
  /** Not bytes: how many files and fields a multipart body may have. Default 10,000. */
  parts?: number | undefined;
}

type BodyKind = Exclude<keyof BodyLimits, 'parts'>;

const MEGABYTE = 1024 * 1024;
const DEFAULT_LIMITS = { json: MEGABYTE, form: MEGABYTE, multipart: 25 * MEGABYTE, parts: 10_000 };

/** A limit such as `'1mb'` would otherwise be no limit at all. */
export function checkLimits(limits: BodyLimits): void {
  for (const [kind, limit] of Object.entries(limits)) {
    if (kind in DEFAULT_LIMITS && (limit === undefined || (typeof limit === 'number' && limit >= 0))) continue;
    throw new RulepipeError('The "limits" option takes numbers: json, form and multipart in bytes, and parts.');
  }
}

export function kindOf(contentType = ''): BodyKind | undefined {
  const type = contentType.replace(/;.*/s, '').trim().toLowerCase();
  if (type === 'application/json' || /^[^/]+\/.+\+json$/.test(type)) return 'json';
  if (type === 'application/x-www-form-urlencoded') return 'form';
  return type === 'multipart/form-data' ? 'multipart' : undefined;
}

/** Refuses a body that has reached this size. Only an empty one may be of an unknown kind. */
export function checkSize(size: number, kind: BodyKind | undefined, limits: BodyLimits): void {
  if (!kind && size > 0) throw unsupportedType();
  const limit = kind ? (limits[kind] ?? DEFAULT_LIMITS[kind]) : 0;
  if (size > limit) throw tooLarge(limit);
}

/** Copies into one buffer, since a list of one-byte chunks would take far more memory than the limit says. */
async function collect(
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  check: (size: number) => void,
): Promise<Uint8Array<ArrayBuffer>> {
  let bytes = new Uint8Array(0);
  let size = 0;
  for await (const chunk of chunks) {
    check(size + chunk.length);
    if (size + chunk.length > bytes.length) {
      const grown = new Uint8Array(Math.max(size + chunk.length, size * 2));
      grown.set(bytes);
      bytes = grown;
    }
    bytes.set(chunk, size);
    size += chunk.length;
  }
  return bytes.subarray(0, size);
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw malformed();
  }
}

function parse(bytes: Uint8Array<ArrayBuffer>, contentType: string, limits: BodyLimits): unknown {
  const kind = kindOf(contentType);
  if (kind === 'multipart') return parseMultipart(bytes, contentType, limits.parts ?? DEFAULT_LIMITS.parts);
  const charset = /;\s*charset="?([^";\s]+)/i.exec(contentType)?.[1] ?? 'utf-8';
  const text = decodeText(bytes, charset);
  if (text === '') return undefined;
  return kind === 'json' ? parseJson(text) : decodeForm(text, charset);
}

/** Reads a body and parses it. It stops at the first chunk past the limit, whatever `Content-Length` says. */
export async function readChunks(
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  { header }: Pick<Incoming, 'header'>,
  limits: BodyLimits,
): Promise<unknown> {
  const contentType = header('content-type') ?? '';
  const kind = kindOf(contentType);
  const isCompressed = !/^(?:identity)?$/i.test(header('content-encoding') ?? '');
  const check = (size: number): void => {
    if (isCompressed && size > 0) throw unsupportedEncoding();
    checkSize(size, kind, limits);
  };
  check(Number(header('content-length')));
  const bytes = await collect(chunks, check);
  return bytes.length === 0 ? undefined : parse(bytes, contentType, limits);
}
