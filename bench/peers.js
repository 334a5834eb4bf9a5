import { writeFileSync } from 'node:fs';
import { drawChart } from './chart.js';
import { CONTENDERS } from './contenders/index.js';
import { inProcess } from './process.js';
import { duration, ratio, table } from './report.js';

const ROUNDS = 5;
const MAIN = { flat: 'Flat', nested: 'Nested', invalid: 'Invalid' };
const WORKLOADS = {
  ...MAIN,
  formText: 'Form text',
  crossField: 'Cross-field',
  dates: 'Dates',
  firstCall: 'First call',
  import: 'Import',
};

/** Our time over the peer's may be at most this, on flat, nested and invalid. */
const TARGETS = [
  ['safeParse', 'zodCompiled', [1, 1.1, 1 / 4]],
  ['safeParse', 'vine', [1 / 10, 1 / 10]],
  ['safeParse', 'arktype', [undefined, undefined, 1]],
  ['passes', 'arktype', [1.5, 1.5]],
  ['make', 'validatorjs', [1 / 25, 1 / 300, 1 / 8]],
  ['interpreted', 'zod', [1.5, 1]],
];

/** Contenders take turns, and each keeps its best round: other load on the machine only ever adds time. */
function measureAll() {
  const times = Object.fromEntries(Object.keys(CONTENDERS).map((name) => [name, {}]));
  for (const workload of Object.keys(WORKLOADS)) {
    console.error(`Timing ${workload}`);
    for (let round = 0; round < ROUNDS; round++) {
      for (const [name, own] of Object.entries(times)) {
        const time = own[workload] === null ? null : inProcess('measure.js', [name, workload]);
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

  const targetRows = TARGETS.map(([ours, peer, limits]) => [
    CONTENDERS[ours].label,
    CONTENDERS[peer].label,
    ...Object.keys(MAIN).map((workload, at) => {
      if (limits[at] === undefined) return '';
      const measured = times[ours][workload] / times[peer][workload];
      return `${ratio(measured)} (${measured <= limits[at] ? '≤' : 'misses'} ${ratio(limits[at])})`;
    }),
  ]);
  return {
    ratios: table(['Ours', 'Peer', ...Object.values(MAIN)], targetRows),
    times: table(
      ['', ...Object.values(WORKLOADS)],
      rows.map(({ label, times }) => [label, ...Object.keys(WORKLOADS).map((workload) => duration(times[workload]))]),
    ),
  };
}
