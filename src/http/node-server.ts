import { malformed } from './answers';
import { type BodyLimits, readChunks } from './body';
import type { Incoming, Params, RequestOptions } from './incoming';
import { type ParsedRequest, takeParsedBody } from './parsed-body';
import type { RequestTarget } from './target';
import { validate } from './validate';

/** What is used of Node's `IncomingMessage`. */
export interface NodeRequest {
  readonly method?: string | undefined;
  readonly url?: string | undefined;
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  readonly readable: boolean;
  readonly readableDidRead: boolean;
  iterator(options: { destroyOnReturn: boolean }): AsyncIterable<Uint8Array>;
  resume(): unknown;
}

/** What is used of Node's `ServerResponse`. */
export interface NodeResponse {
  readonly headersSent: boolean;
  readonly writableEnded: boolean;
  readonly destroyed?: boolean;
  once(event: 'close', listener: () => void): unknown;
}

/** Options, or a function that makes them for each request. */
export type OptionsFor<Request> = RequestOptions | ((request: Request) => RequestOptions | Promise<RequestOptions>);

/** A request under way in a framework on Node. */
export interface Exchange<Request> {
  readonly request: Request;
  readonly stream: NodeRequest;
  readonly response: NodeResponse;
  /** Sends an answer the framework's way. */
  send(answer: Response): Promise<void>;
  /** Goes on to the handler, or with an error to the framework's error handling. */
  next(error?: Error): void;
}

async function* chunksOf(stream: NodeRequest): AsyncIterable<Uint8Array> {
  try {
    yield* stream.iterator({ destroyOnReturn: false });
  } catch {
    throw malformed();
  }
}

function toIncoming({ request, stream }: Exchange<object>, signal: AbortSignal): Incoming {
  const header = (name: string): string | undefined => {
    const value = stream.headers[name.toLowerCase()];
    return Array.isArray(value) ? value.join(', ') : typeof value === 'string' ? value : undefined;
  };
  const readBody = (limits: BodyLimits): Promise<unknown> => {
    // `request.body` cannot tell: Express 4 sets it to `{}` even where its parser skips the body.
    if (!stream.readable || stream.readableDidRead) return takeParsedBody(request as ParsedRequest, { header }, limits);
    // The rest of a refused body is discarded, so that it does not block the connection.
    return readChunks(chunksOf(stream), { header }, limits).finally(() => stream.resume());
  };
  const { params } = request as { params?: Params };
  return { request, method: stream.method ?? 'GET', url: stream.url ?? '', params, signal, header, readBody };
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
  const { request, response, send, next } = exchange;
  const signal = signalOf(response);
  try {
    const given = typeof options === 'function' ? await options(request) : options;
    const result = await validate(toIncoming(exchange, signal), target, given);
    // `failedValidation` may have answered through the framework.
    if (!result.success) return response.headersSent ? undefined : await send(result.response);
    Object.assign(request, { validated: result.data });
  } catch (error) {
    if (signal.aborted && error === signal.reason) return;
    // A framework takes `undefined` for success, and Express takes 'route' for an order.
    return next(error instanceof Object ? (error as Error) : new Error(String(error), { cause: error }));
  }
  next();
}

/** An answer's headers. `Vary` and `Set-Cookie` add to what the framework holds, such as the `Vary` of CORS. */
export function headersOf({ headers }: Response, held: (name: string) => unknown): [string, string | string[]][] {
  const after = (name: string, values: string[]): string[] => [held(name) ?? [], values].flat().map(String);
  return [...new Set(headers.keys())].map((name) => {
    if (name === 'set-cookie') return [name, after(name, headers.getSetCookie())];
    const value = headers.get(name) as string;
    return [name, name === 'vary' ? after(name, [value]).join(', ') : value];
  });
}
