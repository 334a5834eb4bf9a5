import { type ErrorBag, rule, Validator } from 'rulepipe';
import {
  type Cast,
  type ClassRule,
  cast,
  type DataObject,
  Dto,
  type DtoClass,
  type DtoOptions,
  morph,
} from 'rulepipe/dto';
import { type RequestData, validateRequest } from 'rulepipe/http';
import { toJsonSchema, withJsonSchema } from 'rulepipe/json-schema';
import { fromXml, fromXmlAsync, toXml } from 'rulepipe/xml';
import { field, typeOf } from './assert.js';

declare const body: unknown;

type Open<Known> = Known & Record<string, unknown>;

export class Line extends Dto({ sku: 'required|string', qty: 'required|integer|min:1' }) {}
export class Order extends Dto(
  { buyer: 'required|string', token: 'string', placed: 'date', lines: 'required|list', 'lines.*': Line },
  {
    mapInput: { 'customer.name': 'buyer' },
    mapOutput: { buyer: 'buyer_name' },
    hidden: ['token'],
    computed: { units: (order) => order.lines.reduce((sum, line) => sum + line.qty, 0) },
  },
) {
  get title(): string {
    return `${this.buyer}: ${this.units}`;
  }
}

// In
const order = Order.from(body);
typeOf(order).is<Order>();
typeOf(order.lines[0]?.qty ?? 0).is<number>();
typeOf(order.lines).is<Line[]>();
typeOf<Order['placed']>().is<Date | undefined>();
typeOf(order.units).is<number>();
typeOf(Order.fromAsync(body)).is<Promise<Order>>();
typeOf(Order.collect(body)).is<Order[]>();
typeOf(Order.collectAsync(body)).is<Promise<Order[]>>();
typeOf(Order.fromArgs(['--buyer=Ann'])).is<Order>();
typeOf(Order.unchecked(body)).is<Order>();
const result = Order.safeFrom(body);
if (result.success) typeOf(result.data).is<Order>();
else typeOf(result.errors).is<ErrorBag>();
// @ts-expect-error
order.admin;
// @ts-expect-error
new Order({});

// Out
typeOf(order.fill({ buyer: 'Bo' }).include('units', 'lines.qty')).is<Order>();
typeOf(order.toJSON()).is<
  Open<{ buyer_name: string; placed?: string; lines: Open<{ sku: string; qty: number }>[]; units: number }>
>();
typeOf(order.toJSON().token).is<unknown>();
typeOf<ReturnType<Line['toJSON']>['qty']>().is<number>();
export const anyObject: DataObject = order;
export const anyClass: DtoClass = Order;
export const lineClass: DtoClass<Line> = Line;
order.buyer = 'Bo';
// @ts-expect-error
order.buyer = 1;
// @ts-expect-error
order.units = 1;
// @ts-expect-error
order.include('unit');

// Casts and defaults
export enum Level {
  Low = 1,
  High = 2,
}
const cents: Cast<bigint, number> = { cast: (value) => BigInt(value * 100), uncast: (value) => Number(value) / 100 };

export class Wide extends Dto(
  {
    at: 'required|string',
    until: 'nullable|string',
    meta: 'json',
    level: 'required',
    days: 'list',
    price: 'required|numeric',
    words: 'required|string',
    site: 'required',
    link: 'url',
    qty: 'integer',
    total: 'numeric',
    maybe: 'string',
    tags: 'list',
    any: '',
    size: rule.in(['s', 'm']),
  },
  {
    validator: new Validator(),
    defaults: {
      qty: 1,
      total: (wide) => wide.price * (wide.qty ?? 1),
      maybe: (wide) => wide.link,
      tags: [],
      any: (wide) => wide.words.length,
      size: 'm',
      days: [],
    },
    casts: {
      at: cast.date({ input: 'd/m/Y', output: 'Y-m-d', timezone: 'Europe/Berlin' }),
      until: cast.date(),
      meta: cast.json<{ a: number }>(),
      level: cast.enum(Level),
      days: cast.list(cast.date()),
      price: cents,
      words: (text) => text.split(' '),
      site: (text: string) => new URL(text),
      link: { cast: (text) => new URL(text), uncast: (url: URL) => url.href },
    },
    lazy: ['year', 'meta'],
    computed: { year: (wide) => wide.at.getFullYear() + wide.words.length + wide.qty, one: () => 'one' },
  },
) {}

typeOf<Wide['at']>().is<Date>();
typeOf<Wide['until']>().is<Date | null | undefined>();
typeOf<Wide['meta']>().is<{ a: number } | undefined>();
typeOf(Wide.from(body).level).is<Level>();
typeOf<Wide['days']>().is<Date[]>();
typeOf<Wide['price']>().is<bigint>();
typeOf<Wide['words']>().is<string[]>();
typeOf<Wide['site']>().is<URL>();
typeOf<Wide['link']>().is<URL | undefined>();
typeOf<Wide['qty']>().is<number>();
typeOf<Wide['total']>().is<number>();
typeOf<Wide['maybe']>().is<string | undefined>();
typeOf<Wide['size']>().is<'s' | 'm'>();
typeOf<Wide['year']>().is<number>();
typeOf<Wide['one']>().is<string>();

const wideJson = Wide.from(body).toJSON();
typeOf(wideJson.at).is<string>();
typeOf<typeof wideJson.until>().is<string | null | undefined>();
typeOf(wideJson.days).is<string[]>();
typeOf(wideJson.price).is<unknown>();
typeOf(wideJson.words).is<string[]>();
typeOf(wideJson.site).is<string>();
typeOf<typeof wideJson.year>().is<number | undefined>();
typeOf(wideJson.one).is<string>();
const Tagged = Dto({ tags: 'required|list', 'tags.*': 'string' }, { casts: { tags: (tags) => new Set(tags) } });
typeOf(Tagged.from(body).toJSON().tags).is<string[]>();

export const Reordered = Dto(
  { at: 'required', n: 'integer' },
  { computed: { time: (dto) => dto.at.getTime() + dto.n }, casts: { at: cast.date() }, defaults: { n: 1 } },
);
typeOf(Reordered.from(body).time).is<number>();

Dto({ a: 'string' }, { mapInput: (data) => ({ a: data.b }), mapOutput: ({ a }) => ({ b: a }) });
Dto({ a: 'string' }, { mapInput: (data: { b: { c: string } }) => ({ a: data.b.c }) });
// @ts-expect-error
Dto({ a: 'string' }, { hidden: ['b'] });
// @ts-expect-error
Dto({ a: 'string' }, { defaults: { a: 1 } });
// @ts-expect-error
Dto({ a: 'string' }, { casts: { a: (value: number) => value } });
// @ts-expect-error
Dto({ a: 'string' }, { computed: { b: (dto) => dto.c } });

// Nesting
export class Post extends Dto({ title: 'required|string' }) {}
export class Video extends Dto({ seconds: 'required|integer' }) {}
export const item = morph('item_type', { post: Post, video: Video });
export class Comment extends Dto({ item: ['required', item], line: ['nullable', Line], 'rows.*.item': item }) {}

const comment = Comment.from(body);
typeOf(comment.item).is<Post | Video>();
typeOf<Comment['line']>().is<Line | null | undefined>();
typeOf<Comment['rows']>().is<{ item?: Post | Video }[] | undefined>();
if (comment.item instanceof Post) typeOf(comment.item.title).is<string>();
field(Line).is<{ sku: string; qty: string | number }, Line>();
typeOf(Dto({ of: ['required', Reordered] }).from(body).of.time).is<number>();

// A subclass may give any JSON.
export class Short extends Line {
  override toJSON() {
    return { text: super.toJSON().sku };
  }
}
export class Loose extends Line {
  override toJSON(): Record<string, unknown> {
    return { ...super.toJSON(), extra: 1 };
  }
}
typeOf(
  Dto({ short: ['required', Short] })
    .from(body)
    .toJSON().short,
).is<{ text: string }>();
declare const someOptions: DtoOptions<{ readonly a: 'string' }, unknown, unknown, unknown>;
typeOf(Dto({ a: 'string' }, someOptions).from(body).toJSON()).is<Record<string, unknown>>();
Dto<{ a: 'string' }>({ a: 'string' }, { hidden: ['a'], mapOutput: { a: 'b' } });
typeOf(
  Dto({ a: 'string' }, { mapOutput: ({ a }) => ({ b: a }) })
    .from(body)
    .toJSON(),
).is<Record<string, unknown>>();

// Wire case
export class Address extends Dto({ postalCode: 'required|string' }) {}
export class Kept extends Dto({ postalCode: 'required|string' }, { wireCase: 'camel' }) {}
export class User extends Dto(
  {
    userID: 'required|integer',
    _id: 'required|string',
    'a.bC': 'required|date',
    home: ['required', Address],
    kept: ['required', Kept],
    nickName: 'required|string',
  },
  { wireCase: 'kebab', mapOutput: { nickName: 'aKa' } },
) {}
typeOf(User.from(body).toJSON()).is<
  Open<{
    'user-id': number;
    _id: string;
    a: { 'b-c': string };
    home: Open<{ 'postal-code': string }>;
    kept: Open<{ postalCode: string }>;
    aKa: string;
  }>
>();
// @ts-expect-error
Dto({ a: 'string' }, { wireCase: 'pascal' });

// A class is a schema
const profile = new Validator().compile({ name: 'required|string', born: 'nullable|string' });
export class Patch extends Dto(profile.partial(), { casts: { born: cast.date() }, hidden: ['name'] }) {}
typeOf<Patch['name']>().is<string | undefined>();
typeOf<Patch['born']>().is<Date | null | undefined>();
// @ts-expect-error
Dto(profile.pick('name')).from(body).born;
export const Snake = Dto({ firstName: 'required|string' }, { wireCase: 'snake' });
typeOf<NonNullable<(typeof Snake)['~standard']['types']>['input']>().is<{ first_name: string }>();
typeOf<NonNullable<(typeof Line)['~standard']['types']>['output']['qty']>().is<number>();

typeOf<RequestData<typeof Order>>().is<Order>();
export const requested = validateRequest(new Request(''), Order).then((made) => made.data?.title);
typeOf(requested).is<Promise<string | undefined>>();
toJsonSchema(Order);
export const Described = withJsonSchema(Order);
Described['~standard'].jsonSchema.input({ target: 'draft-07' });

export class Folder extends Dto({
  name: 'required|string',
  'folders.*': rule.lazy((): ClassRule<Folder> => Folder),
}) {}
typeOf<Folder['folders']>().is<Folder[] | undefined>();

// Generic code can be declared.
export const snakeClass = <const Given extends Record<string, string>>(rules: Given) =>
  Dto(rules, { wireCase: 'snake' });
export const snakeSchema = <const Given extends Record<string, string>>(rules: Given) => snakeClass(rules)['~standard'];
export const snakeJson = <const Given extends Record<string, string>>(rules: Given) =>
  snakeClass(rules).from(body).toJSON();
export const castJson = <Value>(a: (value: unknown) => Value) =>
  Dto({ a: 'required' }, { casts: { a } }).from(body).toJSON();

// XML
typeOf(fromXml(Order, '<order/>')).is<Order>();
typeOf(fromXmlAsync(Order, new Uint8Array())).is<Promise<Order>>();
typeOf(toXml(order, { root: 'order', attributes: ['buyer_name', { version: '2' }] })).is<string>();
// @ts-expect-error
fromXml(Date, '<order/>');
// @ts-expect-error
toXml(order, { root: 1 });
