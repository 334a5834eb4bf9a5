import { defineRule, Rule, type RuleDefinition, Validator } from 'rulepipe';
import { asyncRules, createValidator } from 'rulepipe/mini';
import * as r from 'rulepipe/rules';
import { field, ruleSet, typeOf } from './assert.js';

type Text = string | number;

declare const data: unknown;

const create = () => () => true;

// `type` and `convert`
export const cents = defineRule({ name: 'cents', type: 'number', convert: Number, create });
export const tags = defineRule({ type: 'string', convert: (text) => text.split(','), create });

field(cents).is<Text, number>();
field(['nullable', tags]).is<string | null, string[] | null>();
field(['date', defineRule({ convert: (value) => (value ? 1n : undefined), create })]).is<string | Date, 1n>();
field(defineRule({ type: 'file', create })).is<File>();
field(defineRule({ type: 'number', create })).is<Text>();
field(['integer', defineRule({ type: 'number', createMany: () => async (values) => values.map(Boolean) })]).is<
  Text,
  number
>();
// @ts-expect-error
defineRule({ type: 'integer', create });

class Link extends Rule {
  readonly type = 'string';
  check = () => true;
  convert(value: string) {
    return new URL(value);
  }
}

class Unrelated extends Rule {
  type = 'string';
  convert = true;
  check = () => true;
}

field(new Link()).is<string, URL>();
field(['integer', new Unrelated()]).is<Text, number>();

export const named = [defineRule({ name: 'a', create })];
named.push(defineRule({ name: 'b', create }));
export const definitions: RuleDefinition[] = [cents, tags, r.email];
new Validator().addValidator('cents', cents).addValidator('tags', defineRule({ convert: String, create }));

// Built-in rules as values
ruleSet({ a: [r.required, r.integer], b: r.email }).is<{ a: Text; b?: string }, { a: number; b?: string }>();

// A small validator
export const small = createValidator([r.required, r.email, r.integer, r.in, r.date_format, cents, asyncRules]);

typeOf(small.compile({ to: 'required|email', n: ['int', ['in', 2]] }).parse(data)).is<{ to: string; n?: 2 }>();
typeOf(small.make(data, { at: 'dateFormat:Y|cents', b: (value) => value !== 1 }).validated()).is<{
  at?: Text;
  b?: unknown;
}>();
typeOf(small.compile(JSON.parse('{}')).parse(data)).is<Record<string, unknown>>();
// @ts-expect-error
small.compile({ to: 'required|url' });
// @ts-expect-error
small.make(data, { to: ['required', ['min', 3]] });
// @ts-expect-error
small.setLocale('de').validateAsync(data, { to: 'emial' });

createValidator([r.required, new Link()]).compile({ a: 'a_name_that_only_the_instance_knows' });
createValidator(Object.values(r)).compile({ a: 'uuid|iban' });
// @ts-expect-error
small.setValidator('email', r.required);
