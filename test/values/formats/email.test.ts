import fc from 'fast-check';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { emailTest, PLAIN_EMAIL, PLAIN_EMAIL_LENGTH } from '../../../src/values/formats';
import { isFilterAddress } from '../../../src/values/formats/email-filter';
import { isRfcAddress, isStrictAddress } from '../../../src/values/formats/email-rfc';
import { singleScriptTest } from '../../../src/values/formats/scripts';
import { verdicts } from './verdicts';

const a = (count) => 'a'.repeat(count);
const ORDINARY = [
  'jo@example.com',
  'JO.Ann+x@mail.ex-ample.co.uk',
  "o'neil@example.ie",
  '1@2.com',
  'jo@xn--mller-kva.de',
  `${a(64)}@${a(63)}.com`,
];
const NEVER = [
  '',
  'jo',
  'jo@',
  '@example.com',
  'jo@@example.com',
  '.jo@example.com',
  'jo.@example.com',
  'jo..ann@example.com',
  'jo ann@example.com',
  ' jo@example.com',
  'jo@example.com ',
  'jo@example.com\n',
  'jo@example.com.',
  'jo@example..com',
  'jo@-example.com',
  'jo@example-.com',
  'jo@exa_mple.com',
  'jo,al@example.com',
  'Jo <jo@example.com>',
  'j"o"@example.com',
  '"jo\r\nBcc: al"@example.com',
  '"jo@example.com',
  'jo(x@example.com',
  'jo)(@example.com',
  '()<>@example.com',
  '(),;@example.com',
  'jo(x),al@example.com',
  'jo(x)..al@example.com',
  'jo(x).@example.com',
  'j\\o@example.com',
  '\u200bjo@example.com',
  '\ud800@example.com',
  'jo\0@example.com',
  '😀@example.com',
  `jo@${a(64)}.com`,
  `jo@${`${a(60)}.`.repeat(5)}com`,
  `jo@${'ü例я'.repeat(18)}${a(9)}.de`,
];

describe.each([
  [
    [],
    ['jörg@müller.de', '用户@例子.公司', '"jo ann"@example.com', 'jo@[127.0.0.1]', `${a(65)}@example.com`],
    ['jo@example', 'j.o@localhost'],
  ],
  [['dns'], ['jörg@müller.de'], ['jo@example']],
  [
    ['rfc'],
    [
      'jo@example',
      'jo(home)@example.com',
      '(home) jo@example.com',
      'jo(a(b),<c>).al(d)@example.com',
      '"jo(al"@example.com',
      'jo@example(x).com',
      'jo @example.com',
      '"a@b"@example.com',
      'jo@[IPv6:::1]',
      'jo@1.2.3.4',
    ],
    ['jo@example.com(x)', `${a(1024)}@example.com`],
  ],
  [
    ['strict'],
    ['jörg@müller.de'],
    [
      'jo@example',
      '"jo"@example.com',
      'jo(x)@example.com',
      'jo @example.com',
      'jo@[127.0.0.1]',
      `${a(65)}@example.com`,
      `${'é'.repeat(33)}@example.com`,
    ],
  ],
  [
    ['filter'],
    ['"jo"@example.com', '"jo\\ ann"@example.com', 'jo@[127.0.0.1]', 'jo@[IPv6:::1]'],
    ['jo@example', 'jörg@example.de', '"jo ann"@example.com', 'jo@1.2.3.4', 'jo@[::1]', `${a(65)}@example.com`],
  ],
  [['filter_unicode'], ['jörg@example.de', '用户@example.cn'], ['jo@müller.de']],
  [['spoof'], ['jörg@müller.de', 'иван@почта.рф', 'たろう@例.jp'], ['p\u0430ypal@example.com', 'иван@example.com']],
  [['rfc', 'filter'], ['"jo"@example.com'], ['jo@example', 'jörg@example.de']],
])('email in modes %j', (modes, passes, fails) => {
  verdicts(emailTest(modes), { passes: [...ORDINARY, ...passes], fails: [...NEVER, ...fails] });
});

it.each(['rcf', 'constructor', ''])('refuses the mode %j', (mode) => {
  expect(() => emailTest([mode])).toThrow(/is no email mode\. Use one of: rfc, strict/);
});

it('measures an address in UTF-8 with no TextEncoder', () => {
  vi.stubGlobal('TextEncoder', undefined);
  onTestFinished(() => vi.unstubAllGlobals());
  const isEmail = emailTest(['strict']);
  for (const local of ['é'.repeat(32), `${'例'.repeat(21)}a`, '𠮷'.repeat(16)]) {
    expect([isEmail(`${local}@example.com`), isEmail(`${local}a@example.com`)]).toEqual([true, false]);
  }
});

describe('PLAIN_EMAIL', () => {
  verdicts((text) => PLAIN_EMAIL.test(text), {
    passes: ['jo@example.com', 'Jo.Ann+1@mail.ex-ample.co.uk'],
    fails: NEVER.filter((text) => text.length <= PLAIN_EMAIL_LENGTH),
  });

  // The modes are asked directly, since emailTest itself trusts the pattern.
  it('matches only what every mode passes', () => {
    const isSingleScript = singleScriptTest();
    const anyMatch = fc.stringMatching(PLAIN_EMAIL, { size: 'xsmall' });
    const stretched = fc.tuple(anyMatch, fc.nat()).map(([text, place]) => {
      const index = place % text.length;
      return text.slice(0, index) + a(Math.max(0, PLAIN_EMAIL_LENGTH - text.length)) + text.slice(index);
    });
    const property = fc.property(fc.oneof(anyMatch, stretched), (text) => {
      fc.pre(text.length <= PLAIN_EMAIL_LENGTH && PLAIN_EMAIL.test(text));
      const [local, domain] = text.split('@');
      return (
        isSingleScript(text) && [isRfcAddress, isStrictAddress, isFilterAddress].every((test) => test(local, domain))
      );
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });
});
