import Validator from 'fastest-validator';
import { ROLES, UNITS } from '../inputs.js';

const text = (min, max) => ({ type: 'string', min, max });

const checking = (create) => () => {
  const check = new Validator().compile(create());
  return (data) => {
    const result = check(data);
    return result === true ? data : result.map(({ message }) => message);
  };
};

export default {
  flat: checking(() => ({
    name: text(2, 60),
    username: text(3, 30),
    email: { type: 'email' },
    age: { type: 'number', integer: true, min: 18, max: 120 },
    role: { type: 'enum', values: ROLES },
    active: { type: 'boolean' },
    score: { type: 'number' },
    bio: { type: 'string', max: 200, nullable: true },
  })),
  nested: checking(() => ({
    reference: text(1, 20),
    customer: text(1, 60),
    items: {
      type: 'array',
      min: 1,
      items: {
        type: 'object',
        props: {
          sku: text(1, 20),
          qty: { type: 'number', integer: true, min: 1 },
          price: { type: 'number', min: 0 },
          unit: { type: 'enum', values: UNITS },
        },
      },
    },
  })),
};
