import { deepEqual, equal, match, ok, throws } from 'node:assert/strict';
import { setTimeout as tick } from 'node:timers/promises';
import { inspect } from 'node:util';
import { describe, test } from 'vitest';
import { defineRule, Rule, rule } from '../../src';
import { engines, outcomeIn } from '../engines';

class Upper extends Rule {
  modifyValue(value) {
    return String(value).toUpperCase();
  }
  check() {
    return true;
  }
}
class FromJson extends Rule {
  modifyValue(value) {
    return JSON.parse(value);
  }
  check() {
    return true;
  }
}
const card = { type: 'required|in:card', number: 'required|digits:4' };
const bank = { type: 'required|in:bank', iban: 'required|string' };

describe.each(engines)('$engine', ({ createValidator }) => {
  const v = createValidator();
  const outcome = outcomeIn(createValidator);

  const checks = {
    // A rule must see the value that is output.
    'a condition inside anyOf sees trimmed data': () => {
      const buyer = v.compile({ kind: 'trim|in:firm,person', vat: 'required_if:kind,firm' });
      equal(v.compile({ buyer: rule.anyOf([buyer]) }).passes({ buyer: { kind: 'firm ' } }), false);
    },
    'distinct sees modified rows': () =>
      equal(v.compile({ 'codes.*': [new Upper(), 'distinct'] }).passes({ codes: ['a', 'a'] }), false),
    'children see their modified parent': async () =>
      deepEqual(
        await outcome(
          { rows: [new FromJson(), 'list'], 'rows.*.vat': 'required_if:rows.*.type,firm' },
          { rows: '[{"type":"firm"}]' },
        ),
        ['rows.0.vat:required_if'],
      ),
    'pick keeps what a condition knows of another field': () =>
      equal(v.compile({ gift: 'boolean', note: 'required_if:gift,true' }).pick('note').passes({ gift: '1' }), false),
    'pick keeps the default of another field': () =>
      equal(v.compile({ country: 'default:US', state: 'required_if:country,US' }).pick('state').passes({}), false),
    'a loose boolean is accepted': async () =>
      deepEqual(await outcome({ gift: 'boolean:loose', note: 'required_if_accepted:gift' }, { gift: 'True' }), [
        'note:required_if_accepted',
      ]),
    'data that changes during an await is never output unchecked': async () => {
      const data = { user: 'admi' };
      const pending = v
        .compile({
          user: [
            'required',
            async (name) => {
              await tick(5);
              return name !== 'admin';
            },
          ],
        })
        .safeParseAsync(data);
      data.user = 'admin';
      ok((await pending).data?.user !== 'admin');
    },

    // Valid fields must not vanish.
    'a false sometimes leaves the parent whole': () =>
      deepEqual(
        v
          .make({ meta: { a: 1, b: 2 } }, { meta: 'required|array' })
          .sometimes('meta.c', 'required', () => false)
          .validated(),
        { meta: { a: 1, b: 2 } },
      ),
    'a false sometimes leaves a text parent alone': () =>
      ok(
        v
          .make({ address: '1 High St' }, { address: 'required' })
          .sometimes('address.zip', 'required', () => false)
          .passes(),
      ),
    'anyOf beside a dotted child keeps both': async () =>
      deepEqual(
        await outcome(
          { pay: ['required', rule.anyOf([card, bank])], 'pay.amount': 'required|integer' },
          { pay: { type: 'card', number: '1234', amount: 5 } },
        ),
        { pay: { type: 'card', number: '1234', amount: 5 } },
      ),

    // The user's code runs once, and one call never leaks into another.
    'Standard Schema calls a rule once': async () => {
      const codes = new Set(['123']);
      deepEqual(
        await v
          .compile({ code: ['required', (code) => Promise.resolve(codes.delete(code))] })
          ['~standard'].validate({ code: '123' }),
        { value: { code: '123' } },
      );
    },
    'a condition is asked once': async () =>
      deepEqual(
        await outcome({ role: [rule.when((data) => data.role === undefined, 'default:guest', 'in:admin,editor')] }, {}),
        { role: 'guest' },
      ),
    'a default belongs to its own call': () => {
      for (const name of ['ann', 'bob', 'cy', 'dee']) {
        const tags = ['new'];
        deepEqual(v.make({}, { tags: [rule.default(tags), 'list'] }).validated().tags, ['new']);
        tags.push(name);
      }
    },
    'a Rule that sets its message in check': () => {
      class Taken extends Rule {
        message = 'none';
        check(value) {
          this.message = `${value} is taken`;
          return false;
        }
      }
      const taken = new Taken();
      for (const name of ['ann', 'bob', 'cy', 'dee'])
        equal(
          v
            .make({ name }, { name: [taken] })
            .errors()
            .first(),
          `${name} is taken`,
        );
    },
    'nothing passes while a hook is pending': async () => {
      const validation = v.make({ a: 1 }, { a: 'required' }).after(async (done) => {
        await tick(20);
        done.errors().add('a', 'no');
      });
      const pending = validation.validateAsync();
      await tick(2);
      throws(() => validation.passes(), { name: 'AsyncRuleError' });
      equal((await pending).passes(), false);
    },
    'a hook names a row as the input does': () =>
      deepEqual(
        v
          .make(
            { r: [{ k: 'skip' }, { k: 'bad' }, { k: 'good' }] },
            { 'r.*': 'exclude_if:r.*.k,skip', 'r.*.k': 'string' },
          )
          .after((done) => done.errors().add('r.1.k', 'no'))
          .getValidData()
          .r.filter((row) => row?.k),
        [{ k: 'good' }],
      ),

    // Errors are data.
    'logging errors shows messages and no input': () => {
      const shown = inspect(
        v.compile({ password: 'min:12', token: 'required' }).safeParse({ password: 'hunter2', token: 'SECRET' }).errors,
        { depth: null },
      );
      match(shown, /at least 12/);
      ok(!/hunter2|SECRET/.test(shown));
    },
    'a message does not follow later changes to the data': () => {
      const data = { type: 'firm' };
      const errors = v.validate(data, { vat: 'required_if:type,firm' }).errors();
      data.type = 'person';
      match(errors.first(), /firm/);
    },
    'a trailing * reaches every level': () => {
      const errors = v.validate({ items: [{}] }, { 'items.*.qty': 'required' }).errors();
      deepEqual([errors.has('items.*'), errors.get('items.*').length, errors.has('items.*:required')], [true, 1, true]);
    },
    'one fault is one error': async () =>
      deepEqual(await outcome({ rows: 'list', 'rows.*': 'integer' }, { rows: { a: 1 } }), ['rows:list']),

    // A mistake in the rules is never a pass.
    'a root builder is not ignored': () => equal(v.compile(rule.anyOf([card, bank])).passes({ nonsense: 1 }), false),
    'create must return a check': () =>
      throws(
        () =>
          createValidator()
            .addValidator('x', defineRule({ create: () => ({ check: () => false }) }))
            .check(1, 'x'),
        { name: 'RuleParameterError' },
      ),
    'a replaced integer is still a number': () =>
      equal(
        createValidator()
          .setValidator('integer', defineRule({ create: () => (x) => /^\d+$/.test(x) }))
          .check('500', 'integer|max:10'),
        false,
      ),

    'a typed custom rule': () => {
      const own = createValidator().addValidator(
        'cents',
        defineRule({ type: 'number', convert: Number, create: () => (x) => /^\d+$/.test(x) }),
      );
      deepEqual([own.check('500', 'cents|max:10'), own.compile({ n: 'cents' }).parse({ n: '5' })], [false, { n: 5 }]);
    },
    'a batched custom rule': async () => {
      const batches = [];
      const stocked = defineRule({
        name: 'stocked',
        createMany: () => async (values) => {
          batches.push(values);
          return values.map((sku) => sku !== 'b');
        },
      });
      deepEqual(await outcome({ 'skus.*': [stocked] }, { skus: ['a', 'b', 'c'] }), ['skus.1:stocked']);
      deepEqual(batches, [['a', 'b', 'c']]);
    },
    'a recursive schema': () => {
      const comment = v.compile({ text: 'required|string', 'replies.*': rule.lazy(() => comment) });
      deepEqual(comment.parse({ text: 'a', replies: [{ text: 'b', admin: true }] }), {
        text: 'a',
        replies: [{ text: 'b' }],
      });
      deepEqual(
        comment
          .validate({ text: 'a', replies: [{ text: 'b', replies: [{}] }] })
          .errors()
          .keys(),
        ['replies.0.replies.0.text'],
      );
    },
    'a tagged union': async () => {
      const pay = rule.union('type', {
        card: { number: 'required|digits:4' },
        bank: v.compile({ iban: 'required|string' }),
      });
      deepEqual(await outcome({ pay }, { pay: { type: 'card', number: '12' } }), ['pay.number:digits']);
      deepEqual(await outcome({ pay }, { pay: { type: 'cash' } }), ['pay.type:in']);
      deepEqual(await outcome(pay, { type: 'bank', iban: 'X', number: '1234' }), { type: 'bank', iban: 'X' });
    },
  };
  test.each(Object.entries(checks))('%s', (_, check) => check());
});
