import { field, ruleSet } from './assert.js';

type Text = string | number;

// Names
field(' nullable | string ||').is<string | null>();
field('int').is<Text, number>();
field('bool:strict').is<boolean>();
field('inList:a,b').is<'a' | 'b'>();
field('zip').is<Text, string>();
field('emailDns').is<string>();
field('dateFormat:Y').is<Text, string>();
field('macAddress').is<string>();
field('activeURL').is<string>();
ruleSet({ a: 'requiredIf:b,c|string', b: 'required|excludeIf:a,b' }).is<{ a?: string; b?: unknown }>();

// Lists and tuples
field(['nullable', 'integer']).is<Text | null, number | null>();
field(['nullable|string', 'max:5']).is<string | null>();
field(['in:a|b,c']).is<'a|b' | 'c'>();
field(['regex:/a|nullable|b/', 'string']).is<string>();
field([['in', 'a,b', 'c']]).is<'a,b' | 'c'>();
field(['integer', ['in', 2, 3]]).is<'2' | '3' | 2 | 3, 2 | 3>();
field([['integer', 'strict']]).is<number>();
field([['boolean']]).is<boolean | 0 | 1 | '0' | '1', boolean>();
field([['not', 'in', 'a']]).is<unknown>();

// Only the `string` after each pattern is a rule, and the `nullable` inside it is not.
field('regex:/a|nullable|b/i|string').is<string>();
field('notRegex: /a|nullable|b/|string').is<string>();
field('not:regex:/a|nullable|b/|string').is<string>();
field('regex:/a\\/|nullable|b/|string').is<string>();
field('regex:/a\\\\/|string').is<string>();
field('regex:/a\\|nullable|b/|string').is<string>();
field('regex:/[/]|nullable|b/|string').is<string>();
field('regex:/[]/]|nullable|[^]/]|nullable|b/|string').is<string>();
field('regex:/[[:alpha:]/]|nullable|b/|string').is<string>();
field('regex:/(a/|nullable|b)/|string').is<string>();
field('regex:/\\Q[(\\E|nullable|b/|string').is<string>();
field('regex:#a/|nullable|b#|string').is<string>();
field('regex:{a{1,2}|nullable|b}|string').is<string>();
field('regex:((a)|nullable|b)|string').is<string>();
field('regex:|nullable|i|string').is<string>();
field('string|regex:/a|nullable|b/').is<string>();
field('regex:/a/|regex:/b|nullable|c/|string').is<string>();

// Rules that are not literals
declare const text: string;
declare const texts: string[];
declare const limit: number;
declare const flag: boolean;

ruleSet({ a: text, b: texts, c: ['required', 'string', text], d: `required|string|${text}`, e: 'required|string' }).is<{
  a?: unknown;
  b?: unknown;
  c?: unknown;
  d?: unknown;
  e: string;
}>();
ruleSet({ a: ['required', ...texts] }).is<{ a?: unknown }>();
ruleSet({ a: `required|max:${limit}|string`, b: `email|unique:users,email,${text}` }).is<{ a: string; b?: string }>();
field(`string|in:${text}`).is<string>();
field([['in', ...texts]]).is<string | number | boolean, string>();
ruleSet({ a: flag ? 'required|string' : 'integer:strict' }).is<{ a?: string | number }>();
ruleSet({ a: [flag ? 'required' : 'nullable', 'string'] }).is<{ a?: string | null }>();
ruleSet({ a: flag ? 'required|email' : (['required', 'url'] as const) }).is<{ a: string }>();

// Empty members of a list
ruleSet({ a: ['required', 'string', null, undefined, false, []] }).is<{ a: string }>();
ruleSet({ a: [flag && 'required', 'string'] }).is<{ a?: string }>();
ruleSet({ a: ['required', flag ? 'min:3' : [], flag ? null : 'max:5', 'url'] }).is<{ a: string }>();
field(['alpha_num', flag && 'integer']).is<Text, Text>();

// Rules of type `any`
ruleSet({ a: JSON.parse(text), b: ['required', JSON.parse(text)], c: 'url' }).is<{
  a?: unknown;
  b?: unknown;
  c?: string;
}>();
