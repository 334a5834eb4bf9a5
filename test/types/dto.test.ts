import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compile } from './compiler';

const assertions = readFileSync(new URL('dto.types.ts', import.meta.url), 'utf8');

test('the assertions in dto.types.ts hold against the source', () => {
  const program = compile({ dto: assertions.replaceAll("from 'rulepipe/", "from '../../src/") });
  expect(program.errorsIn('dto')).toEqual([]);
});
