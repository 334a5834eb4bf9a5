import { type ErrorBag, type Messages, Validator } from 'rulepipe';
import { typeOf } from './assert.js';

declare const data: unknown;
declare const key: string;
declare const messages: Messages;

const validator = new Validator();
const order = validator.compile({
  name: 'required|string',
  'seat.city': 'url',
  items: 'required|list',
  'items.*.sku': 'required|string',
  scores: 'required|object',
  'scores.*': 'boolean:strict',
});
const validation = order.validate(data);

// One value
typeOf([validation.validated('name')]).is<string[]>();
typeOf([validation.validated('seat.city')]).is<(string | undefined)[]>();
typeOf([validation.validated('items.0.sku')]).is<(string | undefined)[]>();
typeOf([validation.validated('scores.blue')]).is<(boolean | undefined)[]>();
typeOf(validation.validated('items')).is<{ sku: string }[]>();
typeOf(validation.validated('items.*.sku')).is<string[]>();
typeOf(validator.make(data, { 'rows.*.to': 'url' }).validated('rows.*.to')).is<string[]>();
typeOf(validation.validated('scores.*')).is<boolean[]>();
typeOf(validation.validated('added.later')).is<unknown>();
typeOf(validation.validated(key)).is<unknown>();
typeOf<ReturnType<typeof validation.validated>['name']>().is<string>();

// Some of the fields
const part = order.pick('name', 'items').validateOnly(data, ['name', 'items.1.sku', key]);
typeOf(part.validated()).is<{ name?: string; items?: ({ sku?: string } | undefined)[] }>();

// Keys are offered, and never demanded.
validation.errors().add(key, 'No').first('other');
validation
  .setMessages(messages)
  .setAlias(key, 'a')
  .setAliases({ other: { deep: 'b' } });
validator.make(data, { a: 'url' }, { required: 'No', a: { url: 'No' } }, messages);
validator.compile({ a: 'url' }, { messages, aliases: { b: 'c' } });
// @ts-expect-error
validator.make(data, { a: 'url' }, { a: 1 });
export const bags = [validation.errors(), validator.make(data, { a: 'url' }).errors()] satisfies ErrorBag<{ b: 1 }>[];
