import { dataClassOf, type SchemaClass } from '../api/data-class';
import type { Schema } from '../api/schema';
import { Validator } from '../api/validator';
import { guideFor, inputRootOf } from '../engine/form-guide';
import { FORM_ROWS } from '../engine/rows';
import type { RunOptions } from '../engine/run';
import { abortable } from '../values/promises';
import { warnOfUnknownOptions } from '../warnings';
import { Refusal, unprocessable } from './answers';
import { Form } from './form';
import type { RequestContext } from './form-request';
import type { Incoming, RequestOptions, Submission } from './incoming';
import { chooseLanguage } from './language';
import { type BodyLimits, checkLimits } from './limits';
import { asksForPrecognition, keysToCheck, wouldPass } from './precognition';
import { runFormRequest } from './run-form-request';
import type { RequestResult, RequestTarget } from './target';
import { parseQuery } from './url-encoded';

const OPTIONS: (keyof RequestOptions)[] = ['validator', 'params', 'meta', 'locale', 'limits', 'precognition'];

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

async function runSchema(
  schema: Schema,
  { input, isPrecognitive }: Submission,
  context: RequestContext,
): Promise<RequestResult> {
  const { locale, meta, signal, header } = context;
  const root = inputRootOf(schema.plan.root);
  const isForm = input instanceof Form;
  const data = isForm ? input.nest(guideFor(root)) : input;
  const options: RunOptions = { locale, meta, signal, form: isForm ? FORM_ROWS : undefined };
  const only = isPrecognitive && keysToCheck(header, guideFor(root));
  const result = only
    ? { errors: (await schema.validateOnlyAsync(data, only, options)).errors(), data: undefined }
    : await schema.safeParseAsync(data, options);
  const { errors } = result;
  return errors?.any()
    ? { success: false, errors, response: unprocessable(errors, locale) }
    : { success: true, data: result.data };
}

/** The one path that every framework's request takes. */
export async function validate(
  incoming: Incoming,
  given: RequestTarget,
  options: RequestOptions,
): Promise<RequestResult> {
  const { validator, params = incoming.params ?? {}, meta = {}, locale: preferred, limits = {} } = options;
  warnOfUnknownOptions(options, OPTIONS);
  checkLimits(limits);
  const { request, method, signal, header } = incoming;
  const target = dataClassOf(given)?.schema ?? (given as Exclude<RequestTarget, SchemaClass>);
  const { core } = typeof target === 'function' ? (validator ?? plainValidator()) : target;
  const locale = chooseLanguage(core.wording, header('accept-language'), preferred);
  const context = { request: request as never, method, params, meta, locale, signal, header };
  let input: unknown;
  try {
    input = await abortable(readInput(incoming, limits), signal);
    const isPrecognitive = asksForPrecognition(header, options);
    const submission = { input, isShared: incoming.isParsed, isPrecognitive };
    const result = await (typeof target === 'function'
      ? runFormRequest(new target(context), submission, core)
      : runSchema(target, submission, context));
    return result.success && isPrecognitive ? { success: false, response: wouldPass() } : result;
  } catch (error) {
    if (error instanceof Refusal) return { success: false, response: error.toResponse() };
    throw error;
  } finally {
    if (input instanceof Form) input.release();
  }
}
