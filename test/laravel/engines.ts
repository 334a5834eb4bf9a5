import { describe } from 'vitest';
import { laravel } from '../../src/laravel';

/** Runs tests in each engine. `compile` generates code at once, unless `codegen` is off. */
export function inBothEngines(title, define) {
  describe.each([
    ['interpreter', false],
    ['generated', true],
  ])(`${title} (%s)`, (_, codegen) => define((options) => laravel({ ...options, codegen })));
}
