import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inProcess } from './process.js';
import { duration, megabytes, table } from './report.js';
import { BODIES } from './request-bodies.js';

const RUNS = 3;

/** The fastest run's time, and the most that any run added to the memory of its process. */
function measure(place, kind, path) {
  const runs = Array.from({ length: RUNS }, () => inProcess('one-request.js', [place, kind, path]));
  const time = Math.min(...runs.map((run) => run.time));
  const memory = Math.max(...runs.map((run) => run.memory));
  return { status: runs[0].status, cost: `${duration(time)}, ${megabytes(memory)}` };
}

export function measureRequestCost() {
  console.error('Measuring costly requests');
  const folder = mkdtempSync(join(tmpdir(), 'rulepipe-'));
  // A body goes by file, so that making it is no part of the memory that is measured.
  const path = join(folder, 'body');
  try {
    const rows = BODIES.map(([name, { write }], place) => {
      writeFileSync(path, write());
      const [schema, formRequest] = ['schema', 'class'].map((kind) => measure(place, kind, path));
      return [name, schema.status, schema.cost, formRequest.cost];
    });
    return { cost: table(['Request', 'Status', 'Schema', 'FormRequest'], rows) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
