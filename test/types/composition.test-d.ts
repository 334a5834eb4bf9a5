import { type Infer, type InferInput, rule, type Schema, Validator } from 'rulepipe';
import { field, ruleSet, typeOf } from './assert.js';

type Text = string | number;

declare const data: unknown;

const validator = new Validator();

// A schema that holds itself
export interface Comment {
  text: string;
  replies?: Comment[];
}

export const comment: Schema<Comment> = validator.compile({
  text: 'required|string',
  'replies.*': rule.lazy(() => comment),
});
// @ts-expect-error: the annotation is held to the rules.
export const untrue: Schema<Comment> = validator.compile({ text: 'string', 'replies.*': rule.lazy(() => untrue) });

const post = validator.compile({ top: ['required', 'nullable', rule.lazy(() => comment)] });
typeOf(post.parse(data).top.replies?.[0]?.replies?.[0]?.text ?? '').is<string>();
post.safeParse(data).errors?.first('top.replies.*.replies.*.text');
field(['nullable', rule.lazy(() => ({ id: 'required|integer' }))]).is<{ id: Text } | null, { id: number } | null>();
field(validator.compile({ note: 'url' })).is<{ note?: string }>();
field(rule.anyOf([{ note: 'url' }])).is<{ note?: string }>();

// Tagged unions
const bank = validator.compile({ iban: 'required|string' });
export const pay = rule.union('type', { card: { number: 'required|digits:4' }, bank });
type Bank = { type: 'bank'; iban: string };
type Pay = { type: 'card'; number: string } | Bank;

field(pay).is<{ type: 'card'; number: Text } | Bank, Pay>();
typeOf<Infer<typeof pay>>().is<Pay>();

const { method } = validator.compile({ method: ['required', pay] }).parse(data);
if (method.type === 'card') typeOf(method.number).is<string>();
else typeOf(method.iban).is<string>();

field(rule.union('v', { 2: {}, 3: { v: 'integer' }, x: { v: 'required|string' } })).is<
  { v: '2' | 2 } | { v: '3' | 3 } | { v: 'x' },
  { v: '2' } | { v: 3 } | { v: 'x' }
>();

const nested = validator.compile(rule.union('kind', { paid: pay, said: comment })).parse(data);
if (nested.kind === 'said') typeOf(nested.text).is<string>();
else if (nested.type === 'bank') typeOf(nested.iban).is<string>();

export type Shape = { kind: 'dot' } | { kind: 'group'; parts: Shape[] };
export const shape: Schema<Shape> = validator.compile(
  rule.union('kind', { dot: {}, group: { parts: 'required|list', 'parts.*': rule.lazy(() => shape) } }),
);

// At the root
export const payment = validator.compile(pay);
payment satisfies Schema;
typeOf(payment.parse(data)).is<Pay>();
typeOf(validator.make(data, pay).validated()).is<InferInput<typeof payment>>();
typeOf(validator.compile(rule.anyOf([{ id: 'required|integer' }, bank])).parse(data)).is<
  { id: number } | { iban: string }
>();
typeOf(payment.partial().parse(data)).is<Pay>();
payment.extend({ cents: 'required|integer' }).parse(data) satisfies Pay & { cents: number };
// @ts-expect-error: the keys belong to the options.
payment.pick('type');

// Beside dotted children
type Amount = { amount: number };
ruleSet({ to: rule.anyOf([{ id: 'required|url' }, bank, 'email']), 'to.amount': 'required|integer:strict' }).is<{
  to: ({ id: string } & Amount) | ({ iban: string } & Amount);
}>();
typeOf(validator.compile({ to: pay, 'to.amount': 'required|integer' }).parse(data).to).is<Pay & Amount>();
