import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test, vi } from 'vitest';
import { defineRule, Rule, rule } from '../../src';
import { engines, outcomeIn } from '../engines';

describe.each(engines)('$engine', ({ createValidator }) => {
  const validator = createValidator();
  const outcome = outcomeIn(createValidator);

  describe('data that changes during an await', () => {
    const slowly = (test) => (value) => sleep(2).then(() => test(value));
    const whileChanging = async (rules, data, change) => {
      const pending = validator.compile(rules).safeParseAsync(data);
      change(data);
      const result = await pending;
      return result.success ? result.data : result.errors.keys();
    };

    test('is output as it was checked, in fields that await nothing too', async () => {
      const rules = { a: [slowly(() => true), 'same:b'], b: 'string', tags: 'list|max:1', 'rows.*': 'integer' };
      const data = { a: 'x', b: 'x', tags: ['t'], rows: [1] };
      const change = () => [data.tags.push('u'), data.rows.push('no'), Object.assign(data, { a: 'y', b: 'y' })];
      expect(await whileChanging(rules, data, change)).toEqual({ a: 'x', b: 'x', tags: ['t'], rows: [1] });
    });

    test('does not undo a refusal', async () => {
      expect(await whileChanging({ a: slowly(() => false) }, { a: 1 }, (data) => delete data.a)).toEqual(['a']);
      const hasNoAdmin = async (tags) => (await sleep(2, true)) && !tags.includes('admin');
      expect(await whileChanging({ tags: hasNoAdmin }, { tags: ['admin'] }, (data) => data.tags.pop())).toEqual([
        'tags',
      ]);
    });

    test('fails in a class instance, which cannot be copied', async () => {
      const user = Object.assign(new (class {})(), { name: 'admi' });
      const rules = { 'user.name': [slowly((name) => name !== 'admin'), () => true] };
      expect(await whileChanging(rules, { user }, () => Object.assign(user, { name: 'admin' }))).toEqual(['user.name']);
    });
  });

  test('below a list that is too long, synchronous rules still run, and a promise is asked for once at most', async () => {
    const promising = vi.fn(() => Promise.resolve(true));
    const rules = { a: 'max:2', 'a.*.n': [(n) => n > 0, promising] };
    expect(await outcome(rules, { a: [{ n: 1 }, { n: 0 }, { n: 1 }] })).toEqual(['a:max', 'a.1.n:callback']);
    expect(promising).toHaveBeenCalledOnce();
  });

  describe('a false sometimes is as if it had never been called', () => {
    test.each([
      [{ meta: 'array' }, 'meta.a.b', { meta: { a: { c: 1 }, d: 2 } }, {}],
      [{ tags: 'array' }, 'tags.*', { tags: ['a', 'b'] }, {}],
      [{ rows: 'array' }, 'rows.*.x', { rows: [{ y: 1 }, 'text'] }, {}],
      [{ n: 'integer' }, 'n.x', { n: '' }, {}],
      [{ a: 'string' }, 'meta.c', { a: 'x', meta: { c: 1 } }, {}],
      [{ a: 'string' }, 'b', { a: 'x', b: 1 }, { unknownKeys: 'keep' }],
      [{ a: 'string' }, 'b.c', { a: 'x', b: { d: 1 } }, { unknownKeys: 'reject' }],
    ])('%j and %s', (rules, key, data, options) => {
      const summary = (validation) => [validation.failed(), validation.getValidData()];
      const make = () => createValidator(options).make(data, rules);
      expect(summary(make().sometimes(key, 'required', () => false))).toEqual(summary(make()));
    });

    test('rows for which it is false stay beside those for which it is true', () => {
      const rows = [
        { kind: 'a', x: 1 },
        { kind: 'b', y: 2 },
      ];
      const condition = vi.fn((_, row) => row.kind === 'a');
      const validation = validator.make({ rows }, { rows: 'array' }).sometimes('rows.*.x', 'required', condition);
      expect(validation.validated()).toEqual({ rows: [{ x: 1 }, { kind: 'b', y: 2 }] });
      expect(condition).toHaveBeenCalledTimes(2);
    });
  });

  describe('conditions', () => {
    test("see the field's own trim, and a default waits for a conditional sometimes", async () => {
      expect(await outcome({ a: ['trim', rule.when((data) => data.a === 'x', 'in:y')] }, { a: ' x ' })).toEqual([
        'a:in',
      ]);
      const optionalIf = (holds) => ({ a: [rule.when(() => holds, 'sometimes'), 'default:1'] });
      expect([await outcome(optionalIf(true), {}), await outcome(optionalIf(false), {})]).toEqual([{}, { a: '1' }]);
    });

    test('know the type of a field in a nested schema', async () => {
      const rules = { order: validator.compile({ gift: 'boolean' }), note: 'required_if:order.gift,true' };
      expect(await outcome(rules, { order: { gift: '1' } })).toEqual(['note:required_if']);
    });
  });

  describe('pick and omit', () => {
    const rules = { country: 'trim|default:US', state: 'required_if:country,US' };

    test("another field's default is neither output nor unknown", () => {
      for (const unknownKeys of ['strip', 'keep', 'reject']) {
        expect(validator.compile(rules, { unknownKeys }).omit('country').parse({ state: 'NY' })).toEqual({
          state: 'NY',
        });
      }
      const strict = validator.compile(rules, { unknownKeys: 'reject' }).pick('state');
      expect(strict.validate({ country: 'DE' }).errors().has('country:unknown_key')).toBe(true);
    });

    test('what they keep survives nesting and further steps', async () => {
      const state = validator
        .compile({ ...rules, zip: 'string' })
        .omit('zip')
        .pick('state')
        .extend({ city: 'string' });
      expect(await outcome({ 'to.*': state }, { to: [{ country: ' US ' }, { country: 'DE' }] })).toEqual([
        'to.0.state:required_if',
      ]);
    });

    test('a picked row keeps the rules of its wildcard', () => {
      const first = validator.compile({ 'a.*': 'integer', 'a.0': 'required' }).pick('a.0');
      expect(
        first
          .validate({ a: ['x', 'y'] })
          .errors()
          .keys(),
      ).toEqual(['a.0']);
    });
  });

  describe('custom rules', () => {
    test('convert is called once, in parse alone, on the value as it passed', async () => {
      const convert = vi.fn((text) => BigInt(text));
      const rules = { id: ['integer', defineRule({ type: 'number', convert, create: () => async () => true })] };
      expect(await outcome(rules, { id: '9007199254740993' })).toEqual({ id: 9007199254740993n });
      expect((await validator.validateAsync({ id: '1' }, rules)).validated()).toEqual({ id: '1' });
      expect(await outcome(rules, { id: 'x' })).toEqual(['id:integer']);
      expect(convert).toHaveBeenCalledOnce();
    });

    test('a Rule has a type and converts, and may use "type" for something else', async () => {
      class Cents extends Rule {
        type = 'number';
        scale = 100;
        check = () => true;
        convert(value) {
          return value * this.scale;
        }
      }
      const png = Object.assign(new Cents(), { type: 'png', convert: 'no' });
      expect(await outcome({ a: [new Cents(), 'max:5'], b: [png, 'max:5'] }, { a: '2', b: '99' })).toEqual({
        a: 200,
        b: '99',
      });
    });

    test('a replaced rule keeps its conversion, unless it has its own', () => {
      const replaced = (more) =>
        createValidator().setValidator('integer', defineRule({ create: () => () => true, ...more }));
      const parse = (own, n) => own.compile({ n: 'int' }).parse({ n }).n;
      expect([parse(replaced(), '007'), parse(replaced(), '1,000'), parse(replaced({ convert: String }), 7)]).toEqual([
        7,
        '1,000',
        '7',
      ]);
    });

    test('a definition with a misnamed create is no pass', () => {
      expect(() => validator.check(1, [defineRule({ check: () => false })])).toThrow('no create()');
    });

    test('createMany gives messages, is turned round by not, and must answer for each value', async () => {
      const many = (answer) =>
        createValidator().addValidator('x', defineRule({ createMany: () => async (values) => answer(values) }));
      const odd = many((values) => values.map((value) => value % 2 === 1 || 'Even.'));
      expect((await odd.validateAsync([1, 2], { '*': 'x' })).errors().toJSON()).toEqual({ 1: ['Even.'] });
      expect((await odd.validateAsync([1, 2], { '*': 'not:x' })).errors().keys()).toEqual(['0']);
      await expect(many(() => [true]).validateAsync([1, 2], { '*': 'x' })).rejects.toThrow('each of its 2 values');
    });
  });

  test('a cached plan follows a changed default, anyOf option or message', () => {
    const [settings, option, messages] = [{ n: 0 }, { a: 'max:0' }, {}];
    for (let n = 1; n < 5; n++) {
      settings.n = n;
      option.a = `max:${n}`;
      messages.required = `No ${n}.`;
      const rules = { s: rule.default(settings), o: rule.anyOf([option]), r: 'required' };
      for (let call = 0; call < 3; call++) {
        const validation = validator.make({ o: { a: n } }, rules, messages);
        expect([validation.getValidData(), validation.errors().all()]).toEqual([
          { s: { n }, o: { a: n } },
          [`No ${n}.`],
        ]);
      }
    }
  });

  test('a field is not reused where the field that it names has other rules', () => {
    const note = 'required_if:gift,true';
    for (let id = 0; id < 6; id++) {
      const rules = { id: `in:${id}`, gift: id % 2 ? 'boolean' : 'string', note };
      expect(validator.make({ id, gift: '1' }, rules).errors().keys()).toEqual(id % 2 ? ['note'] : []);
    }
  });

  test('an error under a huge key is the last', () => {
    const errors = validator.make({ ['k'.repeat(5000)]: [1, 2, 3] }, { '*.*': 'email' }).errors();
    expect([errors.count(), errors.truncated]).toEqual([1, true]);
  });

  test('numbered keys survive tidying and output, however large', async () => {
    const data = JSON.parse('{"a":{"5":1,"999":2,"1073741824":3,"1073741":4,"__proto__":5}}');
    expect(JSON.stringify(await outcome({ a: 'object', 'a.*': 'integer' }, data, { trimStrings: true }))).toBe(
      JSON.stringify(data),
    );
  });

  test("React's own keys are not unknown in an object made from a form", async () => {
    expect(await outcome({ a: 'string' }, { a: 'x', $ACTION_ID_1: '' }, { unknownKeys: 'reject' })).toEqual({ a: 'x' });
  });

  test("validateOnly takes an input's name", () => {
    const schema = validator.compile({ 'items.*.qty': 'required', tags: 'required', other: 'required' });
    expect(
      schema
        .validateOnly({ items: [{}, {}] }, ['items[1][qty]', 'tags[]'])
        .errors()
        .keys(),
    ).toEqual(['items.1.qty', 'tags']);
  });

  test('rules that are added during an await apply', async () => {
    const validation = validator.make({ a: 1 }, { a: async () => true });
    const pending = validation.validateAsync();
    validation.addRules('b', 'required');
    expect((await pending).errors().keys()).toEqual(['b']);
  });

  test('they apply too when a value is read before the await ends', async () => {
    const validation = validator.make({ a: 1 }, { a: async () => true });
    const pending = validation.validateAsync();
    validation.addRules('b', 'required');
    expect(validation.getValue('a')).toBe(1);
    expect((await pending).errors().keys()).toEqual(['b']);
  });

  test('nothing passes in the moment after a hook has thrown', async () => {
    const validation = validator.make({}, {}).after(() => Promise.reject(new Error('Down')));
    const pending = validation.validateAsync().catch(() => {});
    for (let tick = 0; tick < 20; tick++) {
      await null;
      expect(() => validation.passes()).toThrow('hook');
    }
    await pending;
  });

  test('a hook may ask for the verdict after an await', async () => {
    const validation = validator.make({ a: 1 }, { a: 'required' }).after(async (current) => {
      await sleep(1);
      if (current.passes()) current.errors().add('a', `Not ${current.validated('a')}.`);
    });
    expect((await validation.validateAsync()).errors().all()).toEqual(['Not 1.']);
  });
});
