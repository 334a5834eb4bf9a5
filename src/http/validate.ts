import type { Schema } from '../schema';
import { Validator } from '../validator';
import { abortable } from '../values/promises';
import { Refusal, unprocessable, withinFormLimits } from './answers';
import { type BodyLimits, checkLimits } from './body';
import type { RequestContext } from './form-request';
import type { Incoming, RequestOptions } from './incoming';
import { chooseLanguage } from './language';
import { runFormRequest } from './run-form-request';
import type { RequestResult, RequestTarget } from './target';

let plain: Validator | undefined;

/** One for all classes that are given none, so that their plans are cached. Nobody can reach it to change it. */
function plainValidator(): Validator {
  plain ??= new Validator();
  return plain;
}

/** The query string for GET and HEAD, and for a DELETE with no body. Otherwise the body alone. */
async function readInput({ method, url, readBody }: Incoming, limits: BodyLimits): Promise<unknown> {
  const query = (): URLSearchParams => new URLSearchParams(/^[^?#]*\?([^#]*)/.exec(url)?.[1]);
  if (method === 'GET' || method === 'HEAD') return query();
  return (await readBody(limits)) ?? (method === 'DELETE' ? query() : {});
}

async function runSchema(schema: Schema, input: unknown, context: RequestContext): Promise<RequestResult> {
  const { locale, meta, signal } = context;
  const nested = withinFormLimits(() => schema.plan.read(input));
  const result = await schema.safeParseAsync(nested, { locale, meta, signal });
  return result.success ? result : { ...result, response: unprocessable(result.errors, locale) };
}

/** The one path that every framework's request takes. */
export async function validate(
  incoming: Incoming,
  target: RequestTarget,
  { validator, params = incoming.params ?? {}, meta = {}, locale: preferred, limits = {} }: RequestOptions,
): Promise<RequestResult> {
  checkLimits(limits);
  const { request, method, signal, header } = incoming;
  const { core } = typeof target === 'function' ? (validator ?? plainValidator()) : target;
  const locale = chooseLanguage(core.wording, header('accept-language'), preferred);
  const context = { request: request as never, method, params, meta, locale, signal, header };
  try {
    const input = await abortable(readInput(incoming, limits), signal);
    if (typeof target !== 'function') return await runSchema(target, input, context);
    return await runFormRequest(new target(context), input, core);
  } catch (error) {
    if (error instanceof Refusal) return { success: false, response: error.toResponse() };
    throw error;
  }
}
