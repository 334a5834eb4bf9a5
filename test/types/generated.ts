import fc from 'fast-check';
import { rule, Validator } from '../../src';
import { isObject, LEAVES } from './table';

const FLAGS = [
  "'required'",
  "'present'",
  "'nullable'",
  "'nullable'",
  "'sometimes'",
  "'filled'",
  "'bail'",
  "'required_with:b'",
  "'exclude_with:b'",
  "rule.excludeIf((data) => 'b' in data)",
];
const BLANKS = [undefined, null, '', ' ', [], {}, new File([], '')];
const STRAYS = [...new Set(LEAVES.flatMap(({ samples }) => samples))];

/** A value as source text. */
export function toSource(value) {
  if (value instanceof Date) return `new Date(${value.getTime()})`;
  if (value instanceof File) return `new File([], '${value.name}')`;
  if (Array.isArray(value)) return `[${Array.from(value, toSource)}]`;
  if (!isObject(value)) return JSON.stringify(value) ?? 'undefined';
  return `{ ${Object.entries(value).map(([key, member]) => `${key}: ${toSource(member)}`)} }`;
}

const flags = fc.uniqueArray(fc.constantFrom(...FLAGS), { maxLength: 2 });

const leaf = fc.tuple(fc.constantFrom(...LEAVES), flags, fc.nat(5)).map(([kind, chosen, dice]) => ({
  ...kind,
  flags: dice === 0 ? [...chosen, `rule.default(${toSource(kind.samples[0])})`] : chosen,
}));

const namedOf = (child) => fc.record({ a: child, b: child }, { requiredKeys: ['a'], noNullPrototype: true });
const containerRule = (...sources) => fc.constantFrom(undefined, ...sources);

function fieldOf(depth) {
  if (depth === 0) return leaf;
  const child = fieldOf(depth - 1);
  return fc.oneof(
    { weight: 3, arbitrary: leaf },
    fc.record({ flags, source: containerRule("'array'", "'object'"), named: namedOf(child), isSchema: fc.boolean() }),
    fc.record({ flags, source: containerRule("'array'", "'list'", "'object'"), row: child }),
  );
}

function declarationsOf({ named, row }, prefix = '') {
  return Object.entries(row ? { '*': row } : (named ?? {})).flatMap(([key, field]) => {
    const rules = [...field.flags, field.source, field.isSchema && `validator.compile(${rulesOf(field)})`];
    const listed = rules.filter(Boolean);
    return [
      ...(listed.length > 0 ? [`'${prefix}${key}': [${listed.join(', ')}]`] : []),
      ...(field.isSchema ? [] : declarationsOf(field, `${prefix}${key}.`)),
    ];
  });
}

const rulesOf = (field) => `{ ${declarationsOf(field).join(', ')} }`;

function fittingDataOf({ named, row, samples }) {
  if (samples) return fc.constantFrom(...samples);
  if (row) return fc.oneof(fc.array(dataOf(row), { maxLength: 2 }), namedOf(dataOf(row)));
  const members = Object.entries(named).map(([key, child]) => [key, dataOf(child)]);
  return fc.record({ ...Object.fromEntries(members), undeclared: fc.constant(1) }, { noNullPrototype: true });
}

function dataOf(field) {
  return fc.oneof(
    { weight: 6, arbitrary: fittingDataOf(field) },
    { weight: 4, arbitrary: fc.constantFrom(...BLANKS) },
    fc.constantFrom(...STRAYS),
  );
}

/** A tree of fields, its rules as source text, and data for it, much of which passes. */
export const cases = fc
  .oneof({ weight: 5, arbitrary: fc.record({ named: namedOf(fieldOf(2)) }) }, fc.record({ row: fieldOf(1) }))
  .map((root) => ({ ...root, flags: [] }))
  .chain((root) =>
    fc.record({
      root: fc.constant(root),
      rules: fc.constant(rulesOf(root)),
      inputs: fc.array(fittingDataOf(root), { minLength: 8, maxLength: 8 }),
    }),
  );

/** All that `validated()` and `parse` give for the inputs, through both engines. */
export function resultsOf({ rules, inputs }) {
  return [false, true].flatMap((codegen) => {
    const validator = new Validator({ codegen });
    const schema = validator.compile(new Function('rule', 'validator', `return ${rules}`)(rule, validator));
    return inputs.flatMap((input) => {
      const validation = schema.validate(input);
      const parsed = schema.safeParse(input);
      return [
        ...(validation.passes() ? [{ side: 'input', input, value: validation.validated() }] : []),
        ...(parsed.success ? [{ side: 'output', input, value: parsed.data }] : []),
      ];
    });
  });
}
