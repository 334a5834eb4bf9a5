import { malformed, unsupportedEncoding } from './answers';
import { parametersOf, type ReadHeader } from './headers';
import { checkJsonText } from './json-containers';
import { type BodyKind, type BodyLimits, checkSize, limitOf } from './limits';
import { parseMultipart } from './multipart';
import { decodeText } from './text';
import { parseUrlEncoded } from './url-encoded';

type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** Steep, since each outgrown buffer is garbage, while the unused end of a large one takes no memory. */
const GROWTH = 8;
const MAX_LEAP = 64 * 1024 * 1024;

export function kindOf(contentType = ''): BodyKind | undefined {
  const type = contentType.replace(/;.*/s, '').trim().toLowerCase();
  if (type === 'application/json' || /^[^/]+\/.+\+json$/.test(type)) return 'json';
  if (type === 'application/x-www-form-urlencoded') return 'form';
  return type === 'multipart/form-data' ? 'multipart' : undefined;
}

/** Room for a body that has outgrown `size`. It takes all that is expected early, so that no large buffer is outgrown. */
function roomAfter(size: number, expected: number): number {
  const isNear = expected <= size * GROWTH * GROWTH && expected <= MAX_LEAP;
  return isNear ? expected : Math.min(size * GROWTH, expected);
}

/** Copies into one buffer, since a list of one-byte chunks would take far more memory than the limit says. */
async function collect(
  chunks: Chunks,
  stated: number,
  limit: number,
  check: (size: number) => void,
): Promise<Uint8Array<ArrayBuffer>> {
  let bytes = new Uint8Array(0);
  let size = 0;
  for await (const chunk of chunks) {
    check(size + chunk.length);
    if (size + chunk.length > bytes.length) {
      const expected = size + chunk.length <= stated ? stated : limit;
      const grown = new Uint8Array(Math.max(size + chunk.length, roomAfter(size, expected)));
      grown.set(bytes);
      bytes = grown;
    }
    bytes.set(chunk, size);
    size += chunk.length;
  }
  return bytes.subarray(0, size);
}

function parseJson(text: string, limits: BodyLimits): unknown {
  checkJsonText(text, limits);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw malformed('JSON', (error as Error).message);
  }
}

function parse(bytes: Uint8Array<ArrayBuffer>, contentType: string, limits: BodyLimits): unknown {
  const kind = kindOf(contentType);
  if (kind === 'multipart') return parseMultipart(bytes, contentType, limits);
  const charset = parametersOf(contentType).get('charset') || 'utf-8';
  const text = decodeText(bytes, charset);
  if (text === '') return undefined;
  return kind === 'json' ? parseJson(text, limits) : parseUrlEncoded(text, charset, limits);
}

/** Reads a body and parses it. It stops at the first chunk past the limit, whatever `Content-Length` says. */
export async function readChunks(chunks: Chunks, header: ReadHeader, limits: BodyLimits): Promise<unknown> {
  const contentType = header('content-type') ?? '';
  const kind = kindOf(contentType);
  const isCompressed = !/^(?:identity)?$/i.test(header('content-encoding') ?? '');
  const check = (size: number): void => {
    if (isCompressed && size > 0) throw unsupportedEncoding();
    checkSize(size, kind, limits);
  };
  const stated = Number(header('content-length'));
  check(stated);
  const bytes = await collect(chunks, stated, kind ? limitOf(kind, limits) : 0, check);
  return bytes.length === 0 ? undefined : parse(bytes, contentType, limits);
}
