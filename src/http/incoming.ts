import type { Validator } from '../api/validator';
import type { ReadHeader } from './headers';
import type { BodyLimits } from './limits';

/** The parameters of a route, by name. */
export type Params = Readonly<Record<string, string | readonly string[] | undefined>>;

/** The options of `validateRequest`, `expressMiddleware` and `fastifyHook`. */
export interface RequestOptions {
  /** The validator of a `FormRequest` class, with your rules, languages and services. A schema has its own. */
  validator?: Validator | undefined;
  /** The route's parameters. Express and Fastify supply theirs. */
  params?: Params | undefined;
  /** Anything that the class or custom rules need, such as the user. */
  meta?: Readonly<Record<string, unknown>> | undefined;
  /** A language that goes before those of `Accept-Language`. */
  locale?: string | undefined;
  /** How large a body may be. */
  limits?: BodyLimits | undefined;
  /** Serves Laravel's live validation: a request with `Precognition: true` is validated, and never handled. */
  precognition?: boolean | undefined;
}

/** A request, whichever framework it came from. */
export interface Incoming {
  readonly request: unknown;
  readonly method: string;
  readonly url: string;
  readonly params: Params | undefined;
  readonly signal: AbortSignal;
  readonly header: ReadHeader;
  /** Whether another parser has read the body, so that other code holds the data too. */
  readonly isParsed: boolean;
  /** A JSON value or a form; `undefined` for an empty body. Throws a `Refusal`. */
  readBody(limits: BodyLimits): Promise<unknown>;
}

/** What a request has sent, once it is read. */
export interface Submission {
  /** A JSON value or a `Form`. */
  readonly input: unknown;
  /** Whether other code holds the input too, so that it must not be changed. */
  readonly isShared: boolean;
  readonly isPrecognitive: boolean;
}
