import type { Core } from '../api/core';
import type { Schema } from '../api/schema';
import { Validator } from '../api/validator';
import { ValidationError } from '../messages/validation-error';
import { abortable } from '../values/promises';
import { Refusal, unprocessable, withinFormLimits } from './answers';
import type { FormRequest, RequestContext } from './form-request';
import type { Incoming, RequestOptions } from './incoming';
import { chooseLanguage } from './language';
import { type BodyLimits, checkLimits } from './limits';
import { isPrecognitive, wouldPass } from './precognition';
import { runFormRequest } from './run-form-request';
import type { RequestResult, RequestTarget } from './target';
import { parseQuery } from './url-encoded';

let plain: Validator | undefined;

/** One for all classes that are given none, so that their plans are cached. Nobody can reach it to change it. */
function plainValidator(): Validator {
  plain ??= new Validator();
  return plain;
}

/** The query string for GET and HEAD, and for a DELETE with no body. Otherwise the body alone. */
async function readInput({ method, url, readBody }: Incoming, limits: BodyLimits): Promise<unknown> {
  if (method === 'GET' || method === 'HEAD') return parseQuery(url, limits);
  return (await readBody(limits)) ?? (method === 'DELETE' ? parseQuery(url, limits) : {});
}

async function runSchema(schema: Schema, input: unknown, context: RequestContext): Promise<RequestResult> {
  const { locale, meta, signal } = context;
  const nested = withinFormLimits(() => schema.plan.read(input));
  const result = await schema.safeParseAsync(nested, { locale, meta, signal });
  return result.success ? result : { ...result, response: unprocessable(result.errors, locale) };
}

async function runClass(request: FormRequest, input: unknown, core: Core, isTrial: boolean): Promise<RequestResult> {
  try {
    const result = await runFormRequest(request, input, core);
    if (result.success && !isTrial) await request.passedValidation?.(result.data as FormRequest['data']);
    return result;
  } catch (error) {
    if (!(error instanceof ValidationError)) throw error;
    return { success: false, response: unprocessable(error.errors, request.locale), errors: error.errors };
  }
}

/** The one path that every framework's request takes. */
export async function validate(
  incoming: Incoming,
  target: RequestTarget,
  options: RequestOptions,
): Promise<RequestResult> {
  const { validator, params = incoming.params ?? {}, meta = {}, locale: preferred, limits = {} } = options;
  checkLimits(limits);
  const { request, method, signal, header } = incoming;
  const { core } = typeof target === 'function' ? (validator ?? plainValidator()) : target;
  const locale = chooseLanguage(core.wording, header('accept-language'), preferred);
  const context = { request: request as never, method, params, meta, locale, signal, header };
  try {
    const input = await abortable(readInput(incoming, limits), signal);
    const isTrial = isPrecognitive(header, options);
    const result = await (typeof target === 'function'
      ? runClass(new target(context), input, core, isTrial)
      : runSchema(target, input, context));
    return result.success && isTrial ? { success: false, response: wouldPass() } : result;
  } catch (error) {
    if (error instanceof Refusal) return { success: false, response: error.toResponse() };
    throw error;
  }
}
