import { RulepipeError } from '../errors';
import { abandon } from '../values/promises';
import { malformed } from './answers';
import { readChunks } from './body';
import type { Incoming, RequestOptions } from './incoming';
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
    throw malformed();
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
    if (left < 0) throw malformed();
  };
  if (bodyUsed || left > MAX_DISCARDED) answer.headers.set('connection', 'close');
  else if (body) abandon(body.pipeTo(new WritableStream({ write })));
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
  const result = await validate(incoming, target, options);
  const { response, errors } = result;
  if (!errors && (response?.status === 413 || response?.status === 415)) dropBody(request, response);
  return result as RequestResult<RequestData<Target>>;
}
