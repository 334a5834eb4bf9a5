import { type NodeRequest, type NodeResponse, type OptionsFor, serve } from './node-server';
import type { Reply } from './reply';
import { checkTarget, type RequestTarget } from './target';

/** What is used of Fastify's request. */
export interface FastifyRequestLike {
  /** Node's own request. */
  readonly raw: NodeRequest;
}

/** What is used of Fastify's reply. */
export interface FastifyReplyLike {
  /** Node's own response. */
  readonly raw: NodeResponse;
  /** Sets the status. */
  code(status: number): unknown;
  /** A header that has been set. */
  getHeader(name: string): unknown;
  /** Takes a header back. */
  removeHeader(name: string): unknown;
  /** Sets a header. */
  header(name: string, value: string | string[]): unknown;
  /** Sends the answer. */
  send(body?: unknown): unknown;
}

/** Through `reply`, so that Fastify's `onSend` hooks and logging see the answer. */
function toReply(reply: FastifyReplyLike): Reply {
  return {
    getHeader: (name) => reply.getHeader(name),
    setHeader(name, value) {
      // Fastify would add the cookies that it holds a second time.
      reply.removeHeader(name);
      reply.header(name, value);
    },
    send(status, body) {
      reply.code(status);
      reply.send(body);
    },
  };
}

/** A `preHandler` or `preValidation` hook for Fastify. It sets `request.validated`, or answers. */
export function fastifyHook<Request extends FastifyRequestLike = FastifyRequestLike>(
  target: RequestTarget,
  options: OptionsFor<Request> = {},
): (request: FastifyRequestLike, reply: FastifyReplyLike, done: (error?: Error) => void) => void {
  checkTarget(target);
  return (request, reply, next) => {
    const exchange = { request: request as Request, stream: request.raw, response: reply.raw, next };
    void serve({ ...exchange, reply: toReply(reply) }, target, options);
  };
}
