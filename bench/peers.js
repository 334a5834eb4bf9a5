import { writeFileSync } from 'node:fs';
import { drawChart } from './chart.js';
import { CONTENDERS } from './contenders/index.js';
import { inProcess } from './process.js';
import { duration, ratio, table } from './report.js';

const ROUNDS = 5;
const MAIN = { flat: 'Flat', nested: 'Nested', invalid: 'Invalid' };
const BASIC = {
  ...MAIN,
  formText: 'Form text',
  crossField: 'Cross-field',
  dates: 'Dates',
  firstCall: 'First call',
  import: 'Import',
};

/** What programs do beside bare rules. Each is measured only for the contenders that it is compared between. */
const EVERYDAY = {
  tidied: 'Nested, with `trimStrings` and `emptyToNull`',
  customRule: 'Nested, with a custom function on each row',
  asyncRule: 'Nested, with an async rule in the header',
  union: 'A tagged union in each of 100 rows',
  manySchemas: '50 schemas in turn',
  ownMessages: 'Messages and aliases as literals, 2 errors read',
  newId: 'A new id in one rule string at each call',
  jsonRequest: 'A form request, from a JSON `Request`',
  formRequest: 'A form request, from a URL-encoded `Request`',
};

const WORKLOADS = { ...BASIC, ...EVERYDAY };

/** Our contender, the peer, the workload, and the most that our time over the peer's should be. */
const COMPARISONS = [
  ['safeParse', 'zodCompiled', 'flat', 1],
  ['safeParse', 'zodCompiled', 'nested', 1.1],
  ['safeParse', 'zodCompiled', 'invalid', 1 / 4],
  ['safeParse', 'zodCompiled', 'tidied', 1.25],
  ['safeParse', 'zodCompiled', 'customRule', 1.25],
  ['safeParse', 'zodCompiled', 'union'],
  ['safeParse', 'zodCompiled', 'manySchemas'],
  ['safeParse', 'zodCompiled', 'jsonRequest'],
  ['safeParse', 'zodCompiled', 'formRequest'],
  ['safeParse', 'vine', 'flat', 1 / 10],
  ['safeParse', 'vine', 'nested', 1 / 8],
  ['safeParse', 'vine', 'asyncRule', 1 / 4],
  ['safeParse', 'arktype', 'invalid', 1],
  ['safeParse', 'ajv', 'invalid', 2.5],
  ['passes', 'arktype', 'flat', 1.5],
  ['passes', 'arktype', 'nested', 1.5],
  ['make', 'validatorjs', 'flat', 1 / 25],
  ['make', 'validatorjs', 'nested', 1 / 300],
  ['make', 'validatorjs', 'invalid', 1 / 8],
  ['make', 'validatorjs', 'ownMessages', 1 / 3],
  ['make', 'validatorjs', 'newId', 0.75],
  ['make', 'validatorjs', 'import', 2.5],
  ['interpreted', 'zod', 'flat', 1.5],
  ['interpreted', 'zod', 'nested', 1],
];

const isWanted = (name, workload) =>
  workload in BASIC ||
  COMPARISONS.some(([ours, peer, compared]) => compared === workload && [ours, peer].includes(name));

/** Contenders take turns, and each keeps its best round: other load on the machine only ever adds time. */
function measureAll() {
  const times = Object.fromEntries(Object.keys(CONTENDERS).map((name) => [name, {}]));
  for (const workload of Object.keys(WORKLOADS)) {
    console.error(`Timing ${workload}`);
    for (let round = 0; round < ROUNDS; round++) {
      for (const [name, own] of Object.entries(times)) {
        const time =
          own[workload] === null || !isWanted(name, workload) ? null : inProcess('measure.js', [name, workload]);
        own[workload] = time && Math.min(time, own[workload] ?? Infinity);
      }
    }
  }
  return times;
}

export function comparePeers() {
  const times = measureAll();
  const rows = Object.entries(CONTENDERS).map(([name, { label, ours }]) => ({ label, ours, times: times[name] }));
  writeFileSync(new URL('../docs/performance.svg', import.meta.url), drawChart(rows, MAIN));

  const ratioRows = COMPARISONS.map(([ours, peer, workload, limit = Infinity]) => {
    const [own, other] = [ours, peer].map((name) => times[name][workload]);
    const cells = [CONTENDERS[ours].label, CONTENDERS[peer].label, WORKLOADS[workload]];
    if (own / other > limit)
      console.error(`Slower than it should be: ${cells.join(', ')}: ${ratio(own / other)} > ${ratio(limit)}`);
    return [...cells, duration(own), duration(other), ratio(own / other)];
  });
  return {
    ratios: table(['Ours', 'Peer', 'Workload', 'Our time', "The peer's", 'Ratio'], ratioRows),
    times: table(
      ['', ...Object.values(BASIC)],
      rows.map(({ label, times }) => [label, ...Object.keys(BASIC).map((workload) => duration(times[workload]))]),
    ),
  };
}
