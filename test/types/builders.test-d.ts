import { defineRule, type Expandable, Rule, type RuleContext, rule, Validator } from 'rulepipe';
import { field, ruleSet, typeOf } from './assert.js';

type Text = string | number;

enum Role {
  Admin = 'admin',
  Editor = 'editor',
}

enum Level {
  Low = 2,
  High = 3,
}

/** The enum's own type in all but identity. */
type Members<Enum> = Enum[keyof Enum];

declare const names: string[];
declare const flag: boolean;

// Choices
field(rule.in(['a', 'b'])).is<'a' | 'b'>();
field([rule.in([2, 3])]).is<2 | 3 | '2' | '3', 2 | 3>();
field(['string', rule.in([2, 3])]).is<'2' | '3', 2 | 3>();
field(rule.in([1, 'a', null]).strict()).is<1 | 'a' | null>();
field(rule.in(names)).is<string | number | boolean, string>();
field(['string', rule.notIn(['a']).strict()]).is<string>();
field(rule.enum(Role)).is<Members<typeof Role>>();
field(['string', rule.enum(Role)]).is<Members<typeof Role>>();
field(rule.enum(Level)).is<Members<typeof Level> | '2' | '3', Members<typeof Level>>();
field(['integer', rule.enum(Level)]).is<Members<typeof Level> | '2' | '3', Members<typeof Level>>();
field(rule.enum({ A: 'a', B: 'b' })).is<'a' | 'b'>();
field(rule.enum(Role).only([Role.Admin])).is<Role.Admin>();
field(rule.enum(Role).except(Role.Admin)).is<Role.Editor>();
field(rule.in(['a', 'b', 'c']).except(['a'], 'b')).is<'c'>();
field(rule.in(['a', 'b']).except(flag ? 'a' : 'b')).is<'a' | 'b'>();
field(rule.in(['a', 'b']).except(names as 'a'[])).is<'a' | 'b'>();
// @ts-expect-error
rule.enum(Role).only(Level.Low);

// Other builders
field(rule.password().min(12).mixedCase()).is<string>();
field(['nullable', rule.instanceOf(URL)]).is<URL | null>();
ruleSet({ a: ['string', rule.default('x')], b: ['date', rule.default(() => new Date())] }).is<
  { a: string; b: string | Date },
  { a: string; b: Date }
>();
ruleSet({ a: ['string', rule.default(() => names.at(0))] }).is<{ a?: string }>();

// Alternatives
field(rule.anyOf(['email', 'integer'])).is<Text, string | number>();
field(rule.anyOf([['nullable', 'date'], { id: 'required|integer' }])).is<
  string | Date | null | { id: Text },
  Date | null | { id: number }
>();
field(['integer', rule.anyOf(['max:1', 'min:5'])]).is<Text, number>();

// Conditions
ruleSet({ a: ['string', rule.requiredIf(flag)], b: ['required', 'string', rule.prohibitedIf(flag)] }).is<{
  a?: string;
  b: string;
}>();
ruleSet({ a: ['required', 'string', rule.excludeIf(flag)] }).is<{ a?: string }>();
ruleSet({ a: ['string', rule.when(flag, 'required')] }).is<{ a?: string }>();
ruleSet({ a: ['string', rule.when(flag, 'required', 'present|nullable')] }).is<{ a: string | null }>();
field(rule.when(flag, 'integer')).is<unknown>();
field(rule.when(flag, 'integer:strict', ['date'])).is<Text | Date, number | Date>();
field(['alpha_num', rule.when(flag, 'integer'), rule.when(flag, 'nullable')]).is<Text | null, Text | null>();

interface Order {
  total: number;
}

rule.requiredIf((data) => data.type === 'firm');
rule.excludeIf((_, row) => row.kind !== 'gift');
rule.when((order: Order) => order.total > 100, 'required');
// @ts-expect-error: the data has not been checked.
rule.requiredIf((data) => data.total > 100);
// @ts-expect-error
rule.requiredIf(async () => true);

// Nested schemas
const validator = new Validator();
const address = validator.compile({ zip: 'required|digits:5' });

ruleSet({ a: address, b: ['required', address], c: ['nullable', address] }).is<
  { a?: { zip: Text }; b: { zip: Text }; c?: { zip: Text } | null },
  { a?: { zip: string }; b: { zip: string }; c?: { zip: string } | null }
>();
ruleSet({ a: 'list', 'a.*': address }).is<{ a?: { zip: Text }[] }, { a?: { zip: string }[] }>();
ruleSet({ a: address, 'a.b': 'required|url' }).is<
  { a: { zip: Text } & { b: string } },
  { a: { zip: string } & { b: string } }
>();
field(rule.anyOf([address, 'boolean:strict'])).is<{ zip: Text } | boolean, { zip: string } | boolean>();

// Anything else that stands for rules
declare const money: Expandable<string, bigint>;
declare const DataObject: (new () => object) & Expandable<{ sku: string }, 'instance'>;
declare class Line extends DataObject {
  sku: string;
}

field(['nullable', money]).is<string | null, bigint | null>();
field(Line).is<{ sku: string }, Line>();

// Custom rules say nothing, and inline functions need no annotations.
class Even extends Rule {
  check(value: unknown) {
    return Number(value) % 2 === 0;
  }
}

field(['integer', new Even(), defineRule({ create: () => () => true })]).is<Text, number>();

const inline = validator.compile({
  a: [
    'required',
    'string',
    (value, context) => {
      typeOf(value).is<unknown>();
      typeOf(context).is<RuleContext>();
      return true;
    },
  ],
  b: (value) => value !== 1,
  c: ['url', rule.when((data) => data.a === 'x', ['required', (value, { key }) => value !== key])],
  d: rule.anyOf([['email', (value) => value !== ''], { e: ['url', (value) => value !== ''] }]),
});
typeOf(inline.parse({})).is<{ a: string; b?: unknown; c?: string; d?: string | { e?: string } }>();
