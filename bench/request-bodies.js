// The costliest bodies that were found within the default limits of rulepipe/http, each with the rules that it meets.
import { Dto } from '../dist/dto.js';
import { defineRule, rule } from '../dist/index.js';
import { inflatingZip, jsonLines, letters, pngOfEmptyChunks, streamedZip, uploads } from './request-uploads.js';

const MEGABYTE = 1024 * 1024;
/** The objects and lists that fit inside `{"x":[]}`. */
const CONTAINERS = 100_000 - 2;
/** The most that `rule.lazy` takes. */
const DEPTH = 100;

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
const rowsOf = (row, count) => rowsBy(() => row, count);
const rowsBy = (rowAt, count) => json(() => fill(rowAt, { open: '{"x":[', between: ',', close: ']}', count }));
const membersOf = (value, count) =>
  json(() => fill((at) => `"${nameAt(at)}":${value}`, { open: '{"x":{', between: ',', close: '}}', count }));
const form = (count, fieldAt) => ({
  type: 'application/x-www-form-urlencoded',
  write: () => fill(fieldAt, { between: '&', count }),
});

const rules = (given) => () => given;
const anyRoute = rules({ name: 'string' });
const tree =
  (own, child = (node) => node) =>
  (validator) => {
    const node = { x: 'list', ...own, 'x.*': child(rule.lazy(() => schema)) };
    const schema = validator.compile(node);
    return node;
  };

const leafOrNode = (node) => rule.anyOf(['integer', [node]]);

const ones = rowsOf('1');
/** Async rules keep equal answers in a row as one, which would flatter them on `ones`. */
const digits = rowsBy((at) => `${at % 10}`);
const branches = rowsBy(
  (at) => `{"id":${at},"x":[${'{"id":1,"x":['.repeat(DEPTH - 1)}${']}'.repeat(DEPTH)}`,
  Math.floor(CONTAINERS / DEPTH / 2),
);
const emptyRows = rowsOf('{}', CONTAINERS);
const twoDefaults = rules({ 'x.*.a': 'default:1', 'x.*.b': 'default:2' });
const passes = async () => true;
const allPass = defineRule({ createMany: () => async (values) => values.map(() => true) });
const increment = defineRule({ modifyValue: (n) => n + 1, create: () => () => true });
const copyNode = defineRule({ modifyValue: (node) => ({ ...node }), create: () => () => true });
const ZONES = Intl.supportedValuesOf('timeZone');
const inAnyCase = (name, bits) =>
  name.replace(/(?<=[a-z])[a-z]/g, (one, at) => ((bits >> at) & 1 ? one.toUpperCase() : one));
const nameAt = (at) => at.toString(36);

/** What is sent, how to write it, a function from the validator to the rules, and any options of the validator. */
export const BODIES = [
  ['500,000 ones under `integer`', ones, rules({ 'x.*': 'integer' })],
  [
    'The same under `list\\|max:10`, with `exists` on each',
    ones,
    rules({ x: 'list|max:10', 'x.*': 'exists:goods,id' }),
  ],
  ['The same with no `max`', ones, rules({ 'x.*': 'exists:goods,id' })],
  ['500,000 digits under an async rule', digits, rules({ 'x.*': [passes] })],
  ['The same with `stopOnFirstFailure`', digits, rules({ 'x.*': [passes] }), { stopOnFirstFailure: true }],
  ['The same under two async rules', digits, rules({ 'x.*': [passes, passes] })],
  ['The same under `modifyValue` and an async rule', digits, rules({ 'x.*': [increment, passes] })],
  ['The same under a rule with `createMany`', digits, rules({ 'x.*': [allPass] })],
  ['The same, passing the third option of `anyOf`', digits, rules({ 'x.*': rule.anyOf(['email', 'list', 'integer']) })],
  ['165,000 ids under `distinct` and `exists`', rowsBy(String), rules({ 'x.*': 'integer|distinct|exists:goods,id' })],
  ['95,000 dates under `date_format:n/j/Y`', rowsOf('"1/1/2020"'), rules({ 'x.*': 'date_format:n/j/Y' })],
  [
    '80,000 different dates in a named zone',
    rowsBy((at) => `"${new Date(at * 864e5).toJSON().slice(0, 10)}"`),
    rules({ 'x.*': 'date' }),
    { timezone: 'Europe/Berlin' },
  ],
  [
    '33,000 dates that name 400 zones, in any case',
    rowsBy((at) => `"2020-01-01 ${inAnyCase(ZONES[at % ZONES.length], at)}"`),
    rules({ 'x.*': 'date' }),
  ],
  ['130,000 dates written as `1/2/3`', rowsBy((at) => `"1/${(at % 9) + 1}/${(at % 7) + 1}"`), rules({ 'x.*': 'date' })],
  ['350,000 empty rows', rowsOf('{}'), twoDefaults],
  ['100,000 empty rows with two defaults', emptyRows, twoDefaults],
  ['The same under an async rule', emptyRows, rules({ 'x.*': [passes] })],
  ['100,000 rows with the key `999`', rowsOf('{"999":1}', CONTAINERS), rules({ 'x.*': 'object', 'x.*.*': 'integer' })],
  [
    'The same as data objects',
    rowsOf('{"999":1}', CONTAINERS),
    (validator) => ({ 'x.*': class Row extends Dto({ id: 'integer' }, { validator }) {} }),
  ],
  [
    'An object of 100,000 rows with a default',
    membersOf('{}', CONTAINERS),
    rules({ x: 'object', 'x.*.a': 'default:1' }),
  ],
  [
    'Lists nested 100,000 deep',
    json(() => `{"x":${'['.repeat(CONTAINERS)}${']'.repeat(CONTAINERS)}}`),
    rules({ x: 'array' }),
  ],
  ['A tree of 50,000 nodes, 100 deep, under `rule.lazy`', branches, tree({ id: 'integer' })],
  ['The same with an async rule on each node', branches, tree({ id: [passes] })],
  ['The same with an async rule on each list of nodes', branches, tree({ x: ['list', passes] })],
  ['The same with `distinct` on the children of each', branches, tree({ id: 'integer', 'x.*.id': 'distinct' })],
  ['The same with both', branches, tree({ x: ['list', passes], 'x.*.id': 'distinct' })],
  [
    "The same tree with an async rule and then `modifyValue` on each child's id",
    branches,
    tree({ id: 'integer', 'x.*.id': [passes, increment] }),
  ],
  [
    'The same tree with a default, and `modifyValue` on each node',
    branches,
    tree({ id: 'integer', name: 'default:a' }, (node) => [copyNode, node]),
  ],
  [
    'The same tree as data objects',
    branches,
    (validator) => {
      class Node extends Dto({ id: 'integer', 'x.*': rule.lazy(() => Node) }, { validator }) {}
      return { 'x.*': Node };
    },
  ],
  ['The same tree, with each child under `anyOf`', branches, tree({ id: 'integer' }, leafOrNode)],
  ['The same with an async rule on each node', branches, tree({ id: [passes] }, leafOrNode)],
  ['The same with an async rule after each `anyOf`', branches, tree({}, (node) => [leafOrNode(node), passes])],
  [
    'The same tree under two options of `anyOf` that both read the children',
    branches,
    () => {
      const children = { 'x.*': rule.lazy(() => node), 'x.*.id': 'min:0' };
      const node = rule.anyOf([{ ...children, name: 'required' }, children]);
      return { 'x.*': node };
    },
  ],
  [
    '100 errors below a key of 500 kB',
    json(() => JSON.stringify({ x: { ['a'.repeat(5e5)]: Array(100).fill(1) } })),
    rules({ x: 'object', 'x.*.*': 'email' }),
  ],
  ['A form of 7,000 undeclared names with 60 `[]` each', form(7000, (at) => nameAt(at) + '[]'.repeat(60)), anyRoute],
  ['A form of 500 undeclared names with 60 `[999]` each', form(500, (at) => nameAt(at) + '[999]'.repeat(60)), anyRoute],
  ['A form of 10,000 rows with gaps', form(10_000, (at) => `x.${2 * at}.a=1`), rules({ 'x.*.a': 'integer' })],
  [
    'A form of 10,000 names whose three keys all differ',
    form(10_000, (at) => `x[${nameAt(at)}][a${nameAt(at)}].b${nameAt(at)}=1`),
    rules({ x: 'array' }),
  ],
  ['An upload of 25 MB under `file`', uploads(1, letters), rules({ 'x.*': 'file' })],
  ['10,000 uploads', uploads(10_000, letters), rules({ 'x.*': 'mimes:txt' })],
  ['100 uploads under `mimes`', uploads(100, letters), rules({ 'x.*': 'mimes:txt' })],
  ['The same, of short JSON lines', uploads(100, jsonLines), rules({ 'x.*': 'mimes:jsonl' })],
  ['The same, of streamed archives', uploads(100, streamedZip), rules({ 'x.*': 'mimes:zip' })],
  [
    'The same, of archives that say 1 kB and inflate to 1 MB',
    uploads(100, inflatingZip(1e6)),
    rules({ 'x.*': 'mimes:zip' }),
  ],
  ['The same, that inflate to 128 kB', uploads(100, inflatingZip(131_000)), rules({ 'x.*': 'mimes:zip' })],
  ['100 PNGs of empty chunks under `image`', uploads(100, pngOfEmptyChunks), rules({ 'x.*': 'image' })],
];
