// One form in each library, as the source of a module whose `firstError` gives a message, or nothing for good data.

const CHECK = `
  export const firstError = (data) =>
    validator
      .make(data, { email: 'required|email', password: 'required|string|min:8|max:72|confirmed' })
      .errors()
      .first();`;

export const LOGIN_FORMS = {
  mini: `
    import { createValidator } from 'rulepipe/mini';
    import * as r from 'rulepipe/rules';
    const validator = createValidator([r.required, r.email, r.string, r.min, r.max, r.confirmed]);
    ${CHECK}`,
  full: `
    import { Validator } from 'rulepipe';
    const validator = new Validator();
    ${CHECK}`,
  zod: `
    import * as z from 'zod';
    const form = z
      .object({ email: z.email(), password: z.string().min(8).max(72), password_confirmation: z.string() })
      .refine((data) => data.password === data.password_confirmation, { path: ['password'] });
    export const firstError = (data) => form.safeParse(data).error?.issues[0].message;`,
  zodMini: `
    import * as z from 'zod/mini';
    import en from 'zod/v4/locales/en.js';
    z.config(en());
    const form = z
      .object({
        email: z.email(),
        password: z.string().check(z.minLength(8), z.maxLength(72)),
        password_confirmation: z.string(),
      })
      .check(z.refine((data) => data.password === data.password_confirmation, { path: ['password'] }));
    export const firstError = (data) => form.safeParse(data).error?.issues[0].message;`,
  valibot: `
    import * as v from 'valibot';
    const form = v.pipe(
      v.object({
        email: v.pipe(v.string(), v.email()),
        password: v.pipe(v.string(), v.minLength(8), v.maxLength(72)),
        password_confirmation: v.string(),
      }),
      v.forward(v.check((data) => data.password === data.password_confirmation), ['password']),
    );
    export const firstError = (data) => v.safeParse(form, data).issues?.[0].message;`,
};
