import { RulepipeError } from '../errors';
import { isPlainObject } from '../values/containers';
import { isEmpty, isFile } from '../values/emptiness';
import { malformed } from './answers';
import { type BodyLimits, checkSize, kindOf, readChunks } from './body';
import type { Incoming } from './incoming';
import { uploadsOf, type WithUploads } from './multer';

/** Past what the core accepts in a name, so that this only ends the recursion. */
const MAX_DEPTH = 100;

export interface ParsedRequest extends WithUploads {
  readonly body?: unknown;
}

function append(form: FormData, name: string, value: unknown, depth: number): void {
  if (depth > MAX_DEPTH) throw malformed();
  if (Array.isArray(value) || isPlainObject(value)) {
    // `Object.entries` skips holes, so a parser's array of a billion gaps costs nothing.
    for (const [key, child] of Object.entries(value)) append(form, `${name}[${key}]`, child, depth + 1);
  } else if (value !== undefined) form.append(name, isFile(value) ? value : String(value ?? ''));
}

/** Every parser gives a repeated name as an array of text. */
function isRepeated(value: unknown): value is string[] {
  if (!Array.isArray(value)) return false;
  const values = Object.values(value);
  return values.length > 1 && values.length === value.length && values.every((each) => typeof each === 'string');
}

/** Each parser nests in its own way. Written back as a form, the fields are nested by the rules like any other. */
function toForm(fields: object, uploads: readonly [string, File][]): FormData {
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) {
    for (const each of isRepeated(value) ? value : [value]) append(form, name, each, 0);
  }
  for (const [name, file] of uploads) form.append(name, file);
  return form;
}

/** The body that a parser has left on the request, under the same limits as one that we read. */
export async function takeParsedBody(
  request: ParsedRequest,
  incoming: Pick<Incoming, 'header'>,
  limits: BodyLimits,
): Promise<unknown> {
  const { body } = request;
  const { header } = incoming;
  if (body instanceof Uint8Array) {
    // A parser that gives bytes has already undone any compression.
    return readChunks([body], { header: (name) => (name === 'content-type' ? header(name) : undefined) }, limits);
  }
  const declaredSize = Number(header('content-length') ?? (header('transfer-encoding') ? Number.NaN : 0));
  const uploads = await uploadsOf(request);
  if (declaredSize === 0 && isEmpty(body) && uploads.length === 0) return undefined;
  if (body === undefined) {
    throw new RulepipeError('The body has already been read, but not parsed. Validate first, or set request.body.');
  }
  const kind = kindOf(header('content-type'));
  const uploadedSize = uploads.reduce((sum, [, { size }]) => sum + size, 0);
  checkSize(Math.max(declaredSize || 1, uploadedSize), kind, limits);
  return kind === 'json' || !isPlainObject(body) ? body : toForm(body, uploads);
}
