import { RulepipeError } from '../errors';
import { abandon } from '../values/promises';
import { brokenOff } from './answers';
import { readChunks } from './body';
import type { Incoming, RequestOptions } from './incoming';
import { precognitionHeaders } from './precognition';
import { checkTarget, type RequestData, type RequestResult, type RequestTarget } from './target';
import { validate } from './validate';

const MAX_DISCARDED = 64 * 1024 * 1024;

async function* chunksOf(request: Request): AsyncIterable<Uint8Array> {
  if (request.bodyUsed) {
    throw new RulepipeError('The body has already been read. Validate first, or read request.clone() elsewhere.');
  }
  const reader = request.body?.getReader();
  if (!reader) return;
  try {
    for (let read = await reader.read(); !read.done; read = await reader.read()) yield read.value;
  } catch {
    throw brokenOff();
  } finally {
    reader.releaseLock();
  }
}

/**
 * A body left unread blocks the next request on its connection, and closing at once can cost the client the answer.
 * So one that was refused for its stated length is discarded as it comes. After any other, the connection closes.
 */
function dropBody({ body, bodyUsed, headers }: Request, answer: Response): void {
  let left = Number(headers.get('content-length'));
  const write = (chunk: Uint8Array): void => {
    left -= chunk.length;
    if (left < 0) throw brokenOff();
  };
  if (bodyUsed || left > MAX_DISCARDED) answer.headers.set('connection', 'close');
  else if (body) abandon(body.pipeTo(new WritableStream({ write })));
}

/** A copy, since a response from `failedValidation` may have headers that cannot change, or serve many requests. */
function withHeaders(response: Response, added: Record<string, string>): Response {
  const headers = new Headers(response.headers);
  for (const [name, value] of Object.entries(added)) headers[name === 'vary' ? 'append' : 'set'](name, value);
  return new Response(response.body, { status: response.status, statusText: response.statusText, headers });
}

/** Reads a Web `Request` and validates it. Resolves to the parsed data, or to the response to send. */
export async function validateRequest<Target extends RequestTarget>(
  request: Request,
  target: Target,
  options: RequestOptions = {},
): Promise<RequestResult<RequestData<Target>>> {
  checkTarget(target);
  const incoming: Incoming = {
    request,
    method: request.method.toUpperCase(),
    url: request.url,
    params: undefined,
    isParsed: false,
    signal: request.signal,
    header: (name) => request.headers.get(name) ?? undefined,
    readBody: (limits) => readChunks(chunksOf(request), incoming.header, limits),
  };
  const result = await validate(incoming, target, options);
  const { response, errors } = result;
  if (!errors && (response?.status === 413 || response?.status === 415)) dropBody(request, response);
  const added = precognitionHeaders(incoming.header, options);
  if (response && added) return { ...result, response: withHeaders(response, added) };
  return result as RequestResult<RequestData<Target>>;
}
