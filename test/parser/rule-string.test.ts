import { expect } from 'vitest';
import { testRows } from '../rules/tables';

testRows(
  'names and parameters',
  [
    ['a', [['a']]],
    ['a:', [['a']]],
    [' a | b :1|| |', [['a'], ['b', '1']]],
    ['a:H:i', [['a', 'H:i']]],
    ['a:1, 2 ,,', [['a', '1', ' 2 ', '', '']]],
    ['a:"1,2",3', [['a', '1,2', '3']]],
    ['a:1, "2,3"', [['a', '1', '2,3']]],
    ['a:"say ""hi""",""', [['a', 'say "hi"', '']]],
    ['a:5",6"', [['a', '5"', '6"']]],
    ['a:"1",', [['a', '1', '']]],
    ['a:\\,b', [['a', '\\', 'b']]],
    ['twoWords|two_words|TwoWords', [['two_words'], ['two_words'], ['two_words']]],
    [
      ['a:1|2', 'b'],
      [['a', '1|2'], ['b']],
    ],
    [
      ['a|b:1', '', ' '],
      [['a'], ['b', '1']],
    ],
    [
      [['a', '"1,2"', ' |', 3, true, null], [' b ']],
      [['a', '"1,2"', ' |', '3', 'true', 'null'], ['b']],
    ],
    [
      'regex:/a|b{1,2}/i|a:5',
      [
        ['regex', '/a|b{1,2}/i'],
        ['a', '5'],
      ],
    ],
    ['regex: /[/|]"/ | a', [['regex', '/[/|]"/'], ['a']]],
    ['regex:/a\\/|b/|a', [['regex', '/a\\/|b/'], ['a']]],
    ['regex:/(a/|b)/|a', [['regex', '/(a/|b)/'], ['a']]],
    [
      'notRegex:~x|y~|regex:(a|b)',
      [
        ['not_regex', '~x|y~'],
        ['regex', '(a|b)'],
      ],
    ],
    ['not:regex:/x|y/|a', [['not', 'regex:/x|y/'], ['a']]],
    [[['regex', '/a,b|c/']], [['regex', '/a,b|c/']]],
  ],
  (createValidator, [rules, expected]) => {
    const validator = createValidator();
    for (const name of ['a', 'b', 'two_words']) validator.extend(name, () => false);
    const issues = validator.make({ x: 'x' }, { x: rules }).errors().issues();
    expect(issues.map(({ rule, parameters }) => [rule, ...parameters])).toEqual(expected);
  },
);
