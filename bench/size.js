// Prints what a browser loads for a few programs, minified and gzipped, and fails if one is above its cap.
import { gzipSync } from 'node:zlib';
import { BUNDLERS, bundle } from './bundlers.js';
import { LOGIN_FORMS } from './login-forms.js';
import { table } from './report.js';

const PROGRAMS = [
  { name: 'Login form, `rulepipe/mini`', program: LOGIN_FORMS.mini, cap: 20_000 },
  { name: 'Login form, `Validator`', program: LOGIN_FORMS.full, cap: 70_500 },
  { name: '`ErrorBag` alone', program: "export { ErrorBag } from 'rulepipe';", cap: 8000 },
  { name: 'Login form, Zod', program: LOGIN_FORMS.zod },
  { name: 'Login form, Zod Mini', program: LOGIN_FORMS.zodMini },
  { name: 'Login form, Valibot', program: LOGIN_FORMS.valibot },
];

const gzipped = (files) => files.reduce((sum, code) => sum + gzipSync(code, { level: 9 }).length, 0);
const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;

const bundlers = Object.keys(BUNDLERS);
const rows = [];
const excesses = [];
for (const { name, program, cap } of PROGRAMS) {
  const bundles = await Promise.all(bundlers.map((bundler) => bundle(bundler, program)));
  const sizes = bundles.map(({ atOnce }) => gzipped(atOnce));
  rows.push([name, ...sizes.map(kilobytes), cap ? kilobytes(cap) : '']);
  if (program === LOGIN_FORMS.full)
    rows.push(['… and once a rule reads a file', ...bundles.map(({ later }) => `+ ${kilobytes(gzipped(later))}`), '']);
  for (const [at, size] of sizes.entries())
    if (size > cap) excesses.push(`${name} is ${size} bytes under ${bundlers[at]}, above its cap of ${cap}.`);
}

console.log(table(['Program', ...bundlers, 'Cap'], rows));
for (const excess of excesses) console.error(excess);
process.exitCode = excesses.length > 0 ? 1 : 0;
