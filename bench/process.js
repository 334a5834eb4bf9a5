import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** Runs a script of this folder in a process of its own, and returns the JSON that it prints. */
export function inProcess(script, parameters, flags = []) {
  const path = fileURLToPath(new URL(script, import.meta.url));
  const options = { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] };
  return JSON.parse(execFileSync(process.execPath, [...flags, path, ...parameters.map(String)], options));
}
