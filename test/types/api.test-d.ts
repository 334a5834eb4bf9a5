import {
  defineRules,
  type ErrorBag,
  type Infer,
  type InferInput,
  type Rules,
  rule,
  type Schema,
  type Validation,
  Validator,
} from 'rulepipe';
import { typeOf } from './assert.js';

type Text = string | number;
type Input = { name: string; age?: Text };
type Output = { name: string; age?: number };

declare const data: unknown;

const validator = new Validator();
const rules = defineRules({ name: 'required|string', age: ['integer', 'min:18'] });
const user = validator.compile(rules);

// Every way in
typeOf(rules).is<{ readonly name: 'required|string'; readonly age: readonly ['integer', 'min:18'] }>();
typeOf<Infer<typeof rules>>().is<Output>();
typeOf<Infer<typeof user>>().is<Output>();
typeOf<InferInput<typeof rules>>().is<Input>();
typeOf<InferInput<typeof user>>().is<Input>();
typeOf(validator.make(data, { name: 'required|string', age: 'integer' }).validate().validated()).is<Input>();
typeOf(validator.validate(data, rules).withData(data).validated()).is<Input>();
typeOf(validator.validateAsync(data, rules)).is<Promise<Validation<Input>>>();
typeOf(user.validate(data).validated()).is<Input>();
typeOf(user.parse(data)).is<Output>();
typeOf(user.parseAsync(data)).is<Promise<Output>>();

const result = user.safeParse(data);
if (result.success) typeOf(result.data).is<Output>();
else typeOf(result.errors).is<ErrorBag>();

// @ts-expect-error: only the declared fields are there.
user.parse(data).email;

// Parts of the data
const order = validator.make(data, { at: 'required|date', items: 'required|list', 'items.*.sku': 'required|string' });
typeOf(order.getValidData()).is<{ at?: string | Date; items?: ({ sku?: string } | undefined)[] }>();
typeOf(order.getInvalidData()).is<{ at?: unknown; items?: unknown }>();
typeOf(order.getValidatedData()).is<{ at?: unknown; items?: unknown }>();
order.sometimes('at', 'after:today', (input, row) => input.type === 'firm' && row.sku !== undefined);
order.sometimes('at', 'after:today', (input: { total: number }) => input.total > 100);

// Rule sets that are not literals
declare const stored: Record<string, string>;
declare const loose: Rules;
const widened = { name: 'required|string', role: ['required', ['in', 'a', 'b']] };

typeOf(validator.compile(stored).parse(data)).is<Record<string, unknown>>();
typeOf(validator.make(data, loose).validated()).is<Record<string, unknown>>();
typeOf(validator.compile(JSON.parse('{}')).parse(data)).is<Record<string, unknown>>();
typeOf(validator.compile(defineRules(stored)).pick('a').partial().parse(data)).is<Record<string, unknown>>();
typeOf(user.extend(stored).parse(data)).is<Record<string, unknown>>();
typeOf(validator.compile(defineRules(widened)).parse(data)).is<{ name?: unknown; role?: unknown }>();

// The bare class names take every instance.
const list = validator.compile({ '*.id': 'required|integer' });
export const schemas: Schema[] = [user, list, user.partial(), validator.compile(stored), user.pick('age')];
export const validations: Validation[] = [order, user.validate(data), list.validate(data)];
export const annotated: Schema<Output> = user;
// @ts-expect-error
export const mismatched: Schema<{ name: number }> = user;

export const passedOn = (given: Parameters<Validator['compile']>[0]): Rules => given;
typeOf<Infer<ReturnType<Validator['compile']>>>().is<Record<string, unknown>>();

declare function read<Parsed>(schema: Schema<Parsed>): Parsed;
declare function readAny<Given extends Schema>(schema: Given): Infer<Given>;
typeOf(read(user)).is<Output>();
typeOf(readAny(list)).is<{ id: number }[]>();
typeOf<Infer<Schema>>().is<unknown>();

function parseBy<const Given extends Rules>(given: Given): Infer<Given> {
  return validator.compile(given).parse(data);
}
typeOf(parseBy({ a: 'required|integer' })).is<{ a: number }>();
typeOf(validator.compile(defineRules({ a: 'required|integer' })).parse(data)).is<{ a: number }>();

// Derived schemas
const firm = validator.compile({
  name: 'required|string',
  seat: 'nullable',
  'seat.city': 'required|string',
  'seat.zip': 'digits:5',
  'tax.id': 'required|string',
});
type Seat = { city: string; zip?: string };

typeOf(user.extend({ age: 'required|date', url: 'url' }).parse(data)).is<{ name: string; age: Date; url?: string }>();
typeOf(firm.pick('name', 'seat').parse(data)).is<{ name: string; seat: Seat }>();
typeOf(firm.pick(['name', 'tax'], 'seat.zip').parse(data)).is<{
  name: string;
  tax: { id: string };
  seat?: { zip?: string } | null;
}>();
typeOf(firm.omit('tax', ['seat.zip']).parse(data)).is<{ name: string; seat: { city: string } }>();
typeOf(firm.omit('seat').partial().parse(data)).is<{ name?: string; tax?: { id: string } }>();
typeOf(user.partial().extend({ age: 'required|integer' }).parse(data)).is<{ name?: string; age: number }>();
typeOf(user.partial().pick('age').validate(data).validated()).is<{ age?: Text }>();
// @ts-expect-error
firm.pick('nmae');
// @ts-expect-error
firm.omit('seat.street');

// Misspelt and custom names
declare module 'rulepipe' {
  interface CustomRules {
    divisible_by: unknown;
    sku: `SKU-${string}`;
    splitTags: string[];
  }
}

const custom = defineRules({
  qty: 'required|integer|divisibleBy:6',
  sku: 'required|sku',
  tags: 'nullable|string|split_tags',
  note: ['regex:/a|b/', 'not:in:a', (value) => value !== 'x', rule.when(true, 'max:5')],
});
typeOf<Infer<typeof custom>>().is<{ qty: number; sku: `SKU-${string}`; tags?: string[] | null; note?: string }>();

defineRules({
  fine: 'required|regex:/a|b/|max:5',
  // @ts-expect-error
  pipe: 'required|strng',
  // @ts-expect-error
  list: ['required', 'mni:3'],
  // @ts-expect-error
  tuple: [['inn', 'a']],
  // @ts-expect-error
  afterPattern: 'regex:/a|b/|mxa:5',
  // @ts-expect-error
  negated: 'not:inn:a',
  // @ts-expect-error
  conditional: rule.when(true, 'requird'),
  // @ts-expect-error
  option: rule.anyOf(['email', { id: 'intger' }]),
});

// Custom rules are registered at run time, so `make` and `compile` take any name.
validator.compile({ a: 'strng' });

// With `declaration` on, each of these types must have a name that a user's project can reach.
export const exportedRules = defineRules({
  a: [rule.in(['a']), rule.password(), rule.default('a'), rule.requiredIf(true), rule.excludeIf(true)],
  b: [rule.when(true, [user, rule.instanceOf(Date)]), rule.anyOf(['email', user]), (value) => value !== 1],
});
export const exportedSchema = validator.compile(exportedRules);
export const exportedPartial = exportedSchema.extend({ c: 'in:a,b|boolean' }).omit('a').partial();
export const exportedParts = [order.getValidData(), order.getInvalidData()] as const;
