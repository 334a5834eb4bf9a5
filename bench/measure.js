// Times one contender on one workload, in a process of its own, and prints nanoseconds for each call.
import assert from 'node:assert/strict';
import { CONTENDERS } from './contenders/index.js';
import { loadWorkload } from './inputs.js';

const WARM_UP_MS = 250;
const SAMPLE_MS = 10;
const SAMPLES = 20;

const [name, workload] = process.argv.slice(2);
const contender = CONTENDERS[name];

const importStart = performance.now();
const builders = (await import(`./contenders/${contender.module}.js`))[contender.member ?? 'default'];
const importTime = (performance.now() - importStart) * 1e6;

/** The last result is kept, so that the optimiser cannot drop the work of making it. */
const kept = [null];

function loop(check, inputs, rounds) {
  for (let round = 0; round < rounds; round++) {
    for (let at = 0; at < inputs.length; at++) kept[0] = check(inputs[at]);
  }
}

async function loopAsync(check, inputs, rounds) {
  for (let round = 0; round < rounds; round++) {
    for (let at = 0; at < inputs.length; at++) kept[0] = await check(inputs[at]);
  }
}

async function time(check, inputs) {
  const repeat = check(inputs[0]) instanceof Promise ? loopAsync : loop;
  const run = async (rounds) => {
    const start = performance.now();
    await repeat(check, inputs, rounds);
    return performance.now() - start;
  };
  let rounds = 1;
  for (const end = performance.now() + WARM_UP_MS; performance.now() < end; ) {
    if ((await run(rounds)) < SAMPLE_MS) rounds *= 2;
  }
  const samples = [];
  for (let sample = 0; sample < SAMPLES; sample++) samples.push(await run(rounds));
  return (Math.min(...samples) * 1e6) / rounds / inputs.length;
}

async function verify(check, { inputs, outputs, errors }) {
  for (const [at, input] of inputs.entries()) {
    const result = await check(input);
    if (errors) assert.equal(result.filter((message) => typeof message === 'string' && message).length, errors);
    else assert.deepEqual(result, contender.converts === false ? input : outputs[at]);
  }
}

async function measure() {
  if (workload === 'import') return contender.module === 'by-hand' ? null : importTime;
  const isFirstCall = workload === 'firstCall';
  const build = builders[isFirstCall || workload === 'invalid' ? 'flat' : workload];
  if (!build || contender.skips?.includes(workload)) return null;
  const data = loadWorkload(isFirstCall ? 'flat' : workload);
  const check = isFirstCall ? (input) => build()(input) : await build();
  await verify(check, data);
  const nanoseconds = await time(check, isFirstCall ? data.inputs.slice(0, 4) : data.inputs);
  // Last, so that spoiled input does not shape the optimised code of the valid workloads.
  for (const input of data.wrong)
    assert.ok(Array.isArray(await check(input)), `passed ${JSON.stringify(input).slice(-200)}`);
  return nanoseconds;
}

console.log(JSON.stringify(await measure()));
