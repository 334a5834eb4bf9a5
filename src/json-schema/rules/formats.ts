import { both, either, some, type Verdict } from '../logic';
import { anyLiteral, toPattern } from '../patterns';
import { type ByRuleName, passes, strings, type Translation, texts } from './translation';

const ISO_DATE = { format: 'date' };
const ISO_DATE_TIME = { format: 'date-time' };

const BASE64 = /^(?:[A-Za-z\d+/]{4})*[A-Za-z\d+/](?:[A-Za-z\d+/]{3}|[A-Za-z\d+/][AEIMQUYcgkosw048]=|[AQgw]==)$/;
const MAC_ADDRESS = /^(?:[\da-f]{2}(?:(?::[\da-f]{2}){5}|(?:-[\da-f]{2}){5})|[\da-f]{4}(?:\.[\da-f]{4}){2})$/i;
const TIME = /^(?:(?:[01]?\d|2[0-3])(?::[0-5]\d){1,2}|(?:0?[1-9]|1[0-2])(?::[0-5]\d){1,2} ?[ap]m)$/i;

const DATE_FORMATS = new Map<string, Verdict>([
  ['Y-m-d', ISO_DATE],
  ['H:i', { pattern: '^(?:[01]\\d|2[0-3]):[0-5]\\d$' }],
  ['H:i:s', { pattern: '^(?:[01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d$' }],
]);

const UUID_VERSIONS = new Map([
  ['0', '^[0-]+$'],
  ['nil', '^[0-]+$'],
  ['max', '^[fF-]+$'],
]);

function matching(pattern: RegExp): Translation {
  return () => strings(toPattern(pattern));
}

function inDateFormats(formats: readonly string[]): Verdict | undefined {
  const verdicts = formats.map((format) => DATE_FORMATS.get(format));
  return verdicts.every((verdict) => verdict !== undefined) ? some(verdicts) : undefined;
}

function ofUuidVersion(version: string): Verdict {
  return { pattern: UUID_VERSIONS.get(version) ?? `^.{14}${version}.{4}[89abAB]` };
}

function withScheme(schemes: readonly string[]): Verdict {
  return toPattern(new RegExp(`^${anyLiteral(schemes.map((scheme) => scheme.trim().toLowerCase()))}:`, 'i')) ?? true;
}

export const formatTranslations: ByRuleName<Translation> = {
  // The other modes ask a service, or take addresses that the format refuses, such as `jo@localhost`.
  email(modes, rule) {
    const isOrdinary = modes.every((mode) => /strict|filter\s*$/.test(mode)) && !passes(rule, 'jo@localhost');
    return strings(isOrdinary ? { format: 'email' } : undefined);
  },
  url: (schemes) => strings(both({ format: 'uri' }, schemes.length === 0 || withScheme(schemes))),
  ip: () => strings(either({ format: 'ipv4' }, { format: 'ipv6' })),
  ipv4: () => strings({ format: 'ipv4' }),
  ipv6: () => strings({ format: 'ipv6' }),
  uuid: (versions) => strings(both({ format: 'uuid' }, versions.length !== 1 || ofUuidVersion(`${versions}`.trim()))),
  ulid: matching(/^[0-7][\dA-HJKMNP-TV-Z]{25}$/i),
  hex_color: matching(/^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i),
  mac_address: matching(MAC_ADDRESS),
  base64: matching(BASE64),
  time: matching(TIME),

  date(formats, rule) {
    // The rule is asked, since `laravel()` ignores its formats.
    const takesAnyDate = passes(rule, '2030-03-15') && passes(rule, '2030-03-15T10:00:00Z');
    return strings(takesAnyDate ? either(ISO_DATE, ISO_DATE_TIME) : inDateFormats(formats));
  },
  date_format: (formats) => texts(inDateFormats(formats)),
};
