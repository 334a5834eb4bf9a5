import { describe, expect, test } from 'vitest';
import { defineRule, LimitError, Rule, RuleNotFoundError, RuleParameterError, rule } from '../../src';
import { engines } from '../engines';
import { testRows } from './tables';

/** With no data at all, so that nothing can have run. */
function expectRefusal(validator, rules, type, fix) {
  for (const read of [() => validator.make({}, { 'a.*.b': rules }), () => validator.compile({ 'a.*.b': rules })]) {
    expect(read).toThrow(type);
    expect(read).toThrow('"a.*.b"');
    expect(read).toThrow(fix);
  }
}

testRows(
  'a bad parameter names the field, the rule and the fix',
  [
    ['min', 'min:<min>'],
    ['min:five', 'such as 5'],
    ['max:2X', 'such as 5'],
    ['gt', 'gt:<value>'],
    ['between:1', 'between:<min>,<max>'],
    ['between:5,1', 'lower limit first'],
    ['between:1,2,3', 'too many'],
    ['in_range:1', 'in_range:<min>,<max>'],
    ['string:255', 'Write "string"'],
    ['required:true', 'Write "required"'],
    ['zip:GB', 'Write "zip"'],
    ['digits:1.5', 'whole number'],
    ['digits_between:3,2', 'lower limit first'],
    ['length:-1', 'whole number'],
    ['decimal:two', 'whole number'],
    ['multiple_of:x', 'such as 5'],
    ['in', 'in:<...values>'],
    ['in:"a,b', 'Close it'],
    ['default:a,b', 'double quotes'],
    ['same', 'same:<other>'],
    ['required_if:a', 'required_if:<other>,<...values>'],
    ['boolean:lax', 'strict or loose'],
    ['integer:loose', 'Use strict'],
    ['alpha:latin', 'Use ascii'],
    ['distinct:case', 'strict or ignore_case'],
    ['includes:a,b', 'ignore_case'],
    ['email:best', 'rfc'],
    ['url:https://', 'such as https'],
    ['uuid:9', '0 to 8'],
    ['timezone:Mars', 'Europe'],
    ['credit_card:gold', 'visa'],
    ['phone:ZZ', 'such as US'],
    ['postal_code:ZZ', 'such as US'],
    ['date_format:YYYY-MM-DD', '"Y-m-d"'],
    ['date:YYYY-MM-DD', '"Y-m-d"'],
    ['regex', 'regex:<pattern>'],
    ['regex:^a$', 'delimiters'],
    ['regex:/(a/', 'never closed'],
    ['regex:/a++/', 'possessive'],
    ['not_regex:/(?R)/', 'recursion'],
    ['not', 'not:<rule>'],
    ['not:nullable', 'Remove "not"'],
    ['not:exclude', 'Remove "not"'],
    ['active_url', '"dns" option'],
    ['url_active', '"dns" option'],
    ['email_dns', '"dns" option'],
    ['current_password', '"verifyPassword" option'],
  ],
  (createValidator, [text, fix]) => {
    expectRefusal(createValidator(), `bail|${text}`, RuleParameterError, fix);
    expectRefusal(createValidator(), [text], RuleParameterError, `rule "${text.split(':')[0]}`);
  },
);

class Even extends Rule {
  check = (value) => value % 2 === 0;
}

testRows(
  'what is no rule',
  [
    [undefined, 'undefined is not a rule'],
    [null, 'null is not a rule'],
    [['string', true], 'true is not a rule'],
    [{ c: 'required' }, 'dotted keys or a Schema'],
    [[Even], 'new Even()'],
    [[['in', ['a', 'b']]], 'A tuple is a name'],
    ['not:min:five', 'such as 5'],
    [['min:1|max:3'], 'is not a number'],
    ['after:today|date_format:YYYY', 'rule "date_format:YYYY"'],
    [[rule.when(() => false, 'min:five')], 'such as 5'],
    [[rule.anyOf(['string', 'min:five'])], 'such as 5'],
    [[rule.password().min(NaN)], 'such as 5'],
    [[rule.password().uncompromised()], '"isCompromised" option'],
    [[defineRule({ create() {} })], 'Return the predicate'],
  ],
  (createValidator, [rules, fix]) => expectRefusal(createValidator(), rules, RuleParameterError, fix),
);

testRows(
  'an unknown name suggests the nearest',
  [
    ['requierd', 'required'],
    ['string|emial:rfc', 'email'],
    ['requiredWithh:a', 'required_with'],
    ['not:intger', 'integer'],
    [[['betwen', 1, 2]], 'between'],
    [[rule.when(false, 'nulable')], 'nullable'],
    ['evn', 'even'],
    ['constructor', ''],
    ['__proto__', ''],
  ],
  (createValidator, [rules, nearest]) =>
    expectRefusal(createValidator().addValidator('even', new Even()), rules, RuleNotFoundError, `"${nearest}`),
);

describe.each(engines)('$engine', ({ createValidator }) => {
  test.each([[undefined], [null], ['required'], [['required']]])('%j is no rule set', (rules) => {
    expect(() => createValidator().make({}, rules)).toThrow('Rules are an object');
  });

  test.each([
    ['a string for in', () => rule.in('abc')],
    ['a string for notIn', () => rule.notIn('abc')],
    ['no class for instanceOf', () => rule.instanceOf(undefined)],
    ['a password whose limits cross', () => rule.password().min(10).max(5)],
  ])('%s is refused', (_, build) => {
    expect(() => createValidator().make({}, { x: [build()] })).toThrow(RuleParameterError);
  });

  test('not cannot nest without end', () => {
    expectRefusal(createValidator(), `${'not:'.repeat(100)}string`, LimitError, 'nests');
  });

  test('bad rules throw each time', () => {
    const validator = createValidator();
    const rules = { x: 'min:five' };
    expect(() => validator.make({}, rules)).toThrow(RuleParameterError);
    expect(() => validator.make({}, rules)).toThrow(RuleParameterError);
  });
});
