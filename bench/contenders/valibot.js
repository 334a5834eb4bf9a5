import * as v from 'valibot';
import { ROLES, UNITS } from '../inputs.js';

const text = (min, max) => v.pipe(v.string(), v.minLength(min), v.maxLength(max));
const integer = (...checks) => v.pipe(v.number(), v.integer(), ...checks);
const converted = (convert, schema) => v.pipe(v.string(), v.transform(convert), schema);
const date = () => converted((value) => new Date(value), v.date());

const person = (number = (schema) => schema, active = v.boolean()) =>
  v.object({
    name: text(2, 60),
    username: text(3, 30),
    email: v.pipe(v.string(), v.email()),
    age: number(integer(v.minValue(18), v.maxValue(120))),
    role: v.picklist(ROLES),
    active,
    score: number(v.number()),
    bio: v.nullable(v.pipe(v.string(), v.maxLength(200))),
  });

const order = (row) =>
  v.object({ reference: text(1, 20), customer: text(1, 60), items: v.pipe(v.array(row), v.minLength(1)) });

const parsing = (create) => () => {
  const schema = create();
  return (data) => {
    const result = v.safeParse(schema, data);
    return result.success ? result.output : result.issues.map(({ message }) => message);
  };
};

export default {
  flat: parsing(person),
  nested: parsing(() =>
    order(
      v.object({
        sku: text(1, 20),
        qty: integer(v.minValue(1)),
        price: v.pipe(v.number(), v.minValue(0)),
        unit: v.picklist(UNITS),
      }),
    ),
  ),
  formText: parsing(() =>
    person(
      (schema) => converted(Number, schema),
      converted((value) => value === '1', v.boolean()),
    ),
  ),
  crossField: parsing(() =>
    order(
      v.pipe(
        v.object({ gift: v.boolean(), note: v.optional(v.string()), low: integer(), high: integer() }),
        v.check((row) => (!row.gift || Boolean(row.note)) && row.high > row.low),
      ),
    ),
  ),
  dates: parsing(() =>
    v.pipe(
      v.object({ created: date(), start: date(), end: date() }),
      v.check(({ start, end }) => end > start),
    ),
  ),
};
