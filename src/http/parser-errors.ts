import { badMultipart, malformed, quote, Refusal, tooLarge, unsupportedCharset, unsupportedEncoding } from './answers';

/** What Express's body parsers and multer put on their errors. */
interface ParserError {
  readonly type?: string;
  readonly name?: string;
  readonly code?: string;
  readonly message?: string;
  readonly field?: string;
  readonly limit?: number;
}

/** Busboy, which reads for multer, gives its errors no code. */
const BUSBOY_FAULT = /^(?:Unexpected end of (?:form|file)|Malformed (?:part header|content type)|Multipart: .+)$/;

const refusedForm = ({ message, field }: ParserError): Refusal =>
  new Refusal(400, `The form was refused: ${message}${field ? ` at ${quote(field)}` : ''}.`);

/** The answer to an error of Express's body parsers or of multer, and `undefined` for any other error. */
export function refusalFor(thrown: unknown): Refusal | undefined {
  const error: ParserError = Object(thrown);
  const { type, name, code = '', message = '', limit } = error;
  if (type === 'entity.too.large' || type === 'parameters.too.many') return tooLarge(limit);
  if (type === 'charset.unsupported') return unsupportedCharset();
  if (type === 'encoding.unsupported') return unsupportedEncoding();
  if (type === 'entity.parse.failed' && name === 'SyntaxError') return malformed('JSON', message);
  if (type === 'entity.parse.failed' || type === 'querystring.parse.rangeError') return refusedForm(error);
  if (name === 'MulterError') return /_(?:SIZE|COUNT|VALUE)$/.test(code) ? tooLarge() : refusedForm(error);
  return BUSBOY_FAULT.test(message) ? badMultipart(message) : undefined;
}
