import type { Validation } from '../api/validation';
import { brand } from '../brand';
import type { Messages } from '../definitions/options';
import type { ErrorBag } from '../messages/error-bag';
import type { Rules } from '../reader/input';
import type { Params } from './incoming';

type Awaitable<Value> = Value | Promise<Value>;
type Data = Record<string, unknown>;

/** What a `FormRequest` is made with. A subclass with a constructor passes it on to `super`. */
export type RequestContext<Source = unknown> = Pick<
  FormRequest<Source>,
  'request' | 'method' | 'params' | 'meta' | 'locale' | 'signal' | 'header'
>;

/**
 * The rules of a route, with who may use it. A new instance serves each request, and any method may be async.
 * A `ValidationError` that a method throws is answered with 422. `Source` is the type of the framework's request.
 */
export abstract class FormRequest<Source = unknown> {
  /** The framework's own request. */
  readonly request: Source;
  /** In capitals, such as `PATCH`. */
  readonly method: string;
  /** The route's parameters. They are not part of the data. */
  readonly params: Params;
  /** The `meta` option, which custom rules get too. */
  readonly meta: Readonly<Data>;
  /** The language chosen for the messages. */
  readonly locale: string;
  /** Aborts when the client goes away. */
  readonly signal: AbortSignal;
  /** A header of the request, in any framework. */
  readonly header: (name: string) => string | undefined;
  /** The input: nested, trimmed and prepared, but not yet validated. */
  data: Data = {};
  /** Trims all text first, but for passwords. */
  trimStrings = true;
  /** Turns `''` into `null` first. */
  emptyToNull = true;

  /** The HTTP helpers make the instance. */
  constructor(context: RequestContext<Source>) {
    this.request = context.request;
    this.method = context.method;
    this.params = context.params;
    this.meta = context.meta;
    this.locale = context.locale;
    this.signal = context.signal;
    this.header = context.header;
  }

  /** Return `defineRules({...})` to get typed data. */
  abstract rules(): Awaitable<Rules>;

  /** Runs first. Return the data to validate, or change `data` in place: it is a copy. */
  prepare?(data: Data): Awaitable<Data | undefined> | Awaitable<void>;

  /** Anything but `true` is answered with 403, before `rules()` is called. */
  authorize?(): Awaitable<boolean>;

  /** Messages by `field.rule`, `field` or `rule`. */
  messages?(): Awaitable<Messages>;

  /** Names for fields in messages. */
  aliases?(): Awaitable<Messages>;

  /** Gets the validation before it runs, to add `sometimes` rules and `after` hooks. */
  withValidator?(validation: Validation): unknown;

  /** Runs after a success, on the data that the handler will get. It may change that data in place. */
  passedValidation?(data: Data): unknown;

  /** Runs after a failure. A `Response` that it returns is sent in place of the 422. */
  failedValidation?(errors: ErrorBag): Awaitable<Response | undefined> | Awaitable<void>;
}

brand({ FormRequest });
