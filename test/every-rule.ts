import { rule } from '../src';
import { DEFINITION } from '../src/definitions/definition';
import { builtInRules } from '../src/rules/built-in';

/** By the name of a rule, or of a parameter. Any other parameter is given `2`. */
const SAMPLES = {
  format: 'Y-m-d',
  pattern: '/a/',
  rule: 'email',
  date: 'today',
  other: 'y',
  fields: 'y',
  encoding: 'utf-8',
  table: 'users',
  dimensions: 'width=1',
};

function withSampleParameters([name, { [DEFINITION]: definition }]) {
  const needed = (definition.parameters ?? []).filter((parameter) => !parameter.endsWith('?'));
  return `${name}:${needed.map((parameter) => SAMPLES[name] ?? SAMPLES[parameter.replace('...', '')] ?? '2')}`;
}

/** Every built-in rule, so that a new one is covered without being listed, and the forms that take another path. */
export const everyRule = [
  ...Object.entries(builtInRules).map(withSampleParameters),
  ...'gt:y after:y array:a date:Y distinct:strict distinct:ignore_case boolean:loose email:dns email:strict,filter,spoof uploaded_file:1K,2K,png'.split(
    ' ',
  ),
  rule.password().letters().mixedCase().numbers().symbols().uncompromised(),
  rule.enum({ A: 1 }),
  rule.instanceOf(Date),
  rule.anyOf(['email', { a: 'required' }]),
];

const yes = () => true;

export const services = {
  presence: { exists: ({ values }) => values.map(yes) },
  dns: yes,
  verifyPassword: yes,
  isCompromised: yes,
};
