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
  /** A JSON value or a form; `undefined` for an empty body. Throws a `Refusal`. */
  readBody(limits: BodyLimits): Promise<unknown>;
}
