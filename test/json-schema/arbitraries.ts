// Rule sets together with typed data for them. A shape is `{ rules, values, below }`: a field's rules, an arbitrary
// for its value, and the rules below it by relative key.

import fc from 'fast-check';
import { defineRule, rule, Validator } from 'rulepipe';

const validator = new Validator({ codegen: false });
const pick = (values) => fc.constantFrom(...values);
const few = (values, maxLength = 2) => fc.shuffledSubarray(values, { maxLength });
const words = (text) => text.trim().split(/\s+/);
const rarely = (value, otherwise, weight = 6) =>
  fc.oneof({ arbitrary: otherwise, weight }, { arbitrary: value, weight: 1 });

const TEXTS = ['', ' ', 'a', 'b', 'ab', 'AB', 'abc', 'a b', 'a-1', '1', '12', 'é', '😀😀', 'a\n', 'yes', 'null'];
const NUMBERS = [-2, -0.5, 0, 1, 1.5, 2, 3, 4, 10, 12, 100];

/** For each type: the rules that declare it, rules that can be exported, rules that cannot, and typed values. */
const SCALARS = [
  {
    types: ['string'],
    exact: [
      ...words(`min:2 max:2 max:3 size:2 between:1,3 min:1.5 in:a,b,1 not_in:a,ab not:in:b not:min:3 length_min:2
        alpha:ascii alpha_num:ascii slug ascii digits:2 max_digits:1 starts_with:a,1 doesnt_end_with:b includes:b
        regex:/^[a-z]+$/i regex:/^a.*b$/ not_regex:/\\d/ not:starts_with:a not:not:alpha:ascii prohibited`),
      /^a/,
      rule.in(['a', 1]),
      rule.notIn(['b', 1]).strict(),
    ],
    loose: words('lowercase alpha alpha_dash phrase json regex:/^.{2}$/ not:email not:lowercase numeric gt:1 trim'),
    values: TEXTS,
  },
  {
    types: words('email uuid uuid:4 ip ipv4 url url:https date date_format:Y-m-d hex_color'),
    exact: words('min:8 doesnt_start_with:1'),
    loose: words('after:2020-01-01 not:ipv6 lowercase'),
    values: ['', ' ', 'nope', '#fff', '::1', '10.0.0.1', 'jo@example.com', 'https://example.com/a', 'ftp://example.com']
      .concat(['2024-02-29', '2023-02-29', '2024-02-29T10:00:00Z'])
      .concat(['3f2b8c1e-9d4a-4b6e-8f1a-2c3d4e5f6a7b', '3f2b8c1e-9d4a-1b6e-8f1a-2c3d4e5f6a7b']),
  },
  {
    types: words('integer numeric integer:strict decimal:0'),
    exact: [
      ...words(`min:1 max:10 between:0,3 size:2 gt:0 gte:1.5 lt:4 lte:3 multiple_of:2 multiple_of:0.5 in:1,2,10,01
        not_in:0,3 not:between:1,2 not:gt:3`),
      rule.in([1, '2', 3]),
      rule.in([1, '2', 3]).strict(),
    ],
    loose: words('multiple_of:0.1 decimal:1 regex:/^1/ not:integer gt:a same:b digits:2 max:10.000000000000000001'),
    values: NUMBERS,
  },
  {
    types: words('boolean boolean:strict boolean:loose accepted declined'),
    exact: words('in:true in:0 not_in:1'),
    loose: ['different:a'],
    values: [true, false],
  },
  {
    types: ['bail'],
    exact: words('min:1 max:2 not_in:a,1 not:list not:string empty subset:a,1 missing not:required'),
    loose: words('multiple_of:2 not:integer contains_unique'),
    values: ['', 'a', 'abc', 0, 1, 3, true, [], ['a'], [1, 2, 3], {}, { a: 1 }],
  },
  {
    types: words('array list object array:a,b array:0,1'),
    exact: words(`min:1 max:1 contains:a contains:a,1 doesnt_contain:b subset:a,b,1 not:contains:1
      required_array_keys:a in_array_keys:a,0 array_keys:a,c not_in:a,b`),
    loose: ['contains_unique'],
    values: [[], ['a'], ['a', 1], ['b', 'b'], [true, 'a', 2], {}, { a: 'a' }, { a: 1, b: 'b' }, { c: null }],
  },
];

const PRESENCE = [[], [], ...words('required nullable nullable present filled').map((name) => [name])].concat([
  ['sometimes', 'required'],
  ['present', 'nullable'],
  ['required', 'nullable'],
]);

const COMPARING = words(`required_if required_unless present_if present_unless missing_if missing_unless prohibited_if
  prohibited_unless accepted_if declined_if exclude_if exclude_unless`);
const LOOKING = words(`required_with required_with_all required_without required_without_all present_with
  present_with_all missing_with missing_with_all prohibits exclude_with exclude_without`);
const ANSWERING = words('required_if_accepted required_if_declined prohibited_if_accepted prohibited_if_declined');
const KEYS = ['a', 'b', 'constructor'];

const condition = fc.oneof(
  fc.tuple(pick(COMPARING), pick(KEYS), pick(['a', '1', 'true', 'null', 'ab,0'])).map(([n, k, v]) => `${n}:${k},${v}`),
  fc.tuple(pick(LOOKING), pick([...KEYS, 'a,b'])).map(([name, keys]) => `${name}:${keys}`),
  fc.tuple(pick(ANSWERING), pick(KEYS)).map(([name, key]) => `${name}:${key}`),
);

const UNSAYABLE = [
  defineRule({ create: () => () => true, convert: (value) => [value] }),
  rule.when((_, row) => row.a === undefined, 'required', 'nullable'),
  rule.excludeIf((_, row) => row.b === undefined),
  (value) => value !== 'a',
  'distinct',
  'exclude',
];

/** Values for the most part of a kind that passes, so that whole objects pass often enough. */
function favouring(rules, values) {
  const passing = values.filter((value) => validator.check(value, rules));
  return passing.length > 0 ? rarely(pick(values), pick(passing), 3) : pick(values);
}

/** A parent with no rules is declared by its children alone. */
const under = (key, { rules, below = {} }) => ({
  ...(rules.length > 0 && { [key]: rules }),
  ...Object.fromEntries(Object.entries(below).map(([rest, inner]) => [`${key}.${rest}`, inner])),
});

/** With `isExact`, only rules that every target can express. */
function shapes(isExact) {
  const scalarOf = ({ types, exact, loose, values }) =>
    fc.tuple(pick(types), few(isExact ? exact : [...exact, ...loose])).map(([type, others]) => {
      const rules = [type, ...others];
      const typed = others.includes('trim') ? values.map((text) => text.trim()) : values;
      return { rules, values: favouring(rules, typed), all: typed };
    });
  const scalar = fc.oneof(...[...SCALARS, SCALARS[0], SCALARS[2]].map(scalarOf));

  const withDefault = fc.oneof(...[SCALARS[0], SCALARS[2]].map(scalarOf)).map((shape) => {
    const value = shape.all.find((one) => validator.check(one, ['required', ...shape.rules]));
    // A default stands in for null too, but null is no typed value here.
    return value === undefined ? shape : { ...shape, rules: [...shape.rules, rule.default(value)], isFilled: true };
  });

  const alternatives = fc.tuple(scalarOf(SCALARS[2]), scalarOf(SCALARS[5])).map((options) => ({
    rules: [rule.anyOf(options.map(({ rules }) => rules))],
    values: fc.oneof(...options.map(({ values }) => values)),
  }));

  /** Adds what a field may be besides a value: absent, null, or subject to its siblings. */
  const asField = (shape, conditions) =>
    fc
      .tuple(shape, pick(PRESENCE), conditions, isExact ? fc.constant([]) : rarely(few(UNSAYABLE, 1), fc.constant([])))
      .map(([{ rules, values, below, isFilled }, presence, related, unsayable]) => ({
        rules: [...related, ...unsayable, ...(isFilled && isExact ? [] : presence), ...rules],
        values: isFilled ? values : rarely(fc.constant(null), values, 10),
        below,
      }));

  const objectOf = (shape) =>
    fc.dictionary(pick(KEYS), asField(shape, rarely(fc.tuple(condition), fc.constant([]), 2)), { minKeys: 1 });

  const rulesOf = (fields, prefix = '') => {
    const rules = Object.assign({}, ...Object.entries(fields).map(([key, field]) => under(key, field)));
    return Object.fromEntries(Object.entries(rules).map(([key, inner]) => [prefix + key, inner]));
  };

  const valuesOf = (fields) => {
    const members = Object.entries(fields).map(([key, { values }]) => [key, rarely(fc.constant(undefined), values, 4)]);
    const extra = rarely(fc.constant(1), fc.constant(undefined), 10);
    return fc.record({ extra, ...Object.fromEntries(members) }).map((value) => JSON.parse(JSON.stringify(value)));
  };

  const options = fc.record({ unknownKeys: pick(['strip', 'strip', 'reject', 'keep']) });

  const nested = (shape) =>
    fc.tuple(objectOf(shape), options, few(['max:2', 'array'], 1)).map(([fields, given, rules]) => ({
      rules: [...rules, validator.compile(rulesOf(fields), given)],
      values: valuesOf(fields),
    }));

  const dotted = (shape) =>
    fc
      .dictionary(pick(KEYS), asField(shape, fc.constant([])), { minKeys: 1 })
      .map((fields) => ({ rules: [], below: rulesOf(fields), values: valuesOf(fields) }));

  const rows = (shape) =>
    fc
      .tuple(asField(shape, fc.constant([])), pick(['list', 'array', 'object']), few(['min:1', 'max:2'], 1))
      .map(([row, type, rules]) => ({
        rules: [type, ...rules],
        below: under('*', row),
        values: type === 'object' ? fc.dictionary(pick(KEYS), row.values) : fc.array(row.values, { maxLength: 3 }),
      }));

  const distinct = fc.tuple(scalarOf(SCALARS[0]), pick(PRESENCE)).map(([{ rules, values }, presence]) => ({
    rules: ['list'],
    below: { '*': [...presence, ...rules, 'distinct'] },
    values: fc.array(values, { maxLength: 3 }),
  }));

  const called = (shape) =>
    fc.tuple(objectOf(shape), options).map(([fields, given]) => {
      const schema = validator.compile(rulesOf(fields), given);
      return { rules: [rule.lazy(() => schema)], values: valuesOf(fields) };
    });

  const tree = (shape) =>
    fc
      .tuple(objectOf(shape), options, pick(['kids', 'kids.*']), pick(PRESENCE.slice(0, 4)))
      .map(([fields, given, key, presence]) => {
        const isList = key !== 'kids';
        const self = [...(isList ? presence : ['nullable']), rule.lazy(() => schema)];
        const schema = validator.compile({ ...rulesOf(fields), ...(isList && { kids: 'list' }), [key]: self }, given);
        const grow = (node) =>
          valuesOf({ ...fields, kids: { values: isList ? fc.array(node, { maxLength: 2 }) : node } });
        return { rules: [schema], values: fc.oneof(grow(valuesOf(fields)), grow(grow(valuesOf(fields)))) };
      });

  /** No value has the other option's tag, since what is typed data for one option need not be so for the other. */
  const taggedValues = (x, y) =>
    fc.oneof(
      ...Object.entries({ x, y }).map(([tag, fields]) =>
        valuesOf({ ...fields, kind: { values: rarely(pick(['z', '']), pick([tag])) } }),
      ),
    );

  const tagged = (shape) =>
    fc.tuple(objectOf(shape), objectOf(shape), options, fc.nat(3)).map(([x, y, given, variant]) => {
      const second = validator.compile({ ...rulesOf(y), ...(variant === 0 && { kind: 'string' }) }, given);
      const inner = variant === 1 && !isExact ? rule.lazy(() => second) : second;
      return { rules: [rule.union('kind', { x: rulesOf(x), y: inner })], values: taggedValues(x, y) };
    });

  const eitherObject = (shape) =>
    fc.tuple(objectOf(shape), objectOf(shape)).map(([x, y]) => {
      const second = { ...rulesOf(y), kind: 'required|in:y' };
      const rules = [rule.anyOf([{ ...rulesOf(x), kind: 'required|in:x' }, rule.lazy(() => second)])];
      return { rules, values: taggedValues(x, y) };
    });

  const leaf = rarely(fc.oneof(withDefault, alternatives, distinct), scalar, 3);
  const deeper = (shape) =>
    fc.oneof(
      { arbitrary: leaf, weight: 12 },
      ...[nested, dotted, rows, called, tagged].map((around) => around(shape)),
      tree(leaf),
    );

  const builders = fc
    .tuple(fc.oneof(tagged(deeper(leaf)), eitherObject(leaf)), options)
    .map(([{ rules, values }, given]) => ({ rules: rules[0], options: given, values }));

  const objects = fc.tuple(objectOf(deeper(deeper(leaf))), options, fc.nat(5)).map(([fields, given, variant]) => ({
    rules: rulesOf(fields),
    options: { ...given, emptyToNull: variant === 0 },
    values: valuesOf(fields),
  }));

  return rarely(builders, objects, 4);
}

/** Printing the plans in a case would take gigabytes. A failure shows the export and the value instead. */
const brief = { [fc.toStringMethod]: () => 'a rule set' };

/** A schema, the rules that it was made of, and typed data for it. */
export function cases(isExact) {
  return shapes(isExact).chain(({ rules, options, values }) =>
    fc.array(values, { minLength: 24, maxLength: 24 }).map((data) => ({ rules, options, data, ...brief })),
  );
}

export const compile = ({ rules, options }) => validator.compile(rules, options);
