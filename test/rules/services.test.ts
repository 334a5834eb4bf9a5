import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { AsyncRuleError, RuleParameterError, rule, Validator } from '../../src';
import { dnsResolver } from '../../src/node';
import { startDnsServer } from '../node/dns-server';

const uncompromised = rule.password().uncompromised();

describe('active_url and email:dns', () => {
  let server: Awaited<ReturnType<typeof startDnsServer>>;
  let validator: Validator;
  beforeEach(async () => {
    server = await startDnsServer();
    validator = new Validator({ dns: dnsResolver({ servers: server.servers, timeout: 60_000 }) });
  });
  afterEach(() => server.close());

  const passes = async (value, rules) => (await validator.validateAsync({ value }, { value: rules })).passes();

  test.each([
    ['active_url', 'https://v4.test', true],
    ['active_url', 'https://jo:secret@V6.test:8443/a?b#c', true],
    ['active_url', 'ftp://v4.test/a', true],
    ['active_url', 'https://bücher.test', true],
    ['active_url', 'https://mail.test', false],
    ['active_url', 'https://missing.test', false],
    ['active_url', 'https://v4.test@missing.test', false],
    ['active_url', 'https://broken.test', false],
    ['url_active', 'https://v4.test', true],
    ['email:dns', 'jo@mail.test', true],
    ['email:dns', 'jo@v4.test', true],
    ['email:rfc,dns', '"jo@missing.test"@mail.test', true],
    ['email:rfc,dns', 'jo@bücher.test', true],
    ['email:dns', 'jo@no-mail.test', false],
    ['email:dns', 'jo@bare.test', false],
    ['email:dns', 'jo@missing.test', false],
    ['email:dns', 'jo@broken.test', false],
    ['email_dns', 'jo@missing.test', false],
  ])('%s on %s: %s', async (rules, value, expected) => {
    expect(await passes(value, rules)).toBe(expected);
  });

  test.each([
    ['active_url', 'v4.test'],
    ['active_url', 'https://192.0.2.1'],
    ['active_url', 'https://[2001:db8::1]'],
    ['active_url', ['https://v4.test']],
    ['max:5|active_url', 'https://v4.test'],
    ['email:dns', 'mail.test'],
    ['email:rfc,dns', 'jo@[192.0.2.1]'],
    ['email:dns', 5],
  ])('%s fails %j without a query', async (rules, value) => {
    expect([await passes(value, rules), server.questions]).toEqual([false, []]);
  });

  test.each([
    ['email:rfc,dns', 'jo@mail.test/missing.test'],
    ['email:rfc,dns', 'jo@mail.test#missing.test'],
    ['email:rfc,dns', 'jo@mail.test?missing.test'],
    ['email:rfc,dns', 'jo@m%61il.test'],
    ['email:rfc,dns', 'jo@missing.test(a@mail.test/)'],
  ])("%s does not take another host's records for %s", async (rules, value) => {
    expect(await passes(value, rules)).toBe(false);
  });

  test.each([
    ['active_url', 'https://refused.test'],
    ['email:dns', 'jo@refused.test'],
  ])('an outage is no verdict for %s', async (rules, value) => {
    await expect(passes(value, rules)).rejects.toThrow('The DNS look-up of "refused.test" failed');
  });

  test('a signal cancels the validation', async () => {
    const controller = new AbortController();
    const validation = validator.make({ site: 'https://silent.test' }, { site: 'active_url' });
    const running = validation.validateAsync({ signal: controller.signal });
    await server.nextQuestion();
    controller.abort();
    await expect(running).rejects.toMatchObject({ name: 'AbortError' });
  });

  test('rows keep their order', async () => {
    const to = ['a@missing.test', 'b@mail.test', 'nonsense', 'c@no-mail.test'];
    const validation = await validator.validateAsync({ to }, { 'to.*': 'email:dns' });
    expect(validation.errors().keys()).toEqual(['to.0', 'to.2', 'to.3']);
  });
});

describe('current_password', () => {
  const verifyPassword = async (password, { meta }) => password === meta.secret;

  test.each([
    ['open sesame', true],
    ['wrong', false],
    [['open sesame'], false],
  ])('%j: %s', async (old, expected) => {
    const schema = new Validator({ verifyPassword }).compile({ old: 'current_password' });
    expect(await schema.passesAsync({ old }, { meta: { secret: 'open sesame' } })).toBe(expected);
  });

  test('the service is told the guard', async () => {
    const validator = new Validator({ verifyPassword: (_, context) => context.parameter('guard') === 'api' });
    const validation = await validator.validateAsync(
      { a: 'x', b: 'x' },
      { a: 'current_password:api', b: 'current_password' },
    );
    expect(validation.errors().keys()).toEqual(['b']);
  });
});

describe('password().uncompromised()', () => {
  test.each([
    ['long and unknown', [], 1],
    ['password123', ['password.uncompromised'], 1],
    ['short', ['min'], 0],
  ])('%s fails %j', async (password, failed, calls) => {
    const isCompromised = vi.fn(async (text) => text === 'password123');
    const validation = await new Validator({ isCompromised }).validateAsync({ password }, { password: uncompromised });
    expect(Object.keys(validation.failed().password ?? {})).toEqual(failed);
    expect(isCompromised).toHaveBeenCalledTimes(calls);
  });

  test('a service that forgets to return passes nothing', async () => {
    const validator = new Validator({ isCompromised: async () => {} });
    const running = validator.validateAsync({ password: 'password123' }, { password: uncompromised });
    await expect(running).rejects.toThrow('it returned undefined');
  });
});

describe.each([
  ['active_url', 'dns', 'https://v4.test'],
  ['email:dns', 'dns', 'jo@mail.test'],
  ['current_password', 'verifyPassword', 'secret'],
  [uncompromised, 'isCompromised', 'long enough'],
])('%s and its option %s', (rules, option, value) => {
  test('it says what to pass when the option is missing', () => {
    const read = () => new Validator().compile({ value: rules });
    expect(read).toThrow(RuleParameterError);
    expect(read).toThrow(`It needs the "${option}" option`);
  });

  test('it refuses a synchronous call, even with a synchronous service', () => {
    expect(() => new Validator({ [option]: () => true }).validate({ value }, { value: rules })).toThrow(AsyncRuleError);
  });

  test("the service's error reaches the caller", async () => {
    const validator = new Validator({ [option]: () => Promise.reject(new Error('down')) });
    await expect(validator.validateAsync({ value }, { value: rules })).rejects.toThrow('down');
  });
});
