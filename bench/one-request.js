// Measures one costly request in a process of its own, from the first byte of its body to the last of the answer.
import { readFileSync } from 'node:fs';
import { FormRequest, validateRequest } from '../dist/http.js';
import { Validator } from '../dist/index.js';
import { BODIES } from './request-bodies.js';

const CHUNK = 65_536;

const [place, kind, path] = process.argv.slice(2);
const [, { type }, rulesFor, options] = BODIES[place];
const validator = new Validator({ presence: { exists: ({ values }) => values.map(() => true) }, ...options });
const rules = rulesFor(validator);

class Route extends FormRequest {
  rules() {
    return rules;
  }
}

const target = kind === 'class' ? Route : validator.compile(rules);

function* chunksOf(bytes) {
  for (let at = 0; at < bytes.length; at += CHUNK) yield bytes.subarray(at, at + CHUNK);
}

async function send(bytes) {
  const init = { method: 'POST', headers: { 'content-type': type }, body: ReadableStream.from(chunksOf(bytes)) };
  const request = new Request('http://localhost/', { ...init, duplex: 'half' });
  const { response } = await validateRequest(request, target, { validator });
  await response?.arrayBuffer();
  return response?.status ?? 200;
}

// Node loads its `Request` when it is first used, and we the code that reads files. Each is once for the process.
await send(new Uint8Array());
if (type.startsWith('multipart')) await validator.validateAsync({ file: new File(['a'], 'a') }, { file: 'mimes:txt' });
const bytes = readFileSync(path);
const before = process.memoryUsage.rss();
const start = performance.now();
const status = await send(bytes);
const time = (performance.now() - start) * 1e6;
console.log(JSON.stringify({ status, time, memory: process.resourceUsage().maxRSS * 1024 - before }));
