import { describe } from 'vitest';
import { isDomain, isIp, isIpv4, isIpv6, isMacAddress } from '../../../src/values/formats';
import { verdicts } from './verdicts';

const V4 = ['0.0.0.0', '127.0.0.1', '255.255.255.255'];
const V6 = ['::', '::1', '2001:DB8::8a2e:370:7334', '1:2:3:4:5:6:7:8', '::ffff:192.0.2.1'];
const NEITHER = [
  '',
  '1.2.3',
  '1.2.3.4.',
  '1.2.3.4.5',
  '256.1.1.1',
  '01.2.3.4',
  '1.2.3.4\n',
  '1::2::3',
  'fe80::1%eth0',
  '[::1]',
  '::1/64',
  '1:2:3:4:5:6:7',
];

describe('ipv4', () => verdicts(isIpv4, { passes: V4, fails: [...V6, ...NEITHER] }));
describe('ipv6', () => verdicts(isIpv6, { passes: V6, fails: [...V4, ...NEITHER] }));
describe('ip', () => verdicts(isIp, { passes: [...V4, ...V6], fails: NEITHER }));

describe('MAC address', () => {
  verdicts(isMacAddress, {
    passes: ['01:23:45:67:89:ab', '01-23-45-67-89-AB', '0123.4567.89ab'],
    fails: ['01:23-45:67:89:ab', '01:23:45:67:89', '0123456789ab', '01 23 45 67 89 ab', '01:23:45:67:89:ag'],
  });
});

describe('domain', () => {
  verdicts(isDomain, {
    passes: [
      'example.com',
      'A.b-c.Example.co.uk',
      'müller.de',
      'उदाहरण.भारत',
      'example.xn--p1ai',
      `${'a'.repeat(63)}.com`,
    ],
    fails: [
      'localhost',
      'example.com.',
      '.example.com',
      '-a.com',
      'a-.com',
      'a_b.com',
      '*.example.com',
      '1.2.3.4',
      'example.c',
      'http://example.com',
      'exam\u200bple.com',
      `${'a'.repeat(64)}.com`,
      `${'a.'.repeat(126)}com`,
    ],
  });
});
