import { warnOfUnknownOptions } from '../warnings';
import type { RequestOptions } from './incoming';
import { headerReader, type NodeRequest, type NodeResponse, type OptionsFor, serve } from './node-server';
import { refusalFor } from './parser-errors';
import { precognitionHeaders } from './precognition';
import { addHeaders, type Reply, send } from './reply';
import { checkTarget, type RequestTarget } from './target';

/** What is used of Express's response. */
export interface ExpressResponseLike extends NodeResponse {
  /** The status to send. */
  statusCode: number;
  /** A header that has been set. */
  getHeader(name: string): unknown;
  /** Sets a header. */
  setHeader(name: string, value: string | string[]): unknown;
  /** Sends the answer. */
  end(body: Uint8Array): unknown;
}

function toReply(response: ExpressResponseLike): Reply {
  return {
    getHeader: (name) => response.getHeader(name),
    setHeader: (name, value) => response.setHeader(name, value),
    send(status, body = new Uint8Array()) {
      response.statusCode = status;
      response.end(body);
    },
  };
}

/** Middleware for Express 4 and 5. It sets `request.validated`, or answers. It needs no body parser. */
export function expressMiddleware<Request extends NodeRequest = NodeRequest>(
  target: RequestTarget,
  options: OptionsFor<Request> = {},
): (request: NodeRequest, response: ExpressResponseLike, next: (error?: unknown) => void) => void {
  checkTarget(target);
  return (request, response, next) => {
    const exchange = { request: request as Request, stream: request, response, next };
    void serve({ ...exchange, reply: toReply(response) }, target, options);
  };
}

/**
 * Answers for Express's body parsers and multer, which fail before the middleware runs. Other errors go on.
 * Give it `precognition` where the middleware has that option.
 */
export function expressErrorHandler(
  options: Pick<RequestOptions, 'precognition'> = {},
): (error: unknown, request: NodeRequest, response: ExpressResponseLike, next: (error?: unknown) => void) => void {
  warnOfUnknownOptions(options, ['precognition']);
  return (error, request, response, next) => {
    const refusal = refusalFor(error);
    if (!refusal || response.headersSent) return next(error);
    const reply = toReply(response);
    addHeaders(precognitionHeaders(headerReader(request), options), reply);
    send(refusal.toResponse(), reply).catch(next);
  };
}
