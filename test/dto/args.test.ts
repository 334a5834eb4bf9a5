import { Dto } from 'rulepipe/dto';
import { expect, test } from 'vitest';
import { failuresOf, Line } from './fixtures';

class Args extends Dto(
  {
    qty: 'integer',
    ratio: 'numeric:strict',
    name: 'string',
    dry_run: 'boolean',
    useCache: 'boolean:strict',
    no_color: 'boolean',
    tags: 'list',
    'ids.*': 'integer',
    'db.max_size': 'integer',
    line: Line,
    any: '',
  },
  { mapInput: { q: 'qty', n: 'dry_run' } },
) {}

test.each([
  ['--qty=3', { qty: 3 }],
  ['--qty 3', { qty: 3 }],
  ['--qty -3 --ratio -.5', { qty: -3, ratio: -0.5 }],
  ['--qty 1 --qty 2', { qty: 2 }],
  ['-q 3 -n file', { qty: 3, dry_run: true }],
  ['--name=a=b', { name: 'a=b' }],
  ['--name=', { name: '' }],
  ['--name=--x', { name: '--x' }],
  ['--name -', { name: '-' }],
  ['--name 007', { name: '007' }],
  ['--name true', { name: 'true' }],
  ['--dry-run --use-cache', { dry_run: true, useCache: true }],
  ['--dry-run file --qty 1', { dry_run: true, qty: 1 }],
  ['--dry-run false --use-cache=yes', { dry_run: false, useCache: true }],
  ['--dry-run --no-dry-run --no-color', { dry_run: false, no_color: true }],
  ['--any', { any: true }],
  ['--tags a', { tags: ['a'] }],
  ['--tags a --tags=b --ids 1 --ids 2', { tags: ['a', 'b'], ids: [1, 2] }],
  ['--ids.0=4 --ids.1=5', { ids: [4, 5] }],
  ['--db.max-size=5 --line.sku A --line.qty 1 --line.qty 2', { db: { max_size: 5 }, line: { sku: 'A', qty: 2 } }],
  ['build --other=1 --__proto__.x=1 -- --qty=3', {}],
])('%s', (line, fields) => {
  expect(Args.fromArgs(line.split(' '))).toEqual(fields);
});

test.each([
  ['--qty', 'qty:integer'],
  ['--name --qty 1', 'name:string'],
  ['--dry-run=maybe', 'dry_run:boolean'],
  ['--line.sku=A', 'line.qty:required'],
])('%s fails', (line, failure) => {
  expect(failuresOf(() => Args.fromArgs(line.split(' ')))).toEqual([failure]);
});
