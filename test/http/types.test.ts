import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compile } from '../types/compiler';

test("a target's data is typed, and the hook fits Fastify's types", () => {
  const file = join(import.meta.dirname, 'types.test-d.ts');
  expect(compile({}, [file]).errorsIn(file)).toEqual([]);
});
