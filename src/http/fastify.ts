import { headersOf, type NodeRequest, type NodeResponse, type OptionsFor, serve } from './node-server';
import { checkTarget, type RequestTarget } from './target';

interface FastifyRequest {
  readonly raw: NodeRequest;
}

interface FastifyReply {
  readonly raw: NodeResponse;
  code(status: number): unknown;
  getHeader(name: string): unknown;
  removeHeader(name: string): unknown;
  header(name: string, value: string | string[]): unknown;
  send(body?: unknown): unknown;
}

/** Through `reply`, so that Fastify's `onSend` hooks and logging see the answer. */
async function send(answer: Response, reply: FastifyReply): Promise<void> {
  const body = answer.body ? new Uint8Array(await answer.arrayBuffer()) : undefined;
  reply.code(answer.status);
  for (const [name, value] of headersOf(answer, (held) => reply.getHeader(held))) {
    // Fastify would add the cookies that it holds a second time.
    reply.removeHeader(name);
    reply.header(name, value);
  }
  reply.send(body);
}

/** A `preHandler` or `preValidation` hook for Fastify. It sets `request.validated`, or answers. */
export function fastifyHook<Request extends FastifyRequest = FastifyRequest>(
  target: RequestTarget,
  options: OptionsFor<Request> = {},
): (request: FastifyRequest, reply: FastifyReply, done: (error?: Error) => void) => void {
  checkTarget(target);
  return (request, reply, next) => {
    const exchange = { request: request as Request, stream: request.raw, response: reply.raw, next };
    void serve({ ...exchange, send: (answer) => send(answer, reply) }, target, options);
  };
}
