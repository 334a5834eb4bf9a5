import { describe, expect, it } from 'vitest';
import { urlTest } from '../../../src/values/formats';
import { verdicts } from './verdicts';

describe('url', () => {
  verdicts(urlTest([]), {
    passes: [
      'http://example.com',
      'HTTPS://EXAMPLE.COM.',
      'http://localhost:3000/x',
      'http://127.0.0.1',
      'http://[::1]:80/',
      'https://user:p%40w@example.com',
      'https://müller.de/straße',
      'https://my_host.example.com',
      'http://example.xn--p1ai',
      'https://example.com?a[]=1&b=/#top?',
      'https://example.com/@jo/a%20b',
      's3://bucket/key',
      'redis://cache:6379',
    ],
    fails: [
      '',
      'example.com',
      '//example.com',
      'http:example.com',
      'http://',
      'http://:80',
      'http://example.com:',
      'http://example.com:port',
      'http://example..com',
      'http://example.c-m',
      'http://[::g]/',
      'http://@example.com',
      'http://a:b:c@example.com',
      'http://example.com\\@example.org',
      'https://example.com/a b',
      'https://example.com/<b>',
      'https://example.com/[a]',
      'https://example.com/100%',
      'https://example.com#a#b',
      'https://example.com#[a]',
      ' https://example.com',
      'https://example.com\n',
      'file:///tmp/a',
      'mailto:jo@example.com',
      'unknown://example.com',
      'javascript://example.com/%0Aalert(1)',
      'javascript:a@example.com',
      'data://example.com',
      'vbscript://example.com',
    ],
  });
});

describe.each([
  [
    ['http', 'HTTPS'],
    ['http://example.com', 'https://example.com'],
    ['ftp://example.com', 'httpx://example.com'],
  ],
  [['git+ssh', 'my.app'], ['git+ssh://git@example.com/a.git', 'my.app://open'], ['myxapp://open']],
  [
    ['mailto'],
    ['mailto:jo@example.com', 'mailto:jo@example.com,al@example.com?subject=Hi%20there'],
    ['mailto:', 'mailto:jo', 'jo@example.com', 'http://example.com'],
  ],
  [
    ['jdbc', 'https'],
    ['jdbc:mysql://localhost:3306/shop', 'jdbc:sqlserver://db;user=jo', 'https://example.com'],
    ['jdbc:mysql', 'jdbc:mysql://', 'mysql://localhost'],
  ],
])('url with schemes %j', (schemes, passes, fails) => verdicts(urlTest(schemes), { passes, fails }));

it.each(['https://', '', 'a|b'])('refuses the scheme %j', (scheme) => {
  expect(() => urlTest([scheme])).toThrow(/is no URL scheme/);
});
