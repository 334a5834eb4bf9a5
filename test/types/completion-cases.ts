const HEADER = `
  import { defineRules, rule, Validator } from 'rulepipe';
  import { Dto } from 'rulepipe/dto';
  import { createValidator } from 'rulepipe/mini';
  import * as r from 'rulepipe/rules';
  declare module 'rulepipe' { interface CustomRules { even: unknown } }
  const validator = new Validator();
  const rules = defineRules({ email: 'required|email', items: 'list', 'items.*.qty': 'integer|min:1' });
  const small = createValidator([r.required, r.email, r.same]);
  const schema = validator.compile(rules);
`;

const KEYS = ['email', 'items', 'items.*', 'items.*.qty'];

/** The code, with `^` for the cursor; all that must be offered there; and what must not. */
const CASES = [
  ["validator.make({}, { a: 'required|ema^' })", ['required|email'], ['required|string']],
  ["validator.validate({}, { a: 'requ^' })", ['required', 'required_if']],
  ["validator.compile({ a: 'required|^' })", ['required|string', 'required|email']],
  ["validator.compile({ a: '^' })", ['nullable']],
  ["validator.compile({ a: 'date^' })", ['date_format']],
  ["validator.compile({ a: 'max:5|not:upp^' })", ['max:5|not:uppercase']],
  ["validator.compile({ a: ['required', 'ema^', rule.in([1])], b: (value) => value !== 1 })", ['email']],
  ["validator.compile({ a: 'integer|ev^' })", ['integer|even']],
  ["validator.compile({ password: 'string', again: 'required|same:pas^' })", ['required|same:password']],
  ["validator.compile({ 'a.b': 'string', c: ['required_if:^'] })", ['required_if:a.b']],
  ["validator.compile({ a: 'string', b: 'string', c: 'required_with:a,^' })", ['required_with:a,b']],
  ["validator.compile({ a: 'string', c: 'required_if:a,^' })", [], ['required_if:a,a']],
  ["defineRules({ a: 'required|ema^' })", ['required|email']],
  ["defineRules({ a: ['required', 'ema^'], b: 'url' })", ['email']],
  ["defineRules({ a: 'integer|ev^' })", ['integer|even']],
  ["defineRules({ password: 'string', again: 'same:pas^' })", ['same:password']],
  ["class A extends Dto({ a: 'required|ema^' }, { hidden: ['a'] }) {}", ['required|email']],
  ["Dto({ password: 'string', again: 'same:pas^' })", ['same:password']],
  ["Dto(rules, { messages: { '^': 'No' } })", ['email.required']],
  ["small.make({}, { a: 'required|e^' })", ['required|email', 'required|even'], ['required|ends_with']],
  ["small.compile({ a: 'requ^' })", ['required'], ['required_if']],
  ["small.compile({ a: 'required|^' })", ['required|email'], ['required|url']],
  ["small.compile({ password: 'required', again: 'same:pas^' })", ['same:password']],
  ["schema.validateOnly({}, ['email', '^'])", ['items.*.qty']],
  ["schema.describe('^')", KEYS],
  ["schema.validate({}).setAliases({ '^': 'No' })", KEYS],
  ["validator.make({}, rules).errors().first('^')", KEYS],
  ["schema.validate({}).errors().has('^')", KEYS],
  ["schema.safeParse({}).errors?.get('^')", KEYS],
  ["validator.compile({ order: schema }).validate({}).errors().first('^')", ['order.items.*.qty']],
  ["schema.validate({}).validated('^')", KEYS],
  ["validator.make({}, rules, { '^': 'No' })", ['email', 'email.required', 'items.*.qty.min'], ['email.min']],
  ['validator.make({}, rules, {}, { ^ })', ['email', 'items']],
  ["validator.compile(rules, { messages: { '^': 'No' } })", ['email.required']],
  ["validator.compile(rules, { aliases: { '^': 'No' } })", KEYS],
];

export const completionCases = CASES.map(([code, offered, withheld = []]) => ({
  code,
  text: HEADER + code.replace('^', ''),
  position: HEADER.length + code.indexOf('^'),
  offered,
  withheld,
}));
