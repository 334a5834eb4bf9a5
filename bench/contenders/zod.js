import * as z from 'zod';
import { isStocked, keysOfShape, ROLES, SHAPES, toRequest, UNITS } from '../inputs.js';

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

const order = (row, text = z.string) =>
  z.object({ reference: text().min(1).max(20), customer: text().min(1).max(60), items: z.array(row).min(1) });

const line = (sku) => z.object({ sku, qty: z.int().min(1), price: z.number().min(0), unit: z.enum(UNITS) });
const trimmed = () => z.string().trim();
const filled = () => z.string().min(1);

const ofShape = (shape) =>
  z.object({
    shape: z.int(),
    ...Object.fromEntries(keysOfShape(shape).map((key, at) => [key, at % 2 ? z.int().min(0) : filled().max(20)])),
  });

const SCHEMAS = {
  flat: () => person(z.number, z.boolean),
  nested: () => order(line(filled().max(20))),
  tidied: () => order(line(trimmed().min(1).max(20)), trimmed),
  customRule: () => order(line(filled().max(20).refine(isStocked))),
  union: () =>
    order(
      z.discriminatedUnion('type', [
        z.object({ type: z.literal('card'), holder: filled(), month: z.int().min(1).max(12) }),
        z.object({ type: z.literal('bank'), account: filled(), reference: filled() }),
        z.object({ type: z.literal('cash'), amount: z.number() }),
      ]),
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

const dataOrMessages = (result) => (result.success ? result.data : result.error.issues.map(({ message }) => message));

function parsing(finish) {
  const parser = (create) => () => {
    const schema = finish(create());
    return (data) => dataOrMessages(schema.safeParse(data));
  };
  const fromRequest = (create, type, read) => () => {
    const parse = parser(create)();
    return async (body) => parse(await read(toRequest(type, body)));
  };
  return {
    ...Object.fromEntries(Object.entries(SCHEMAS).map(([name, create]) => [name, parser(create)])),
    manySchemas() {
      const schemas = Array.from({ length: SHAPES }, (_, shape) => finish(ofShape(shape)));
      return (data) => dataOrMessages(schemas[data.shape].safeParse(data));
    },
    jsonRequest: fromRequest(SCHEMAS.flat, 'application/json', (request) => request.json()),
    formRequest: fromRequest(SCHEMAS.formText, 'application/x-www-form-urlencoded', async (request) =>
      Object.fromEntries(await request.formData()),
    ),
  };
}

export const plain = parsing((schema) => schema);
export const compiled = parsing((schema) => z.compile(schema));
