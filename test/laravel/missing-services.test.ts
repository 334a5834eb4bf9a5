import { describe, expect, test, vi } from 'vitest';
import { AsyncRuleError, rule } from '../../src';
import { laravel } from '../../src/laravel';
import { engines } from '../engines';

const NEEDING = [
  ['unique:users', 'presence'],
  ['unique:App\\Models\\User,email,[id],id,team,1', 'presence'],
  ['exists:teams,id', 'presence'],
  ['not:exists:teams,id', 'presence'],
  ['not:not:unique:users', 'presence'],
  [rule.unique('users').ignore(1).where('team', 1), 'presence'],
  [rule.exists('teams', 'id'), 'presence'],
  ['email:rfc,dns', 'dns'],
  ['not:email:dns', 'dns'],
  ['not:active_url', 'dns'],
  ['current_password', 'verifyPassword'],
  ['not:current_password', 'verifyPassword'],
  [rule.password().uncompromised(), 'isCompromised'],
];

describe.each([...engines, { engine: 'laravel()', createValidator: laravel }])('$engine', ({ createValidator }) => {
  const browser = (options) => createValidator({ missingServices: 'skip', ...options });

  test.each(NEEDING)('%j throws for want of %s, or is skipped and not async', (needing, service) => {
    expect(() => createValidator().compile({ x: [needing] })).toThrow(`"${service}" option`);
    const data = { x: 'jo@example.com' };
    expect(
      browser()
        .compile({ x: [needing] })
        .parse(data),
    ).toEqual(data);
    expect(
      browser()
        .make({ rows: [data, data] }, { 'rows.*.x': [needing] })
        .passes(),
    ).toBe(true);
  });

  test.each([
    ['required|email|unique:users', 'jo', ['email']],
    ['unique:users|max:1', 'jo', ['max']],
    ['email:dns', 'jo', ['email']],
    ['email:dns,filter', 'jö@example.com', ['email']],
    ['active_url', 'example', ['active_url']],
    ['active_url', 'https://example.com', []],
    ['current_password', 5, ['current_password']],
    [[rule.password().min(8).uncompromised()], 'short', ['min']],
  ])('of %j, all that needs no service is still checked', (rules, x, failed) => {
    const issues = browser().make({ x }, { x: rules }).errors().issues();
    expect(issues.map((issue) => issue.rule)).toEqual(failed);
  });

  test('an option of anyOf stands or falls by its other rules', () => {
    const schema = browser().compile({ x: [rule.anyOf(['integer|exists:users,id', 'email|not:exists:bans,email'])] });
    expect(['7', 'jo@example.com'].map((x) => schema.parse({ x }).x)).toEqual([7, 'jo@example.com']);
    expect(schema.passes({ x: 'jo' })).toBe(false);
  });

  test('it reaches conditions, nested schemas and validateOnly', () => {
    const validator = browser();
    const user = validator.compile({ email: ['email', rule.when(() => true, 'unique:users')] });
    const schema = validator.compile({ user, 'ids.*': 'integer|exists:teams,id' });
    expect(schema.parse({ user: { email: 'jo@example.com' }, ids: ['1'] }).ids).toEqual([1]);
    expect(
      schema
        .validateOnly({ user: { email: 'jo' }, ids: ['x'] }, ['user.email'])
        .errors()
        .keys(),
    ).toEqual(['user.email']);
  });

  test('a service that was given is still asked', async () => {
    const exists = vi.fn(async ({ values }) => values.map(() => true));
    const schema = browser({ presence: { exists } }).compile({ x: 'email:dns|unique:users' });
    expect(() => schema.passes({ x: 'jo@example.com' })).toThrow(AsyncRuleError);
    expect((await schema.validateAsync({ x: 'jo@example.com' })).failed()).toEqual({ x: { unique: ['users'] } });
    expect(exists).toHaveBeenCalledOnce();
  });

  test('a bad rule still throws', () => {
    expect(() => browser().compile({ x: 'exists:teams,id,owner' })).toThrow('has no value');
    expect(() => browser().compile({ x: 'uniqeu:users' })).toThrow('Did you mean "unique"?');
  });
});
