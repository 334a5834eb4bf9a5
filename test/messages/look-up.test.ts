import { describe, expect, test } from 'vitest';
import { defineRule, LanguageError } from '../../src';
import { engines } from '../engines';
import { testRows } from '../rules/tables';

const data = { rows: [{ qty: 'a' }] };

testRows(
  'message keys',
  [
    [{ 'rows.0.qty.integer': 'found' }],
    [{ 'rows.0.qty:integer': 'found' }],
    [{ 'rows.*.qty:int': 'found' }],
    [{ '*.*.*': 'found' }],
    [{ rows: { '*': { qty: { integer: 'found' } } } }],
    [{ 'rows.*.qty': { integer: 'found', min: 'no' } }],
    [{ int: 'found', integer: 'no' }],
    [{ integer: 'found', qty: 'no', rows: 'no', 'rows.*': 'no', '*.qty': 'no', 'rows.1.qty': 'no', min: undefined }],
    [{ 'rows.0.qty.integer': 'found', 'rows.*.qty.integer': 'no' }],
    [{ 'rows.*.qty.integer': 'found', 'rows.0.qty': 'no' }],
    [{ 'rows.*.qty': 'found', integer: 'no' }],
  ],
  (createValidator, [messages]) => {
    expect(createValidator().make(data, { 'rows.*.qty': 'int' }, messages).errors().all()).toEqual(['found']);
  },
);

testRows(
  'wildcards in message keys',
  [
    [{ 'user.*_name.required': 'found' }],
    [{ 'user.f*t*e': 'found', 'user.first_name*x': 'no', 'user.first_*_name': 'no' }],
    [{ 'user.first_name.*': 'found', required: 'no' }],
    [{ 'user.first_name.req*': 'found', 'user.first_name': 'no' }],
    [{ 'req*': 'found', 'required_*': 'no' }],
    [{ 'user.*': 'found' }],
    [{ 'us*': 'found', '*r': 'no' }],
    [{ '*': 'found' }],
    [{ 'user.first_name': 'found', 'user.first_name.*': 'no', 'user.first_*': 'no' }],
    [{ 'user.*': 'no', 'user.*_name': 'no', 'user.first_n*': 'found' }],
    [{ 'user.*.required': 'found', 'user.first_name.*': 'no' }],
    [{ 'user.first_name.required': 'found', 'user.first_name.req*': 'no' }],
    [{ required: 'found', '*': 'no', 'us*': 'no' }],
  ],
  (createValidator, [messages]) => {
    const rules = { 'user.first_name': 'required' };
    expect(createValidator().make({}, rules, messages).errors().all()).toEqual(['found']);
  },
);

testRows(
  'wildcards in alias keys',
  [
    [{ 'a.opt_*.c': 'found', 'a.*.c': 'no' }],
    [{ 'a.opt_*': 'found', 'a.*': 'no', '*': 'no' }],
    [{ '*': 'found', 'a.*_b': 'no', a: 'no' }],
    [{ 'a.*': 'no' }, { 'a.opt_b.c': 'found' }],
  ],
  (createValidator, [aliases, attributes]) => {
    const validator = createValidator({ languages: { en: { attributes } } });
    expect(validator.make({}, { 'a.opt_b.c': 'required' }, {}, aliases).errors().first()).toBe('Found is required.');
  },
);

testRows(
  'variants and plurals',
  [
    [{ 'max.string': 'text', 'max.numeric': 'number' }, ['text', 'number']],
    [{ max: { string: { one: 'one', other: 'many' }, numeric: { other: 'many' } } }, ['one', 'many']],
    [{ max: 'any', 'max.string': 'text' }, ['text', 'any']],
    [{ 'a.max.string': 'text' }, ['text', 'B must be at most 1.']],
  ],
  (createValidator, [messages, expected]) => {
    const validation = createValidator().make({ a: 'ab', b: 2 }, { a: 'max:1', b: 'max:1' }, messages);
    expect(validation.errors().all()).toEqual(expected);
  },
);

describe.each(engines)('$engine', ({ createValidator }) => {
  const SOURCES = ['validation', 'schema', 'validator', 'custom', 'language', 'rule', 'fallback'];

  // The later sources have the more specific keys, which must not help them.
  test.each(SOURCES)('the message of the %s beats those after it', (winner) => {
    const from = (source, value) => (SOURCES.indexOf(source) >= SOURCES.indexOf(winner) ? value : undefined);
    const validator = createValidator({
      messages: { 'x.odd': from('validator', 'validator') },
      locale: 'de',
      languages: {
        de: { custom: { x: { odd: from('custom', 'custom') } }, odd: from('language', 'language') },
        en: { odd: 'fallback' },
      },
    }).addValidator('odd', defineRule({ message: from('rule', 'rule'), create: () => () => false }));
    const schema = validator.compile({ x: 'odd' }, { messages: { x: from('schema', 'schema') } });
    const validation = schema.validate({ x: 1 }).setMessages({ odd: from('validation', 'validation') });
    expect(validation.errors().first()).toBe(winner);
  });

  test.each(['validation', 'schema', 'validator', 'language'])('the alias of the %s beats those after it', (winner) => {
    const from = (source) => ({ x: SOURCES.indexOf(source) >= SOURCES.indexOf(winner) ? source : undefined });
    const validator = createValidator({
      aliases: from('validator'),
      languages: { en: { attributes: from('language'), required: ':attribute' } },
    });
    const validation = validator.compile({ x: 'required' }, { aliases: from('schema') }).validate({});
    expect(validation.setAliases(from('validation')).errors().first()).toBe(winner);
  });

  test("a returned message stands in for the rule's own, which beats the shipped English", () => {
    const email = defineRule({ message: 'own', create: () => (value) => value === 1 && ':Attribute returned' });
    const validation = createValidator().setValidator('email', email).make({ a: 1, b: 2 }, { '*': 'email' });
    expect(validation.errors().all()).toEqual(['A returned', 'own']);
    expect(validation.setMessage('email', 'given').errors().all()).toEqual(['given', 'given']);
  });

  test('a later message replaces the variants before it', () => {
    const validator = createValidator({ messages: { 'min.string': 'first' } }).setMessage('min', 'second');
    expect(validator.make({ x: 'a' }, { x: 'min:2' }).errors().first()).toBe('second');
  });

  test("a nested schema's texts are relative to it, and the outer ones win", () => {
    const validator = createValidator();
    const address = validator.compile(
      { zip: 'required', city: 'required' },
      { messages: { zip: 'inner :attribute', city: 'inner' }, aliases: { zip: 'postcode' } },
    );
    const validation = validator.make({ home: {} }, { home: address, zip: 'required' }, { 'home.city': 'outer' });
    expect(validation.errors().all()).toEqual(['inner postcode', 'outer', 'Zip is required.']);
  });

  test("a star in a value's name is only a star", () => {
    const validator = createValidator({ languages: { en: { values: { x: { '5*': 'five stars' } } } } });
    expect(validator.make({ x: 1 }, { x: 'in:5*,50' }).errors().first()).toBe('X must be five stars or 50.');
  });

  test('keys may hold colons and dots', () => {
    const rules = { 'og:title': 'required', 'v1\\.0': 'required' };
    const validation = createValidator().make(
      {},
      rules,
      { 'og:title:required': ':attribute!' },
      { 'og:title': 'title', 'v1\\.0': 'version' },
    );
    expect(validation.errors().all()).toEqual(['title!', 'Version is required.']);
  });

  test('a language names values', () => {
    const values = { pay: { cc: 'card' }, size: { s: 'small' } };
    const rules = { number: 'required_if:pay,cc', size: 'in:s,m' };
    const validation = createValidator({ languages: { en: { values } } }).make({ pay: 'cc', size: 'x' }, rules);
    expect(validation.errors().all()).toEqual(['Number is required when pay is card.', 'Size must be small or m.']);
  });

  test('messages are worded when they are read', () => {
    const validator = createValidator();
    const errors = validator.make({}, { x: 'required' }).errors();
    expect(errors.first()).toBe('X is required.');
    validator.setAlias('x', 'name');
    expect(errors.first()).toBe('Name is required.');
  });

  test('texts that are no texts throw', () => {
    expect(() => createValidator({ messages: { required: 5 } })).toThrow(LanguageError);
    expect(() => createValidator().setAliases('name')).toThrow('top level');
    expect(() => createValidator().compile({}, { aliases: { x: ['a'] } })).toThrow('"x" must be text');
    const endless = {};
    endless.a = endless;
    expect(() => createValidator().setMessages(endless)).toThrow(LanguageError);
  });
});
