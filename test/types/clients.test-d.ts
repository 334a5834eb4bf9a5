import type { StandardSchemaV1 } from '@standard-schema/spec';
import { FieldApi, FormApi } from '@tanstack/form-core';
import { type inferRouterInputs, initTRPC } from '@trpc/server';
import { type Infer, type InferInput, Validator } from 'rulepipe';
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
