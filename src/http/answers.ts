import { LimitError } from '../errors';
import type { ErrorBag } from '../messages/error-bag';
import { preview } from '../values/preview';

/** Why a request is turned away before any rule runs. */
export class Refusal extends Error {
  constructor(
    readonly status: 400 | 403 | 413 | 415,
    message: string,
    private readonly headers: Record<string, string> = {},
  ) {
    super(message);
  }

  toResponse(): Response {
    return Response.json({ message: this.message }, { status: this.status, headers: this.headers });
  }
}

/** Text from the request as a message shows it: in quotes, and cut short. */
export const quote = (text: string): string => `"${preview(text)}"`;

/** The fault says what is wrong in the format, and where. */
export const malformed = (format: string, fault: string): Refusal =>
  new Refusal(400, `The request body is not valid ${format}: ${fault}.`);

export const badMultipart = (fault: string): Refusal => malformed('multipart', fault);

export const brokenOff = (): Refusal => new Refusal(400, 'The request body broke off before its end.');

export const forbidden = (): Refusal => new Refusal(403, 'You are not allowed to make this request.');

export const tooLarge = (limit?: number): Refusal =>
  new Refusal(413, `The request body is too large.${limit === undefined ? '' : ` The limit is ${limit} bytes.`}`);

/** It names the option, for the developer who meets it. */
const pastLimit = (option: string, fault: string): Refusal =>
  new Refusal(413, `${fault}. The server can allow more with limits.${option}.`);

export const tooManyParts = (limit: number): Refusal =>
  pastLimit('parts', `The request body has more than ${limit} files and fields`);

export const tooManyFiles = (limit: number): Refusal =>
  pastLimit('files', `The request body has more than ${limit} files`);

export const headersTooLarge = (limit: number): Refusal =>
  pastLimit('parts', `The headers of the files and fields have more than ${limit} bytes in all`);

export const tooManyFields = (limit: number): Refusal => pastLimit('fields', `The form has more than ${limit} fields`);

export const tooMuchText = (limit: number): Refusal =>
  pastLimit('form', `The fields of the form have more than ${limit} characters in all`);

export const tooDeep = (limit: number): Refusal =>
  pastLimit('fields', `The names in the form have more than ${limit} levels of nesting in all`);

export const tooManyContainers = (limit: number): Refusal =>
  pastLimit('containers', `The request body has more than ${limit} objects and lists`);

export const unsupportedType = (): Refusal =>
  new Refusal(415, 'The request body must be JSON, a URL-encoded form or a multipart form.');

export const unsupportedCharset = (): Refusal => new Refusal(415, 'The charset of the request body is not supported.');

export const unsupportedEncoding = (): Refusal =>
  new Refusal(415, 'The request body must not be compressed.', { 'accept-encoding': 'identity' });

/** A form past the core's limits is the client's fault. Any other `LimitError` is about the rules, and is thrown. */
export function withinFormLimits<Data>(nest: () => Data): Data {
  try {
    return nest();
  } catch (error) {
    throw error instanceof LimitError ? new Refusal(400, error.message) : error;
  }
}

function summarize(errors: ErrorBag, language: string): string {
  const others = errors.count() - 1;
  const isCounted = others > 0 && /^en(?:-|$)/.test(language);
  return `${errors.first() ?? 'The data is not valid.'}${isCounted ? ` (and ${others} more ${others === 1 ? 'error' : 'errors'})` : ''}`;
}

/** The 422 that Laravel's front ends expect. */
export function unprocessable(errors: ErrorBag, language: string): Response {
  const headers = { 'content-language': language, vary: 'Accept-Language' };
  return Response.json({ message: summarize(errors, language), errors }, { status: 422, headers });
}
