import { expect, it } from 'vitest';
import { patternEnd } from '../../../src/values/patterns';

it.each([
  '/a|b{1,2}/',
  '//',
  '#a/b#',
  '|a|',
  '/a\\/b/',
  '/a\\\\/',
  '/[/|]/',
  '/[]/]/',
  '/[^]/]/',
  '/[\\]/]/',
  '/[[:alpha:]/]/',
  '/[[]/',
  '/\\Q[\\E/',
  '{a{2}}',
  '(a(b)[)])',
  '[a[b]c]',
  '<a>',
])('finds the end of %s', (pattern) => expect(patternEnd(`regex:${pattern}i|in:/,#`, 6)).toBe(6 + pattern.length));

it.each(['', '/', '/a', '/a\\/', '/[a/', '{a{2}', 'abca', '\\a\\', ' a '])('finds no end in %j', (text) => {
  expect(patternEnd(text, 0)).toBe(-1);
});
