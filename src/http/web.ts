import { RulepipeError } from '../errors';
import { malformed } from './answers';
import { readChunks } from './body';
import type { Incoming, RequestOptions } from './incoming';
import { checkTarget, type RequestData, type RequestResult, type RequestTarget } from './target';
import { validate } from './validate';

/** What is left unread stays with the server: on some, cancelling would cut the connection before the answer. */
async function* chunksOf(request: Request): AsyncIterable<Uint8Array> {
  if (request.bodyUsed) {
    throw new RulepipeError('The body has already been read. Validate first, or read request.clone() elsewhere.');
  }
  const reader = request.body?.getReader();
  if (!reader) return;
  try {
    for (let read = await reader.read(); !read.done; read = await reader.read()) yield read.value;
  } catch {
    throw malformed();
  } finally {
    reader.releaseLock();
  }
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
    signal: request.signal,
    header: (name) => request.headers.get(name) ?? undefined,
    readBody: (limits) => readChunks(chunksOf(request), incoming, limits),
  };
  return (await validate(incoming, target, options)) as RequestResult<RequestData<Target>>;
}
