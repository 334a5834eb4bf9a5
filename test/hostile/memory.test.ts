// CI runs these under a small heap, which is what they test.
import { expect, test } from 'vitest';
import { Validator } from '../../src';
import { Dto } from '../../src/dto';

test('data objects take no room for the indexes below a numeric key', () => {
  class Row extends Dto({ id: 'integer' }) {}
  const data = JSON.parse(`{"rows":[${Array(50_000).fill('{"999":1,"id":"1"}')}]}`);
  const { rows } = new Validator().compile({ 'rows.*': Row }).parse(data);
  expect(rows).toHaveLength(50_000);
  expect(rows.at(-1).toJSON()).toEqual({ id: 1 });
});
