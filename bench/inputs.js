const COUNT = 64;
const ROWS = 100;

export const ROLES = ['admin', 'editor', 'viewer'];
export const UNITS = ['piece', 'box', 'pallet'];

const WORDS = ['amber', 'birch', 'cobalt', 'delta', 'ember', 'fjord', 'granite', 'harbor', 'indigo'];
const word = (n) => WORDS[n % WORDS.length];
const times = (count, make) => Array.from({ length: count }, (_, n) => make(n));

const flat = (n) => ({
  name: `${word(n)} ${word(n * 7 + 3)}`,
  username: `${word(n * 5)}_${n}`,
  email: `${word(n)}.${n}@${word(n + 4)}.example`,
  age: 18 + (n % 60),
  role: ROLES[n % 3],
  active: n % 2 === 0,
  score: n * 1.25 + 0.5,
  bio: n % 4 === 0 ? null : `Works at ${word(n + 2)} on ${word(n + 5)}.`,
});

const spoiled = (n) => ({ ...flat(n), name: word(n)[0], email: `${word(n)}-${n}`, age: n % 18, role: word(n) });

const order = (n, row) => ({
  reference: `ORD-${1000 + n}`,
  customer: word(n),
  items: times(ROWS, (at) => row(n + at)),
});
const line = (n) => ({ sku: `SKU-${n * 37}`, qty: 1 + (n % 20), price: n * 0.25 + 0.99, unit: UNITS[n % 3] });
const range = (n) => ({ gift: n % 3 === 0, ...(n % 3 === 0 && { note: word(n) }), low: n, high: n + 1 + (n % 5) });

const booking = (n) => {
  const day = (offset) => new Date(Date.UTC(2025, 0, 1 + n + offset, n % 24)).toISOString();
  return { created: day(0), start: day(3).slice(0, 10), end: day(9).slice(0, 10) };
};

const asText = (n) => {
  const { age, active, score, bio, ...rest } = flat(n);
  return { ...rest, age: String(age), active: active ? '1' : '0', score: String(score), bio: bio ?? 'None.' };
};

/** As people type: every fifth text has a space at its end. */
const padded = (n) => ({ ...line(n), sku: line(n).sku + (n % 5 === 0 ? ' ' : '') });

const signUp = (n) => {
  const { name, username, email, age, role } = flat(n);
  return { name, username, email, age, role };
};

const PAYMENTS = [
  (n) => ({ type: 'card', holder: word(n), month: 1 + (n % 12) }),
  (n) => ({ type: 'bank', account: `DE${n * 7919}`, reference: word(n) }),
  (n) => ({ type: 'cash', amount: n + 0.5 }),
];

export const SHAPES = 50;

/** The keys of the nth of many schemas, which differ in names and in number. */
export const keysOfShape = (shape) => times(4 + (shape % 5), (at) => `${word(shape + at)}_${shape}`);

const shaped = (n) => ({
  shape: n % SHAPES,
  ...Object.fromEntries(keysOfShape(n % SHAPES).map((key, at) => [key, at % 2 ? n + at : word(n + at)])),
});

/** A stand-in for a user's check, and for one that asks a service. */
export const isStocked = (sku) => typeof sku === 'string' && sku.startsWith('SKU-');
export const isKnownCustomer = async (name) => name !== 'nobody';

const encodeForm = (data) => new URLSearchParams(data).toString();

export const toRequest = (type, body) =>
  new Request('http://localhost/', { method: 'POST', headers: { 'Content-Type': type }, body });

const withLastRow = (input, change) => ({
  ...input,
  items: [...input.items.slice(1), { ...input.items[0], ...change }],
});

/**
 * `input(n)` is the nth input, and `output` what a contender that converts must give for it.
 * `wrong` lists ways to spoil an input, each of which every contender must refuse.
 */
const WORKLOADS = {
  flat: {
    input: flat,
    wrong: (input) =>
      [
        { name: 'x' },
        { username: 'x'.repeat(31) },
        { email: 'x' },
        { age: 20.5 },
        { role: 'x' },
        { active: 'x' },
        { score: 'x' },
        { bio: 5 },
      ].map((change) => ({ ...input, ...change })),
  },
  nested: {
    input: (n) => order(n, line),
    wrong: (input) =>
      [{ sku: 5 }, { qty: 0 }, { price: -1 }, { unit: 'x' }].map((change) => withLastRow(input, change)),
  },
  invalid: { input: spoiled, errors: 4 },
  formText: {
    input: asText,
    output: (n) => ({ ...flat(n), bio: asText(n).bio }),
    wrong: (input) => [{ age: '5' }, { age: 'x' }, { score: 'x' }].map((change) => ({ ...input, ...change })),
  },
  crossField: {
    input: (n) => order(n, range),
    wrong: (input) => [{ gift: true, note: undefined }, { high: -1 }].map((change) => withLastRow(input, change)),
  },
  tidied: {
    input: (n) => order(n, padded),
    output: (n) => order(n, line),
    wrong: (input) => [{ sku: '  ' }, { qty: 0 }].map((change) => withLastRow(input, change)),
  },
  customRule: { input: (n) => order(n, line), wrong: (input) => [withLastRow(input, { sku: 'x' })] },
  asyncRule: {
    input: (n) => order(n, line),
    wrong: (input) => [{ ...input, customer: 'nobody' }, withLastRow(input, { qty: 0 })],
  },
  ownMessages: { input: (n) => ({ ...signUp(n), email: word(n), age: n % 18 }), errors: 2 },
  newId: { input: signUp, wrong: (input) => [{ ...input, email: 'x' }] },
  jsonRequest: {
    input: (n) => JSON.stringify(flat(n)),
    output: flat,
    wrong: () => [JSON.stringify(spoiled(1))],
  },
  formRequest: {
    input: (n) => encodeForm(asText(n)),
    output: (n) => ({ ...flat(n), bio: asText(n).bio }),
    wrong: () => [encodeForm({ ...asText(1), age: '5' })],
  },
  union: {
    input: (n) => order(n, (at) => PAYMENTS[at % 3](at)),
    wrong: (input) =>
      [{ type: 'gold' }, { type: 'card', holder: 'Jo', month: 13 }].map((change) => withLastRow(input, change)),
  },
  manySchemas: { input: shaped, wrong: (input) => [{ ...input, [keysOfShape(1)[0]]: 5 }] },
  dates: {
    input: booking,
    output: (n) => Object.fromEntries(Object.entries(booking(n)).map(([key, text]) => [key, new Date(text)])),
    wrong: (input) => [{ created: 'soon' }, { end: '2020-01-01' }].map((change) => ({ ...input, ...change })),
  },
};

/** Inputs come from `JSON.parse`, as a server's do, so that their strings and shapes are the real kind. */
export function loadWorkload(name) {
  const { input, output = input, wrong = () => [], errors } = WORKLOADS[name];
  const inputs = JSON.parse(JSON.stringify(times(COUNT, input)));
  return { inputs, outputs: times(COUNT, output), wrong: JSON.parse(JSON.stringify(wrong(inputs[1]))), errors };
}
