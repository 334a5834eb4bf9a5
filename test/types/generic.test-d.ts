// Generic functions around the package. With `declaration` on, each result's type must be one that can be written down.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import {
  defineRules,
  type FieldRules,
  type Infer,
  type InferInput,
  type Rules,
  rule,
  type Schema,
  Validator,
} from 'rulepipe';
import { Dto } from 'rulepipe/dto';
import { expressMiddleware, fastifyHook, validateRequest } from 'rulepipe/http';
import { createValidator } from 'rulepipe/mini';
import { required } from 'rulepipe/rules';
import { typeOf } from './assert.js';

declare const data: unknown;

const validator = new Validator();
const user = validator.compile({ id: 'required|integer' });

// All the rules are the parameter
export const schema = <const R extends Rules>(rules: R) => validator.compile(rules);
export const parsed = <const R extends Rules>(rules: R) => validator.compile(rules).parse(data);
export const result = <const R extends Rules>(rules: R) => validator.compile(rules).safeParse(data);
export const standard = <const R extends Rules>(rules: R) => validator.compile(rules)['~standard'];
export const made = <const R extends Rules>(rules: R) => validator.make(data, rules);
export const validated = <const R extends Rules>(rules: R) => validator.make(data, rules).validated();
export const errors = <const R extends Rules>(rules: R) => validator.validate(data, rules).errors();
export const valid = <const R extends Rules>(rules: R) => validator.make(data, rules).getValidData();
export const invalid = <const R extends Rules>(rules: R) => validator.make(data, rules).getInvalidData();
export const partial = <const R extends Rules>(rules: R) => validator.compile(rules).partial();
export const extended = <const R extends Rules>(rules: R) => user.extend(rules);
export const withId = <const R extends Rules>(rules: R) => validator.compile({ ...rules, id: 'required|integer' });
export const asStandard = <const R extends Rules>(rules: R): StandardSchemaV1<InferInput<R>, Infer<R>> =>
  validator.compile(rules);

typeOf(schema({ a: 'required|date' }).parse(data)).is<{ a: Date }>();
typeOf(validated({ a: 'required|url' })).is<{ a: string }>();
typeOf(partial({ a: 'required|url' }).parse(data)).is<{ a?: string }>();
export const one = <const R extends Rules>(rules: R, key: string) => validator.make(data, rules).validated(key);
export const only = <const R extends Rules>(rules: R) => validator.compile(rules).validateOnly(data, 'a').validated();
export const small = <const R extends Rules>(rules: R) => createValidator([required]).compile(rules);
export const dto = <const R extends Rules>(rules: R) => Dto(rules);

// A part of them is
export const page = <Item extends Schema>(item: Item) =>
  validator.compile({ total: 'required|integer', rows: 'required|list', 'rows.*': item });
export const wrapped = <Output>(item: Schema<Output>) => validator.compile({ item: ['required', item] });
export const single = <const R extends FieldRules>(rules: R) => validator.compile({ value: rules }).parse(data);
export const choice = <Value extends string>(values: Value[]) =>
  validator.compile({ a: ['required', rule.in(values)] });
export const listed = <Value extends string>(value: Value) => validator.compile({ a: `required|in:${value}` });
export const named = <Key extends string>(key: Key) => validator.compile({ [key]: 'url' } as Record<Key, 'url'>);
export const instance = <Type>(type: new () => Type) => validator.compile({ a: rule.instanceOf(type) });
export const either = <const R extends Rules>(rules: R) => validator.compile({ a: rule.anyOf(['email', rules]) });
export const maybe = <const R extends FieldRules>(rules: R) => validator.compile({ a: [rule.when(true, rules)] });
export const tagged = <const R extends Rules>(rules: R) => validator.compile(rule.union('type', { a: rules }));
export const later = <Item extends Schema>(item: () => Item) => validator.compile({ a: rule.lazy(item) });

typeOf(page(user).parse(data)).is<{ total: number; rows: { id: number }[] }>();
typeOf(wrapped(user).parse(data)).is<{ item: { id: number } }>();
typeOf(choice(['x', 'y']).parse(data)).is<{ a: 'x' | 'y' }>();

// The fields that are not generic can be read inside the function.
export function totalOf<Item extends Schema>(item: Item): number {
  return validator.compile({ total: 'required|integer', item }).parse(data).total;
}
export function pathOf<Type extends { pathname: string }>(type: new () => Type): string {
  return validator.compile({ url: ['required', rule.instanceOf(type)] }).parse(data).url.pathname;
}
export function limited<Max extends number>(max: Max): string {
  return validator.compile({ name: 'required|string', age: ['integer', ['max', max]] }).parse(data).name;
}
export function choose<Value extends string>(values: Value[]): string {
  return validator.compile({ name: 'required|string', a: ['required', rule.in(values)] }).parse(data).name;
}

// A schema is
export const read = <Given extends Schema>(given: Given) => given.parse(data) as Infer<Given>;
export const picked = <O, I, R extends Rules>(
  given: Schema<O, I, R>,
  key: Parameters<typeof given.pick<R, never>>[0],
) => [given.pick(key), given.omit(key)] as const;
export const answer = <Given extends Schema>(request: Request, given: Given) => validateRequest(request, given);
export const defined = <const R extends Rules>(rules: R) => defineRules(rules);

// Functions that are handed on
export const compile = validator.compile.bind(validator);
export const middleware = expressMiddleware(user);
export const hook = fastifyHook(user);
