import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { RulepipeError } from '../../src';
import { dnsResolver } from '../../src/node';
import { startDnsServer } from './dns-server';

const WEB = ['A', 'AAAA'];
const MAIL = ['MX', 'A', 'AAAA'];

let server: Awaited<ReturnType<typeof startDnsServer>>;
beforeEach(async () => {
  server = await startDnsServer();
});
afterEach(() => {
  server.close();
  vi.unstubAllEnvs();
});

const lookUp = (host, types, { signal, timeout = 60_000 } = {}) =>
  dnsResolver({ servers: server.servers, timeout })(host, types, { signal });

test.each([
  ['v4.test', WEB, true],
  ['v4.test.', WEB, true],
  ['v6.test', WEB, true],
  ['v6.test', ['A'], false],
  ['mail.test', WEB, false],
  ['mail.test', MAIL, true],
  ['v4.test', MAIL, true],
  ['v4.test', ['MX'], false],
  ['no-mail.test', MAIL, false],
  ['no-mail.test', WEB, true],
  ['bare.test', MAIL, false],
  ['missing.test', MAIL, false],
  ['broken.test', WEB, false],
  ['broken.test', MAIL, false],
  ['unsure.test', WEB, false],
  ['broken-mail.test', MAIL, false],
  ['broken-mail.test', WEB, true],
  ['half-broken.test', WEB, true],
  ['half-silent.test', WEB, true],
  ['a..test', WEB, false],
  [`${'a'.repeat(64)}.test`, MAIL, false],
])('%s has one of %j: %s', async (host, types, expected) => {
  expect(await lookUp(host, types)).toBe(expected);
});

test.each([
  ['refused.test', MAIL, 'EREFUSED'],
  ['broken-and-refused.test', WEB, 'EREFUSED'],
])('an outage at %s rejects', async (host, types, code) => {
  const message = `The DNS look-up of "${host}" failed: ${code}.`;
  await expect(lookUp(host, types)).rejects.toMatchObject({ name: 'RulepipeError', message, cause: { code } });
});

test('a server that never answers rejects at the time limit', async () => {
  await expect(lookUp('silent.test', MAIL, { timeout: 50 })).rejects.toThrow('no answer within 50 ms');
});

test('a signal cancels its own look-up alone', async () => {
  const resolve = dnsResolver({ servers: server.servers, timeout: 60_000 });
  const controller = new AbortController();
  const cancelled = resolve('silent.test', WEB, { signal: controller.signal });
  await server.nextQuestion();
  const other = resolve('v4.test', WEB, { signal: undefined });
  controller.abort(new Error('gone'));
  await expect(cancelled).rejects.toThrow('gone');
  expect(await other).toBe(true);
});

test('a signal that has fired asks nothing', async () => {
  await expect(lookUp('v4.test', WEB, { signal: AbortSignal.abort() })).rejects.toMatchObject({ name: 'AbortError' });
  await lookUp('mail.test', MAIL);
  expect(server.questions).toEqual(['MX mail.test']);
});

test('search domains are not tried', async () => {
  vi.stubEnv('LOCALDOMAIN', 'test');
  expect(await lookUp('v4', ['A'])).toBe(false);
  expect(server.questions).toEqual(['A v4']);
});

test.each([
  [{ timeout: 0 }, 'timeout'],
  [{ timeout: Infinity }, 'timeout'],
  [{ timeout: '5' }, 'timeout'],
  [{ servers: [] }, 'servers'],
  [{ servers: ['dns.test'] }, 'servers'],
  [{ servers: '127.0.0.1' }, 'servers'],
])('%j is refused at once', (options, name) => {
  const create = () => dnsResolver({ servers: server.servers, ...options });
  expect(create).toThrow(RulepipeError);
  expect(create).toThrow(`The "${name}" option must`);
});
