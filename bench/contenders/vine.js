import vine from '@vinejs/vine';
import { isKnownCustomer, ROLES, UNITS } from '../inputs.js';

const parsing = (create) => () => {
  const validator = vine.create(create());
  return async (data) => {
    const [error, output] = await validator.tryValidate(data);
    return error ? error.messages.map(({ message }) => message) : output;
  };
};

const person = () => ({
  name: vine.string().minLength(2).maxLength(60),
  username: vine.string().minLength(3).maxLength(30),
  email: vine.string().email(),
  age: vine.number().withoutDecimals().range([18, 120]),
  role: vine.enum(ROLES),
  active: vine.boolean(),
  score: vine.number(),
  bio: vine.string().maxLength(200).nullable(),
});

const order = (row) => ({
  reference: vine.string().maxLength(20),
  customer: vine.string().maxLength(60),
  items: vine.array(vine.object(row)).minLength(1),
});

const line = () => ({
  sku: vine.string().maxLength(20),
  qty: vine.number().withoutDecimals().min(1),
  price: vine.number().min(0),
  unit: vine.enum(UNITS),
});

const knownCustomer = vine.createRule(async (value, _, field) => {
  if (!(await isKnownCustomer(value))) field.report('Unknown', 'known', field);
});

const aboveLow = vine.createRule((value, _, field) => {
  if (!(value > field.parent.low)) field.report('Too low', 'gt', field);
});

const date = () => vine.date({ formats: ['iso8601'] });

export default {
  flat: parsing(person),
  nested: parsing(() => order(line())),
  asyncRule: parsing(() => ({ ...order(line()), customer: vine.string().maxLength(60).use(knownCustomer()) })),
  formText: parsing(person),
  crossField: parsing(() =>
    order({
      gift: vine.boolean(),
      note: vine.string().optional().requiredWhen('gift', '=', true),
      low: vine.number().withoutDecimals(),
      high: vine.number().withoutDecimals().use(aboveLow()),
    }),
  ),
  dates: parsing(() => ({ created: date(), start: date(), end: date().afterField('start') })),
};
