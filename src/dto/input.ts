import en from '../../lang/en.json';
import type { ParseResult } from '../api/base-schema';
import type { Schema } from '../api/schema';
import { Validation } from '../api/validation';
import { Plan } from '../compiler/plan';
import type { CallOptions } from '../definitions/context';
import { parsedRule } from '../definitions/definition';
import { ErrorBag } from '../messages/error-bag';
import { isPlainObject, type Keyed } from '../values/containers';
import { parseJson } from './json';
import type { ClassMetadata } from './metadata';

type Result = ParseResult<unknown>;

/** An error on the input as a whole, worded as the class's others are. */
function refuse(rule: 'json' | 'invalid', { core, plan }: ClassMetadata, options: CallOptions | undefined): Result {
  const rules = [
    parsedRule(rule, { english: rule === 'json' ? en.json : en.invalid, compile: () => ({ test: () => false }) }),
  ];
  const failing = new Plan({ ...plan.ruleSet, declarations: [{ pattern: [], rules }] });
  return { success: false, errors: new Validation(core, failing, {}, core.limits, options).errors() };
}

/** A payload may have the same two keys as a result, so a class that could read either gets it whole. */
function isSuccess(data: Keyed, { fields, mapInput }: ClassMetadata): boolean {
  if (data.success !== true || !Object.hasOwn(data, 'data') || Object.keys(data).length !== 2) return false;
  return !mapInput.convert && ![...fields, ...mapInput.roots('from')].some((key) => Object.hasOwn(data, key));
}

/** The data in JSON text or in the result of `validateRequest` or `safeParse`. Anything else is data as it is. */
export function readInput(input: unknown, metadata: ClassMetadata, options?: CallOptions): Result {
  if (typeof input === 'string') {
    const data = parseJson(input);
    return data === undefined ? refuse('json', metadata, options) : { success: true, data };
  }
  if (isPlainObject(input) && input.success === false) {
    if (input.errors instanceof ErrorBag) return { success: false, errors: input.errors };
    if (input.response instanceof Response) return refuse('invalid', metadata, options);
  }
  return { success: true, data: isPlainObject(input) && isSuccess(input, metadata) ? input.data : input };
}

export function safeParse(schema: Schema, input: Result, options?: CallOptions): Result {
  return input.success ? schema.safeParse(input.data, options) : input;
}

export async function safeParseAsync(schema: Schema, input: Result, options?: CallOptions): Promise<Result> {
  return input.success ? schema.safeParseAsync(input.data, options) : input;
}
