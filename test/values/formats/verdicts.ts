import { expect, it } from 'vitest';
import type { TextTest } from '../../../src/values/formats';

/** Declares one test for each value that must pass and each that must fail. */
export function verdicts(test: TextTest, { passes, fails }: { passes: string[]; fails: string[] }): void {
  it.each(passes)('passes %j', (text) => expect(test(text)).toBe(true));
  it.each(fails)('fails %j', (text) => expect(test(text)).toBe(false));
}
