import { malformed, type Refusal, tooLarge, unsupportedCharset, unsupportedEncoding } from './answers';
import { headersOf, type NodeRequest, type NodeResponse, type OptionsFor, serve } from './node-server';
import { checkTarget, type RequestTarget } from './target';

interface ExpressResponse extends NodeResponse {
  statusCode: number;
  getHeader(name: string): unknown;
  setHeader(name: string, value: string | string[]): unknown;
  end(body: Uint8Array): unknown;
}

type Next = (error?: unknown) => void;

async function send(answer: Response, response: ExpressResponse): Promise<void> {
  const body = new Uint8Array(await answer.arrayBuffer());
  response.statusCode = answer.status;
  for (const [name, value] of headersOf(answer, (held) => response.getHeader(held))) response.setHeader(name, value);
  response.end(body);
}

/** Middleware for Express 4 and 5. It sets `request.validated`, or answers. It needs no body parser. */
export function expressMiddleware<Request extends NodeRequest = NodeRequest>(
  target: RequestTarget,
  options: OptionsFor<Request> = {},
): (request: NodeRequest, response: ExpressResponse, next: Next) => void {
  checkTarget(target);
  return (request, response, next) => {
    const exchange = { request: request as Request, stream: request, response, next };
    void serve({ ...exchange, send: (answer) => send(answer, response) }, target, options);
  };
}

/** Busboy, which reads for multer, gives its errors no code. */
const BUSBOY_FAULT = /^(?:Unexpected end of (?:form|file)|Malformed (?:part header|content type)|Multipart: .+)$/;

function refusalFor(error: unknown): Refusal | undefined {
  const { type, name, code, message, limit } = Object(error) as Record<string, string> & { limit?: number };
  if (type === 'entity.too.large' || type === 'parameters.too.many') return tooLarge(limit);
  if (type === 'charset.unsupported') return unsupportedCharset();
  if (type === 'encoding.unsupported') return unsupportedEncoding();
  if (type === 'entity.parse.failed' || type === 'querystring.parse.rangeError') return malformed();
  if (name === 'MulterError') return /_(?:SIZE|COUNT|VALUE)$/.test(`${code}`) ? tooLarge() : malformed();
  return BUSBOY_FAULT.test(`${message}`) ? malformed() : undefined;
}

/** Answers for Express's body parsers and multer, which fail before the middleware runs. Other errors go on. */
export function expressErrorHandler(): (
  error: unknown,
  request: NodeRequest,
  response: ExpressResponse,
  next: Next,
) => void {
  return (error, _request, response, next) => {
    const refusal = refusalFor(error);
    if (refusal && !response.headersSent) send(refusal.toResponse(), response).catch(next);
    else next(error);
  };
}
