import { expect, test } from 'vitest';
import { findConflicts, findInherited } from '../../build/short-names/conflicts';
import { Members } from '../../build/short-names/members';
import { SHORT_NAMES, shortenNames } from '../../build/short-names/rewrite';

const members = new Members();
const conflicts = findConflicts(members);
const listed = Object.entries(SHORT_NAMES);

test('no name is shortened that something outside the core could see', () => {
  // To mend this, rename the member at the place that is shown, or take the name out of names.json.
  expect(listed.flatMap(([name]) => (conflicts.has(name) ? `${name}: ${conflicts.get(name)}` : []))).toEqual([]);
});

test.each([
  ['a public method', 'firstOfAll'],
  ['a member of an option', 'acceptsBytes'],
  ['one that the language calls', 'then'],
  ['one that is named in text', 'awaitedHooks'],
  ['one that generated code calls', 'enterPlainly'],
  ['a key that generic code reads', 'Validation'],
  ["a member of a library's object", 'originalname'],
])('%s is found to be seen', (_, name) => {
  expect(conflicts.has(name)).toBe(true);
});

test('each short name is taken once, and by no member that keeps its own', () => {
  const { names } = members;
  const shorts = listed.map(([, short]) => short);
  expect(shorts.filter((short, at) => shorts.indexOf(short) !== at || names.has(short))).toEqual([]);
});

test("a short name that a user's subclass inherits begins with an underscore", () => {
  const inherited = findInherited(members);
  expect(listed.filter(([name]) => inherited.has(name)).length).toBeGreaterThan(0);
  expect(listed.filter(([name, short]) => inherited.has(name) && !short.startsWith('_'))).toEqual([]);
});

test('generated code reads the run by the short names', () => {
  const written = shortenNames('export const text = code`if (run.halted) halted = true;`;', 'example.ts');
  expect(written).toContain(`if (run.${SHORT_NAMES.halted}) halted = true;`);
});
