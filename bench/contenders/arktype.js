import { type } from 'arktype';

const person = (changes) =>
  type({
    name: '2 <= string <= 60',
    username: '3 <= string <= 30',
    email: 'string.email',
    age: '18 <= number.integer <= 120',
    role: "'admin' | 'editor' | 'viewer'",
    active: 'boolean',
    score: 'number',
    bio: 'string <= 200 | null',
    ...changes,
  });

const order = (row) =>
  type({ reference: '1 <= string <= 20', customer: '1 <= string <= 60', items: row.array().atLeastLength(1) });

const parsing = (create) => () => {
  const schema = create();
  return (data) => {
    const result = schema(data);
    return result instanceof type.errors ? [...result].map(({ message }) => message) : result;
  };
};

export default {
  flat: parsing(person),
  nested: parsing(() =>
    order(
      type({
        sku: '1 <= string <= 20',
        qty: 'number.integer >= 1',
        price: 'number >= 0',
        unit: "'piece' | 'box' | 'pallet'",
      }),
    ),
  ),
  formText: parsing(() =>
    person({
      age: type('string.integer.parse').to('18 <= number <= 120'),
      active: type("'0' | '1'").pipe((text) => text === '1'),
      score: 'string.numeric.parse',
    }),
  ),
  crossField: parsing(() =>
    order(
      type({ gift: 'boolean', 'note?': 'string', low: 'number.integer', high: 'number.integer' }).narrow(
        (row) => (!row.gift || Boolean(row.note)) && row.high > row.low,
      ),
    ),
  ),
  dates: parsing(() =>
    type({ created: 'string.date.parse', start: 'string.date.parse', end: 'string.date.parse' }).narrow(
      ({ start, end }) => end > start,
    ),
  ),
};
