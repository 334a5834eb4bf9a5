// Calls that programs make once for each row or field. Ten times the calls should take about ten times as long.
import { rule, Validator } from '../dist/index.js';
import { duration, table } from './report.js';

const keys = (count) => Array.from({ length: count }, (_, at) => `field${at}`);

const LOOPS = {
  '`errors.has` for each of 4 cells in each bad row'(count) {
    const rows = Array.from({ length: count }, () => ({}));
    const errors = new Validator({ maxErrors: count }).make({ rows }, { 'rows.*.a': 'required' }).errors();
    for (const at of rows.keys()) for (const cell of 'abcd') errors.has(`rows.${at}.${cell}`);
  },
  '`addRules`, and then one run'(count) {
    const validation = new Validator().make({}, {});
    for (const key of keys(count)) validation.addRules(key, 'required_with:field0|string');
    validation.passes();
  },
  '`setAlias` on a validator'(count) {
    const validator = new Validator();
    for (const key of keys(count)) validator.setAlias(key, key);
  },
  'Rows under an async `anyOf`': async (count) => {
    const schema = new Validator().compile({ '*': rule.anyOf([[async () => false], [async () => true]]) });
    await schema.passesAsync(keys(count));
  },
};

async function bestOfThree(loop, count) {
  let best = Infinity;
  for (let round = 0; round < 3; round++) {
    const start = performance.now();
    await loop(count);
    best = Math.min(best, (performance.now() - start) * 1e6);
  }
  return duration(best);
}

export async function measureLoops() {
  console.error('Timing loops');
  const rows = [];
  for (const [label, loop] of Object.entries(LOOPS))
    rows.push([label, await bestOfThree(loop, 1000), await bestOfThree(loop, 10_000)]);
  return { loops: table(['Calls', '1,000', '10,000'], rows) };
}
