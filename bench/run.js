// Runs the benchmark, or the parts that are named, prints the tables, and writes them into docs/performance.md.
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { measureLoops } from './loops.js';
import { comparePeers } from './peers.js';
import { inProcess } from './process.js';
import { duration, table } from './report.js';
import { measureRequestCost } from './request-cost.js';
import { measureScale } from './scale.js';

function measureLongText() {
  console.error('Timing long text');
  const { rules, shapes, worst } = inProcess('long-text.js', [], ['--max-old-space-size=256']);
  const rows = worst.map(({ rule, unit, frame, quarter, full }) => [
    `\`${rule.replaceAll('|', '\\|')}\``,
    `\`${JSON.stringify(`${frame[0]}${unit}${unit}…${frame[1]}`)}\``,
    duration(quarter),
    duration(full),
  ]);
  return {
    text: `The slowest of ${rules} rules, each on its worst of ${shapes} shapes:\n\n${table(['Rule', 'Text', '250 kB', '1 MB'], rows)}`,
  };
}

const PARTS = {
  peers: comparePeers,
  scale: measureScale,
  loops: measureLoops,
  cost: measureRequestCost,
  text: measureLongText,
};
const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);

const sections = {
  machine: `Measured with Node ${process.versions.node} on ${cpus().length} cores of ${cpus()[0].model.trim()}.`,
};
for (const part of wanted) Object.assign(sections, await PARTS[part]());
console.log(Object.values(sections).join('\n\n'));

const page = new URL('../docs/performance.md', import.meta.url);
const fill = (whole, name) => (sections[name] ? `<!-- ${name} -->\n${sections[name]}\n<!-- end -->` : whole);
writeFileSync(page, readFileSync(page, 'utf8').replace(/<!-- (\w+) -->\n.*?<!-- end -->/gs, fill));
