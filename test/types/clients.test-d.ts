import type { StandardSchemaV1 } from '@standard-schema/spec';
import { FieldApi, FormApi } from '@tanstack/form-core';
import { type inferRouterInputs, initTRPC } from '@trpc/server';
import { type Infer, type InferInput, type InferSent, rule, type Schema, Validator } from 'rulepipe';
import { typeOf } from './assert.js';

const validator = new Validator();
const signUp = validator.compile({ name: 'required|string', age: 'required|integer', site: 'url' });

type Input = InferInput<typeof signUp>;
type Output = Infer<typeof signUp>;

signUp satisfies StandardSchemaV1<Input, Output>;
typeOf<StandardSchemaV1.InferInput<typeof signUp>>().is<Input>();
typeOf<StandardSchemaV1.InferOutput<typeof signUp>>().is<Output>();

// tRPC
const t = initTRPC.create();
const router = t.router({
  signUp: t.procedure.input(signUp).mutation(({ input }) => typeOf(input).is<Output>()),
});

typeOf<inferRouterInputs<typeof router>['signUp']>().is<Input>();
router.createCaller({}).signUp({ name: 'Jo', age: '30' });
// @ts-expect-error
router.createCaller({}).signUp({ name: 'Jo' });

// TanStack Form wants the form's values to cover the schema's input.
const defaultValues: Input = { name: '', age: 0 };
const form = new FormApi({ defaultValues, validators: { onChange: signUp } });
new FieldApi({ form, name: 'age' });

const strict = validator.compile({ name: 'required|string', age: 'required|integer:strict' });
new FormApi({ defaultValues: { name: '', age: 0 }, validators: { onChange: strict } });
// @ts-expect-error
new FormApi({ defaultValues: { name: 0, age: 0 }, validators: { onChange: strict } });

// What may be sent
const login = validator.compile({ password: 'required|string|confirmed', plan: 'required|in:free,pro|default:free' });
type Login = { password: string; plan?: 'free' | 'pro'; password_confirmation?: string };

typeOf<StandardSchemaV1.InferInput<typeof login>>().is<Login>();
typeOf<InferSent<typeof login>>().is<Login>();
typeOf<InferInput<typeof login>>().is<{ password: string; plan: 'free' | 'pro' }>();
login satisfies Schema<Infer<typeof login>, InferInput<typeof login>>;

const team = validator.compile({
  owner: ['required', login],
  'page.size': ['integer:strict', rule.default(20)],
  pins: 'list',
  'pins.*.pin': 'required|digits:4|confirmed',
  mail: 'email|confirmed:again',
  code: 'string|confirmed',
  code_confirmation: 'required',
});
typeOf<StandardSchemaV1.InferInput<typeof team>>().is<{
  owner: Login;
  page?: { size?: number };
  pins?: { pin: string | number; pin_confirmation?: string | number }[];
  mail?: string;
  again?: string;
  code?: string;
  code_confirmation: unknown;
}>();
const plan = login.omit('password');
typeOf<StandardSchemaV1.InferInput<typeof plan>>().is<{ plan?: 'free' | 'pro' }>();

const { logIn } = t
  .router({ logIn: t.procedure.input(login).query(({ input }) => input.plan.length) })
  .createCaller({});
logIn({ password: 'a' });
logIn({ password: 'a', password_confirmation: 'a', plan: 'pro' });

const sent: InferSent<typeof login> = { password: '', password_confirmation: '' };
new FieldApi({
  form: new FormApi({ defaultValues: sent, validators: { onChange: login } }),
  name: 'password_confirmation',
});

// A form that is annotated with `InferInput` fits too.
export const complete: InferInput<typeof login> = { password: '', plan: 'free' };
new FormApi({ defaultValues: complete, validators: { onChange: login } });
login satisfies StandardSchemaV1<InferInput<typeof login>, Infer<typeof login>>;
// @ts-expect-error
team satisfies StandardSchemaV1<InferInput<typeof login>>;
// @ts-expect-error
export const incomplete: InferInput<typeof login> = { password: '' };
