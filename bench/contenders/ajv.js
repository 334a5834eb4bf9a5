import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { ROLES, UNITS } from '../inputs.js';

const text = (minLength, maxLength) => ({ type: 'string', minLength, maxLength });
const object = (properties, more) => ({ type: 'object', properties, required: Object.keys(properties), ...more });
const order = (row) =>
  object({ reference: text(1, 20), customer: text(1, 60), items: { type: 'array', minItems: 1, items: row } });

const checking = (create) => {
  let ajv;
  return () => {
    ajv ??= addFormats(new Ajv({ allErrors: true, $data: true, strict: false }));
    const validate = ajv.compile(create());
    return (data) =>
      validate(data) ? data : validate.errors.map(({ instancePath, message }) => `${instancePath} ${message}`);
  };
};

export default {
  flat: checking(() =>
    object({
      name: text(2, 60),
      username: text(3, 30),
      email: { type: 'string', format: 'email' },
      age: { type: 'integer', minimum: 18, maximum: 120 },
      role: { enum: ROLES },
      active: { type: 'boolean' },
      score: { type: 'number' },
      bio: { type: ['string', 'null'], maxLength: 200 },
    }),
  ),
  nested: checking(() =>
    order(
      object({
        sku: text(1, 20),
        qty: { type: 'integer', minimum: 1 },
        price: { type: 'number', minimum: 0 },
        unit: { enum: UNITS },
      }),
    ),
  ),
  crossField: checking(() =>
    order(
      object(
        {
          gift: { type: 'boolean' },
          note: { type: 'string' },
          low: { type: 'integer' },
          high: { type: 'integer', exclusiveMinimum: { $data: '1/low' } },
        },
        {
          required: ['gift', 'low', 'high'],
          if: { properties: { gift: { const: false } } },
          else: { required: ['note'] },
        },
      ),
    ),
  ),
};
