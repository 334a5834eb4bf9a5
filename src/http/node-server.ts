import { brokenOff } from './answers';
import { readChunks } from './body';
import type { ReadHeader } from './headers';
import type { Incoming, Params, RequestOptions } from './incoming';
import type { BodyLimits } from './limits';
import { type ParsedRequest, takeParsedBody } from './parsed-body';
import { precognitionHeaders } from './precognition';
import { addHeaders, type Reply, send } from './reply';
import type { RequestTarget } from './target';
import { validate } from './validate';

/** What is used of Node's `IncomingMessage`, and so of Express's request. */
export interface NodeRequest {
  /** In capitals, such as `PATCH`. */
  readonly method?: string | undefined;
  /** The path and the query. */
  readonly url?: string | undefined;
  /** By their names in lower case. */
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  /** Whether the body can still be read. */
  readonly readable: boolean;
  /** Whether something has begun to read the body. */
  readonly readableDidRead: boolean;
  /** The chunks of the body. */
  iterator(options: { destroyOnReturn: boolean }): AsyncIterable<Uint8Array>;
  /** Discards the rest of the body. */
  resume(): unknown;
}

/** What is used of Node's `ServerResponse`. */
export interface NodeResponse {
  /** Whether an answer has begun. */
  readonly headersSent: boolean;
  /** Whether the answer is complete. */
  readonly writableEnded: boolean;
  /** Whether the connection is gone. */
  readonly destroyed?: boolean;
  /** Tells when the answer is sent, or the client has gone. */
  once(event: 'close', listener: () => void): unknown;
}

/** Options, or a function that makes them for each request. */
export type OptionsFor<Request> = RequestOptions | ((request: Request) => RequestOptions | Promise<RequestOptions>);

/** A request under way in a framework on Node. */
export interface Exchange<Request> {
  readonly request: Request;
  readonly stream: NodeRequest;
  readonly response: NodeResponse;
  readonly reply: Reply;
  /** Goes on to the handler, or with an error to the framework's error handling. */
  next(error?: Error): void;
}

async function* chunksOf(stream: NodeRequest): AsyncIterable<Uint8Array> {
  try {
    yield* stream.iterator({ destroyOnReturn: false });
  } catch {
    throw brokenOff();
  }
}

export function headerReader({ headers }: NodeRequest): ReadHeader {
  return (name) => {
    const value = headers[name.toLowerCase()];
    return Array.isArray(value) ? value.join(', ') : typeof value === 'string' ? value : undefined;
  };
}

function toIncoming({ request, stream }: Exchange<object>, signal: AbortSignal): Incoming {
  const header = headerReader(stream);
  // `request.body` cannot tell: Express 4 sets it to `{}` even where its parser skips the body.
  const isParsed = !stream.readable || stream.readableDidRead;
  const readBody = (limits: BodyLimits): Promise<unknown> => {
    if (isParsed) return takeParsedBody(request as ParsedRequest, header, limits);
    // The rest of a refused body is discarded, so that it does not block the connection.
    return readChunks(chunksOf(stream), header, limits).finally(() => stream.resume());
  };
  const { params } = request as { params?: Params };
  return { request, method: stream.method ?? 'GET', url: stream.url ?? '', params, signal, header, isParsed, readBody };
}

function signalOf(response: NodeResponse): AbortSignal {
  const controller = new AbortController();
  if (response.destroyed) controller.abort();
  response.once('close', () => response.writableEnded || controller.abort());
  return controller.signal;
}

/** Puts the data on the request and goes on, or answers. A client that has gone gets neither. */
export async function serve<Request extends object>(
  exchange: Exchange<Request>,
  target: RequestTarget,
  options: OptionsFor<Request>,
): Promise<void> {
  const { request, response, reply, next } = exchange;
  const signal = signalOf(response);
  try {
    const given = typeof options === 'function' ? await options(request) : options;
    const incoming = toIncoming(exchange, signal);
    // Set at once, so that the answers of the handler and of the error handling have them too.
    addHeaders(precognitionHeaders(incoming.header, given), reply);
    const result = await validate(incoming, target, given);
    // `failedValidation` may have answered through the framework.
    if (!result.success) return response.headersSent ? undefined : await send(result.response, reply);
    Object.assign(request, { validated: result.data });
  } catch (error) {
    if (signal.aborted && error === signal.reason) return;
    // A framework takes `undefined` for success, and Express takes 'route' for an order.
    return next(error instanceof Object ? (error as Error) : new Error(String(error), { cause: error }));
  }
  next();
}
