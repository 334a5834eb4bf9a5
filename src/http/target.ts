import { dataClassOf, type SchemaClass } from '../api/data-class';
import { Schema } from '../api/schema';
import { RulepipeError } from '../errors';
import type { ErrorBag } from '../messages/error-bag';
import type { Infer } from '../types/infer';
import { FormRequest, type RequestContext } from './form-request';

/** What a request is validated by: a schema, a class from `Dto`, or a class that extends `FormRequest`. */
export type RequestTarget = Schema | SchemaClass | (new (context: RequestContext<never>) => FormRequest);

/** The parsed data that a target gives. */
export type RequestData<Target extends RequestTarget> = Target extends SchemaClass & { prototype: infer Instance }
  ? Instance
  : Target extends new (
        context: never,
      ) => { rules(): infer Given }
    ? Infer<Awaited<Given>>
    : Infer<Target>;

/** What the Express middleware and the Fastify hook add to the request. */
export interface Validated<Target extends RequestTarget> {
  /** The parsed data. */
  validated: RequestData<Target>;
}

/** The data, or the response to send. `errors` is there for invalid data, and not for any other response. */
export type RequestResult<Data = unknown> =
  | { success: true; data: Data; response?: undefined; errors?: undefined }
  | { success: false; response: Response; errors?: ErrorBag; data?: undefined };

export function checkTarget(target: RequestTarget): void {
  const isClass = typeof target === 'function' && (target.prototype instanceof FormRequest || dataClassOf(target));
  if (isClass || target instanceof Schema) return;
  throw new RulepipeError(
    'Validate a request by a schema from compile(), or by a class that extends FormRequest or Dto().',
  );
}
