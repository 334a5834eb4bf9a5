// The costliest bodies that were found within the default limits of rulepipe/http, each with the rules that it meets.
import { rule } from '../dist/index.js';

const MEGABYTE = 1024 * 1024;

/** As many pieces as fit in `size` bytes, and no more than `count`. */
function fill(pieceAt, { open = '', between = '', close = '', size = MEGABYTE, count = Infinity }) {
  const pieces = [];
  for (let used = open.length + close.length; pieces.length < count; ) {
    const piece = pieceAt(pieces.length);
    used += piece.length + between.length;
    if (used > size) break;
    pieces.push(piece);
  }
  return open + pieces.join(between) + close;
}

const json = (write) => ({ type: 'application/json', write });
const rowsOf = (row) => json(() => fill(() => row, { open: '{"x":[', between: ',', close: ']}' }));
const form = (count, fieldAt) => ({
  type: 'application/x-www-form-urlencoded',
  write: () => fill(fieldAt, { between: '&', count }),
});
const uploads = (count, size) => {
  const part = `--b\r\nContent-Disposition: form-data; name="x[]"; filename="a.txt"\r\n\r\n${'a'.repeat(size)}\r\n`;
  return { type: 'multipart/form-data; boundary=b', write: () => `${part.repeat(count)}--b--` };
};

const rules = (given) => () => given;
const anyRoute = rules({ name: 'string' });
const tree = (id) => (validator) => {
  const node = { id, x: 'list', 'x.*': rule.lazy(() => schema) };
  const schema = validator.compile(node);
  return node;
};

const ones = rowsOf('1');
const branches = rowsOf(`${'{"id":1,"x":['.repeat(25)}${']}'.repeat(25)}`);
const passes = async () => true;
const nameAt = (at) => at.toString(36);

/** What is sent, how to write it, and a function from the validator to the rules. */
export const BODIES = [
  ['500,000 ones under `integer`', ones, rules({ 'x.*': 'integer' })],
  [
    'The same under `list\\|max:10`, with `exists` on each',
    ones,
    rules({ x: 'list|max:10', 'x.*': 'exists:goods,id' }),
  ],
  ['The same with no `max`', ones, rules({ 'x.*': 'exists:goods,id' })],
  ['The same under an async rule', ones, rules({ 'x.*': [passes] })],
  ['The same, passing the third option of `anyOf`', ones, rules({ 'x.*': rule.anyOf(['email', 'list', 'integer']) })],
  ['350,000 empty rows with two defaults', rowsOf('{}'), rules({ 'x.*.a': 'default:1', 'x.*.b': 'default:2' })],
  ['100,000 rows with the key `999`', rowsOf('{"999":1}'), rules({ 'x.*': 'object', 'x.*.*': 'integer' })],
  ['Lists nested 500,000 deep', json(() => `{"x":${'['.repeat(5e5)}${']'.repeat(5e5)}}`), rules({ x: 'array' })],
  ['A tree 25 deep under `rule.lazy`', branches, tree('integer')],
  ['The same with an async rule on each node', branches, tree([passes])],
  [
    '100 errors below a key of 500 kB',
    json(() => JSON.stringify({ x: { ['a'.repeat(5e5)]: Array(100).fill(1) } })),
    rules({ x: 'object', 'x.*.*': 'email' }),
  ],
  ['A form of 7,000 undeclared names with 60 `[]` each', form(7000, (at) => nameAt(at) + '[]'.repeat(60)), anyRoute],
  [
    'A form of 1,650 undeclared names with 60 `[999]` each',
    form(1650, (at) => nameAt(at) + '[999]'.repeat(60)),
    anyRoute,
  ],
  ['A form of 50,000 rows with gaps', form(50_000, (at) => `x.${2 * at}.a=1`), rules({ 'x.*.a': 'integer' })],
  ['An upload of 25 MB under `file`', uploads(1, 25 * MEGABYTE - 100), rules({ 'x.*': 'file' })],
  ['10,000 uploads under `mimes`', uploads(10_000, 2500), rules({ 'x.*': 'mimes:txt' })],
];
