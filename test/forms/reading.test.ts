import { validateRequest } from 'rulepipe/http';
import { describe, expect, test } from 'vitest';
import { engines, outcomeIn } from '../engines';

/** Node has none. `react-hook-form.browser.test.ts` has Chromium's. */
class FileList {
  constructor(...files) {
    Object.assign(this, files);
    Object.defineProperty(this, 'length', { value: files.length });
  }
  get [Symbol.toStringTag]() {
    return 'FileList';
  }
  [Symbol.iterator]() {
    return Object.values(this).values();
  }
}

const form = (text) => new URLSearchParams(text);
const note = new File(['a'], 'a.txt');
/** Bun gives an unfilled input no name at all. */
const nameless = Object.defineProperty(new File([], ''), 'name', { value: undefined });
const rows = { items: 'required|array', 'items.*.qty': 'required|integer|min:1' };

function withFile(file) {
  const data = new FormData();
  data.set('f', file);
  return data;
}

describe.each(engines)('the $engine engine', ({ createValidator }) => {
  const outcome = outcomeIn(createValidator);
  const type = 'application/octet-stream';

  describe.each([
    ['a browser', new File([], '', { type })],
    ['Next.js', new File([], 'undefined', { type })],
    ['Bun', Object.defineProperty(new File([], ''), 'name', { value: undefined })],
    ['a form that names a Blob', new File([], 'blob', { type })],
  ])('an unfilled file input, as %s gives it,', (_, f) => {
    test.each([
      ['in a form', withFile(f)],
      ['in an object', { f }],
    ])('is empty %s', async (_where, data) => {
      expect(await outcome({ f: 'required|file' }, data)).toEqual(['f:required']);
      expect(await outcome({ f: 'image' }, data)).toEqual({});
      expect(await outcome({ a: 'required_with:f' }, data)).toEqual({});
    });
  });

  // biome-ignore format: a table
  test.each([
    ['a file with no name and no bytes is absent', { f: 'required|file' }, withFile(nameless), ['f:required']],
    ['an empty file with a name is a file', { f: 'required|file' }, withFile(new File([], 'a.txt')), { f: expect.any(File) }],
    ['an empty FileList is empty', { f: 'required' }, { f: new FileList() }, ['f:required']],
    ['an empty FileList skips the file rules', { f: 'image', g: 'list', 'g.*': 'file' }, { f: new FileList(), g: new FileList() }, {}],
    ['a FileList of one is a file', { f: 'required|file|max:5' }, { f: new FileList(note) }, { f: note }],
    ['a FileList of two is not', { f: 'file' }, { f: new FileList(note, note) }, ['f:file']],
    ['a FileList is a list', { f: 'array|max:2', 'f.*': 'file' }, { f: new FileList(note, note) }, { f: [note, note] }],
    ['so is one of a single file', { 'f.*': 'file' }, { f: new FileList(note) }, { f: [note] }],
    ['its files have their own errors', { 'f.*': 'image' }, { f: new FileList(note) }, ['f.0:image']],
    ['rows close up over a gap', rows, form('items[0][qty]=1&items[2][qty]=2'), { items: [{ qty: 1 }, { qty: 2 }] }],
    ['they go by their indexes', rows, form('items[10][qty]=1&items[9][qty]=2'), { items: [{ qty: 2 }, { qty: 1 }] }],
    ['an error keeps the index that was sent', rows, form('items[0][qty]=1&items[2][qty]=0'), ['items.2.qty:min']],
    ['object keeps the keys', { a: 'object', 'a.*': 'integer' }, form('a[0]=1&a[2]=2'), { a: { 0: 1, 2: 2 } }],
    ['list refuses a gap', { a: 'list', 'a.*': 'integer' }, form('a[0]=1&a[2]=2'), ['a:list']],
    ['JSON has no gaps to close', rows, { items: { 0: { qty: 1 }, 2: { qty: 2 } } }, ['items:list']],
    ['NaN is no number', { n: 'required' }, { n: Number.NaN }, ['n:required']],
    ['an invalid Date is no date', { d: 'required' }, { d: new Date(Number.NaN) }, ['d:required']],
    ['a pasted phone number passes', { tel: 'phone' }, { tel: '+44\u00a020\u00a07946\u00a00958' }, { tel: expect.any(String) }],
    ['dotted names nest', { 'items.*.qty': 'required|integer|min:1' }, form('items.0.qty=-5'), ['items.0.qty:min']],
    ['dots and brackets mix', rows, form('items[0].qty=2'), { items: [{ qty: 2 }] }],
    ['a key with a dot stays whole', { 'v1\\.0': 'integer' }, form('v1.0=2'), { 'v1.0': 2 }],
    ['a blank is not a list of one', { tags: 'required|array', 'tags.*': 'string' }, form('tags='), ['tags:required']],
    ['a hidden blank gives way to ticked boxes', { tags: 'array', 'tags.*': 'string' }, form('tags=&tags[]=a'), { tags: ['a'] }],
    ['subset sees every value of a name', { tags: 'subset:a,b' }, form('tags=z&tags=b'), ['tags:subset']],
    ['so does contains', { tags: 'contains:a' }, form('tags=a&tags=b'), { tags: ['a', 'b'] }],
  ])('%s', async (_, rules, data, expected) => {
    expect(await outcome(rules, data)).toEqual(expected);
  });

  test('emptyToNull makes null of an untouched number, date or list', async () => {
    const options = { emptyToNull: true };
    const untouched = { n: Number.NaN, d: new Date(Number.NaN) };
    expect(await outcome({ n: 'nullable|integer', d: 'nullable|date' }, untouched, options)).toEqual({
      n: null,
      d: null,
    });
    expect(await outcome({ ids: 'nullable|array', 'ids.*': 'integer' }, form('ids='), options)).toEqual({ ids: null });
  });

  test("React's own keys are not unknown", async () => {
    const data = form('a=x&$ACTION_ID_1f=&$ACTION_KEY=k');
    expect(await outcome({ a: 'string' }, data, { unknownKeys: 'reject' })).toEqual({ a: 'x' });
  });

  test.each(['3164', '2800', '2060', '00ad'])('U+%s is no name', async (code) => {
    const name = String.fromCharCode(Number.parseInt(code, 16));
    expect(await outcome({ name: 'required' }, { name }, { trimStrings: true })).toEqual(['name:required']);
  });

  test('Precognition checks the named field of a form alone', async () => {
    const schema = createValidator().compile({ email: 'required|email', name: 'required' });
    const headers = { Precognition: 'true', 'Precognition-Validate-Only': 'email' };
    const ask = async (body) => {
      const request = new Request('https://example.com/', { method: 'POST', body: form(body), headers });
      return (await validateRequest(request, schema, { precognition: true })).response;
    };
    const [good, bad] = [await ask('email=jo@example.com'), await ask('email=jo')];
    expect([good.status, good.headers.get('Precognition-Success')]).toEqual([204, 'true']);
    expect([bad.status, bad.headers.get('Precognition')]).toEqual([422, 'true']);
    expect(Object.keys((await bad.json()).errors)).toEqual(['email']);
  });
});
