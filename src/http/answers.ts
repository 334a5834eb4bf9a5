import { LimitError } from '../errors';
import type { ErrorBag } from '../messages/error-bag';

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

export const malformed = (): Refusal => new Refusal(400, 'The request body is malformed.');

export const forbidden = (): Refusal => new Refusal(403, 'You are not allowed to make this request.');

export const tooLarge = (limit?: number): Refusal =>
  new Refusal(413, `The request body is too large.${limit === undefined ? '' : ` The limit is ${limit} bytes.`}`);

export const tooManyParts = (limit: number): Refusal =>
  new Refusal(413, `The request body has more than ${limit} files and fields.`);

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
  return `${errors.first()}${isCounted ? ` (and ${others} more ${others === 1 ? 'error' : 'errors'})` : ''}`;
}

/** The 422 that Laravel's front ends expect. */
export function unprocessable(errors: ErrorBag, language: string): Response {
  const headers = { 'content-language': language, vary: 'Accept-Language' };
  return Response.json({ message: summarize(errors, language), errors }, { status: 422, headers });
}
