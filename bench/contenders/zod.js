import * as z from 'zod';
import { ROLES, UNITS } from '../inputs.js';

const person = (number, boolean) =>
  z.object({
    name: z.string().min(2).max(60),
    username: z.string().min(3).max(30),
    email: z.email(),
    age: number().int().min(18).max(120),
    role: z.enum(ROLES),
    active: boolean(),
    score: number(),
    bio: z.string().max(200).nullable(),
  });

const order = (row) =>
  z.object({ reference: z.string().min(1).max(20), customer: z.string().min(1).max(60), items: z.array(row).min(1) });

const SCHEMAS = {
  flat: () => person(z.number, z.boolean),
  nested: () =>
    order(
      z.object({ sku: z.string().min(1).max(20), qty: z.int().min(1), price: z.number().min(0), unit: z.enum(UNITS) }),
    ),
  formText: () => person(z.coerce.number, z.stringbool),
  crossField: () =>
    order(
      z
        .object({ gift: z.boolean(), note: z.string().optional(), low: z.int(), high: z.int() })
        .refine((row) => !row.gift || Boolean(row.note))
        .refine((row) => row.high > row.low),
    ),
  dates: () =>
    z
      .object({ created: z.coerce.date(), start: z.coerce.date(), end: z.coerce.date() })
      .refine(({ start, end }) => end > start),
};

const parsing = (finish) =>
  Object.fromEntries(
    Object.entries(SCHEMAS).map(([name, create]) => [
      name,
      () => {
        const schema = finish(create());
        return (data) => {
          const result = schema.safeParse(data);
          return result.success ? result.data : result.error.issues.map(({ message }) => message);
        };
      },
    ]),
  );

export const plain = parsing((schema) => schema);
export const compiled = parsing((schema) => z.compile(schema));
