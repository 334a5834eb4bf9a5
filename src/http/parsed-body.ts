import { RulepipeError } from '../errors';
import { isPlainObject } from '../values/containers';
import { isEmpty, isFile } from '../values/emptiness';
import { mendLatin1 } from '../values/files/upload-name';
import { quote, Refusal } from './answers';
import { kindOf, readChunks } from './body';
import { unwrapParts } from './fastify-parts';
import { type Entry, Form } from './form';
import type { ReadHeader } from './headers';
import { checkParsedJson } from './json-containers';
import { type BodyLimits, checkSize, maxContainers } from './limits';
import { uploadsOf, type WithUploads } from './multer';

/** Past what the core accepts in a name, so that this only ends the recursion. */
const MAX_DEPTH = 100;

export interface ParsedRequest extends WithUploads {
  readonly body?: unknown;
}

const isFormValue = (value: unknown): boolean => typeof value === 'string' || isFile(value);

/** Every parser gives a repeated name as an array of its values. */
function isRepeated(value: unknown): value is unknown[] {
  if (!Array.isArray(value)) return false;
  const values = Object.values(value);
  return values.length > 1 && values.length === value.length && values.every(isFormValue);
}

/** Each parser nests in its own way. Written back as a form, the fields are nested by the rules like any other. */
function toForm(fields: readonly Entry[], limits: BodyLimits, mend = (name: string) => name): Form {
  const form = new Form(limits);
  let uploadedSize = 0;
  const weigh = (value: unknown): void => {
    if (isFile(value)) uploadedSize += value.size;
  };
  const add = (name: string, value: unknown, depth: number): void => {
    if (depth > MAX_DEPTH) throw new Refusal(400, `The form name ${quote(name)} is nested too deeply.`);
    if (isRepeated(value)) {
      value.forEach(weigh);
      form.addRepeated(name, value, depth > 0);
    } else if (Array.isArray(value) || isPlainObject(value)) {
      // `Object.entries` skips holes, so a parser's array of a billion gaps costs nothing.
      for (const [key, child] of Object.entries(value)) add(`${name}[${mend(key)}]`, child, depth + 1);
    } else if (value !== undefined) {
      weigh(value);
      form.add(name, isFile(value) ? value : String(value ?? ''));
    }
  };
  for (const [name, value] of fields) add(mend(name), value, 0);
  checkSize(uploadedSize, 'multipart', limits);
  return form;
}

/** The body that a parser has left on the request, under the same limits as one that we read. */
export async function takeParsedBody(request: ParsedRequest, header: ReadHeader, limits: BodyLimits): Promise<unknown> {
  const { body } = request;
  const contentType = header('content-type') ?? '';
  // A parser that gives bytes has already undone any compression.
  if (body instanceof Uint8Array)
    return readChunks([body], (name) => (name === 'content-type' ? contentType : undefined), limits);
  const kind = kindOf(contentType);
  const declaredSize = Number(header('content-length') ?? (header('transfer-encoding') ? Number.NaN : 0));
  const uploads = await uploadsOf(request);
  // A multipart body with no parts is its boundary alone, for which @fastify/multipart sets no body.
  const emptySize = kind === 'multipart' ? contentType.length : 0;
  if (declaredSize <= emptySize && isEmpty(body) && uploads.length === 0) return undefined;
  if (body === undefined) {
    throw new RulepipeError('The body has already been read, but not parsed. Validate first, or set request.body.');
  }
  checkSize(declaredSize || 1, kind, limits);
  // A short body cannot hold too many, unless it was compressed. Over HTTP/2, a long one too may declare no size.
  const isShort = declaredSize > 0 && declaredSize <= 2 * maxContainers(limits) && !header('content-encoding');
  if (kind === 'json' && !isShort) checkParsedJson(body, limits);
  if (kind === 'json' || !isPlainObject(body)) return body;
  if (kind === 'form') return toForm(Object.entries(body), limits);
  return toForm([...(await unwrapParts(body)), ...uploads], limits, mendLatin1);
}
