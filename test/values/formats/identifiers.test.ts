import { describe, expect, it } from 'vitest';
import { isUlid, uuidTest } from '../../../src/values/formats';
import { verdicts } from './verdicts';

const V4 = '9b1deb4d-3b7d-4bad-9bdd-2b0d7b3dcb6d';
const V7 = '018f3c1e-7a2b-7c3d-8e4f-5a6b7c8d9e0f';
const NIL = '00000000-0000-0000-0000-000000000000';
const MAX = 'ffffffff-ffff-ffff-ffff-ffffffffffff';
const OTHER_VARIANT = '9b1deb4d-3b7d-4bad-1bdd-2b0d7b3dcb6d';
const MALFORMED = ['', '0', V4.slice(1), V4.replaceAll('-', ''), `{${V4}}`, `${V4}\n`, V4.replace('9', 'g')];

describe.each([
  [undefined, [V4, V4.toUpperCase(), V7, NIL, MAX, OTHER_VARIANT], []],
  ['4', [V4, V4.toUpperCase()], [V7, NIL, OTHER_VARIANT]],
  ['7', [V7], [V4]],
  ['0', [NIL], [V4, MAX]],
  ['nil', [NIL], [V4, MAX]],
  ['max', [MAX, MAX.toUpperCase()], [V4, NIL]],
])('UUID version %s', (version, passes, fails) =>
  verdicts(uuidTest(version), { passes, fails: [...fails, ...MALFORMED] }),
);

it.each(['9', 'v4', ''])('refuses the UUID version %j', (version) => {
  expect(() => uuidTest(version)).toThrow(/Use 0 to 8, nil or max/);
});

describe('ULID', () => {
  verdicts(isUlid, {
    passes: ['01HZX3K9Q8R7T6V5W4X3Y2Z1A0', '7zzzzzzzzzzzzzzzzzzzzzzzzz'],
    fails: [
      '81HZX3K9Q8R7T6V5W4X3Y2Z1A0',
      '01HZX3K9Q8R7T6V5W4X3Y2Z1A',
      ...[...'ILOU'].map((letter) => `01HZX3K9Q8R7T6V5W4X3Y2Z1A${letter}`),
    ],
  });
});
