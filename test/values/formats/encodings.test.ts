import { describe, expect, it } from 'vitest';
import { isBase64, isHexColor, isJson } from '../../../src/values/formats';
import { verdicts } from './verdicts';

describe('hex colour', () => {
  verdicts(isHexColor, {
    passes: ['#fff', '#FFFF', '#12aB9f', '#ffffff80'],
    fails: ['fff', '#ff', '#fffff', '#fffffff', '#ggg', '#fff\n'],
  });
});

describe('base64', () => {
  verdicts(isBase64, {
    passes: ['YQ==', 'aGk=', 'YWJj', '+/+/', 'aGVsbG8='],
    fails: ['', 'aGk', 'YR==', 'aGVsbG9=', 'a-_b', '====', 'Y===', 'YQ==YQ==', 'aG k', 'YWJ\n'],
  });
});

describe('JSON', () => {
  verdicts(isJson, {
    passes: ['0', 'null', ' {"a": [1, 2.5e3]} ', '"\\ud83d\\ude00"', '"\\\\ud83d"'],
    fails: ['', '01', 'NaN', '{a:1}', '[1,]', '\ufeff1', '"\\ud83d"', '"\\ude00"', '"\\ud83d\\\\\\ude00"'],
  });

  it.each([
    ['511 levels', `${'['.repeat(511)}${']'.repeat(511)}`, true],
    ['512 levels', `${'['.repeat(512)}${']'.repeat(512)}`, false],
    ['many siblings', `[${'{},'.repeat(600)}1]`, true],
    ['brackets in a string', `"\\"${'['.repeat(600)}"`, true],
  ])('judges the depth of %s', (_, text, verdict) => expect(isJson(text)).toBe(verdict));
});
