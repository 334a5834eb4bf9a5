// Times every rule on long text of repeated shapes, and prints the slowest cases.
import { Validator } from '../dist/index.js';
import { importSource } from './source.js';

const MEGABYTE = 1_000_000;

const UNITS = [
  'a',
  'A',
  '1',
  '0',
  ' ',
  '\n',
  '.',
  '-',
  '@',
  '/',
  ':',
  '%',
  '"',
  '\\',
  '(',
  '[',
  '{',
  '+',
  '=',
  '?',
  'é',
  'ß',
  '😀',
  '\ud800',
  '\u0301',
  'a.',
  'a-',
  'a@',
  '1,',
  '1.',
  '1:',
  '1 ',
  'a ',
  '%1',
  '//',
  '[],',
  '{"a":',
  '\\u0041',
];
const FRAMES = [
  ['', ''],
  ['', '!'],
  ['1', 'x'],
  ['0.', '1'],
  ['1e', ''],
  ['http://', '<'],
  ['a@', '.com'],
  ['"', '"'],
  ['[', '0]'],
  ['2024-01-01', ''],
];

const MORE_RULES = [
  'numeric|max:5',
  'numeric|between:0,1e400',
  'multiple_of:0.7',
  'url:mailto,jdbc',
  'phone:US,DE',
  'includes:Ab,ignore_case',
  'string|trim',
  'timezone:all_with_bc',
];

const { everyRule, services } = await importSource('test/every-rule.ts');
const rules = [...everyRule, ...MORE_RULES];

/** Checks, converts and words the errors. */
async function time(schema, text) {
  const start = performance.now();
  const { errors } = await schema.safeParseAsync({ x: text, y: text, rows: [text] });
  errors?.all();
  return (performance.now() - start) * 1e6;
}

const textOf = (unit, [before, after], length) =>
  JSON.parse(JSON.stringify(before + unit.repeat(length / unit.length) + after));

const schemas = rules.map((rule) =>
  new Validator(services).compile({ x: rule, 'rows.*': /^distinct/.test(rule) ? rule : '' }),
);
const slowest = rules.map((rule, at) => ({
  rule:
    typeof rule === 'string'
      ? rule.replace(/:$/, '')
      : schemas[at].plan.root.children.named[0].steps.at(-1).name.split('.')[0],
  time: 0,
}));
for (const unit of UNITS) {
  for (const frame of FRAMES) {
    const text = textOf(unit, frame, MEGABYTE);
    for (const [at, schema] of schemas.entries()) {
      // A first reading may include a garbage collection, so a new record is timed again.
      if ((await time(schema, text)) <= slowest[at].time) continue;
      const again = await time(schema, text);
      if (again > slowest[at].time) Object.assign(slowest[at], { time: again, unit, frame, schema });
    }
  }
}

const worst = [];
for (const { rule, time: full, unit, frame, schema } of slowest.sort((a, b) => b.time - a.time).slice(0, 5)) {
  worst.push({ rule, unit, frame, full, quarter: await time(schema, textOf(unit, frame, MEGABYTE / 4)) });
}
console.log(JSON.stringify({ rules: rules.length, shapes: UNITS.length * FRAMES.length, worst }));
