// Measures one case of growth with the data, in a process of its own. It needs --expose-gc.
import assert from 'node:assert/strict';
import { Validator } from '../dist/index.js';

const [name, count] = [process.argv[2], Number(process.argv[3])];

function liveHeap() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

function rows(codegen) {
  const schema = new Validator({ codegen }).compile({
    'rows.*.id': 'required|integer|distinct',
    'rows.*.parent': 'required|integer|in_array:rows.*.id',
    'rows.*.kind': 'required|in:gift,sale',
    'rows.*.note': 'required_if:rows.*.kind,gift|string|max:40',
  });
  const empty = liveHeap();
  const data = {
    rows: Array.from({ length: count }, (_, id) => ({
      id,
      parent: id >> 1,
      kind: id % 2 ? 'gift' : 'sale',
      note: `Note ${id}`,
    })),
  };
  const input = liveHeap() - empty;

  // A validation keeps all that its run made: the output, and the tables of `distinct` and `in_array`.
  const validation = schema.validate(data);
  const extra = liveHeap() - empty - input;
  assert.equal(validation.validated().rows.length, count);

  const times = Array.from({ length: 5 }, () => {
    const start = performance.now();
    assert.ok(schema.safeParse(data).success);
    return (performance.now() - start) * 1e6;
  });
  return { time: Math.min(...times), input, extra };
}

function badRows(codegen) {
  const data = { rows: Array.from({ length: count }, () => ({ id: 'x' })) };
  const start = performance.now();
  const errors = new Validator({ codegen }).compile({ 'rows.*.id': 'required|integer' }).validate(data).errors();
  assert.ok(errors.truncated);
  return { errors: errors.all().length, time: (performance.now() - start) * 1e6 };
}

/** The highest live heap in each quarter of a stream of rule sets that are all different. */
function ruleSets() {
  const validator = new Validator();
  const peaks = [0, 0, 0, 0];
  for (let id = 0; id < count; id++) {
    assert.ok(validator.make({ id, name: 'Jo' }, { name: 'required|string', id: `in:${id}` }).passes());
    const quarter = Math.floor((4 * id) / count);
    if (id % 10_007 === 0) peaks[quarter] = Math.max(peaks[quarter], liveHeap());
  }
  return peaks;
}

console.log(JSON.stringify({ rows, badRows, ruleSets }[name](process.argv[4] !== 'interpreted')));
