import en from '../../../lang/en.json';
import type { Definition } from '../../definitions/definition';
import { builtIn } from '../../definitions/definition';
import {
  creditCardTest,
  emailTest,
  isBase64,
  isBic,
  isCountryCode,
  isCurrencyCode,
  isDomain,
  isHexColor,
  isIban,
  isIp,
  isIpv4,
  isIpv6,
  isIsbn,
  isJson,
  isLuhn,
  isMacAddress,
  isUlid,
  PLAIN_EMAIL,
  PLAIN_EMAIL_LENGTH,
  phoneTest,
  postalCodeTest,
  type TextTest,
  urlTest,
  uuidTest,
} from '../../values/formats';
import { mailDomainLookUp } from '../shared/services';
import { stringCheck, stringRule, textCheck, textRule } from '../shared/text';

const MONEY = /^-?(?:\p{Sc} ?)?(?:\d{1,30}|[1-9]\d{0,2}(?:,\d{3}){1,9})(?:\.\d{1,2})?$/u;
const TIME_24 = /^(?:[01]?\d|2[0-3]):[0-5]\d(?::[0-5]\d)?$/;
const TIME_12 = /^(?:0?[1-9]|1[0-2]):[0-5]\d(?::[0-5]\d)? ?[ap]m$/i;

const trimAll = (texts: string[]): string[] => texts.map((text) => text.trim());

function formatWithOptions(
  createTest: (options: string[]) => TextTest,
): Definition<['...values?'], 'string', undefined> {
  return {
    type: 'string',
    parameters: ['...values?'],
    compile: (options) => stringCheck(createTest(trimAll(options))),
  };
}

/** An address with a dot in its domain. */
export const email = builtIn(['email', 'email_dns:dns'], en.email, {
  type: 'string',
  parameters: ['...modes?'],
  compile(parameters, field) {
    const modes = trimAll(parameters);
    const isEmail = emailTest(modes);
    if (modes.includes('dns')) return mailDomainLookUp(isEmail, field);
    return stringCheck(isEmail, { pattern: PLAIN_EMAIL, max: PLAIN_EMAIL_LENGTH });
  },
});

/** An absolute URL with a common scheme; never `javascript:` or `data:`. */
export const url = builtIn('url', en.url, formatWithOptions(urlTest));
/** A domain name with a top-level part. */
export const domain = builtIn('domain', en.domain, stringRule(isDomain));
/** An IPv4 or IPv6 address. */
export const ip = builtIn('ip', en.ip, stringRule(isIp));
/** An IPv4 address. */
export const ipv4 = builtIn('ipv4', en.ipv4, stringRule(isIpv4));
/** An IPv6 address. */
export const ipv6 = builtIn('ipv6', en.ipv6, stringRule(isIpv6));
/** A MAC address. */
export const mac_address = builtIn('mac_address', en.mac_address, stringRule(isMacAddress));
/** A UUID with its hyphens. */
export const uuid = builtIn('uuid', en.uuid, {
  type: 'string',
  parameters: ['version?'],
  compile: ([version]) => stringCheck(uuidTest(version?.trim())),
});

/** A ULID. */
export const ulid = builtIn('ulid', en.ulid, stringRule(isUlid));
/** `#` and 3, 4, 6 or 8 hex digits. */
export const hex_color = builtIn('hex_color', en.hex_color, stringRule(isHexColor));
/** Base64 text. */
export const base64 = builtIn('base64', en.base64, stringRule(isBase64));
/** JSON text. */
export const json = builtIn('json', en.json, stringRule(isJson));

/** 13 to 19 digits that pass `luhn`. */
export const credit_card = builtIn('credit_card', en.credit_card, formatWithOptions(creditCardTest));
/** Digits that end in a Luhn check digit. */
export const luhn = builtIn('luhn', en.luhn, textRule(isLuhn));
/** An IBAN with a correct checksum. */
export const iban = builtIn('iban', en.iban, stringRule(isIban));
/** A SWIFT code. */
export const bic = builtIn('bic', en.bic, stringRule(isBic));
/** An ISBN-10 or ISBN-13. */
export const isbn = builtIn('isbn', en.isbn, stringRule(isIsbn));
/** An amount with up to two decimals; a leading symbol and thousands commas are optional. */
export const money = builtIn(
  'money',
  en.money,
  textRule((text) => MONEY.test(text)),
);
/** A time of day on the 24-hour or 12-hour clock. */
export const time = builtIn(
  'time',
  en.time,
  stringRule((text) => TIME_24.test(text) || TIME_12.test(text)),
);
/** 7 to 15 digits, with the usual separators. */
export const phone = builtIn('phone', en.phone, formatWithOptions(phoneTest));
/** A postal code of any known country. */
export const postal_code = builtIn(['postal_code', 'zip:US'], en.postal_code, {
  type: 'text',
  parameters: ['...values?'],
  compile: (countries) => textCheck(postalCodeTest(trimAll(countries))),
});

/** An ISO 3166-1 two-letter code, in either case. */
export const country_code = builtIn('country_code', en.country_code, stringRule(isCountryCode));
/** An ISO 4217 code, in either case. */
export const currency_code = builtIn('currency_code', en.currency_code, stringRule(isCurrencyCode));
