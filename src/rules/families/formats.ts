import en from '../../../lang/en.json';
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
import type { Definition } from '../definition';
import { builtIn } from '../definition';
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

export const email = builtIn('email', en.email, {
  type: 'string',
  parameters: ['...modes?'],
  compile(parameters, field) {
    const modes = trimAll(parameters);
    const isEmail = emailTest(modes);
    if (modes.includes('dns')) return mailDomainLookUp(isEmail, field);
    return stringCheck(isEmail, { pattern: PLAIN_EMAIL, max: PLAIN_EMAIL_LENGTH });
  },
});

export const url = builtIn('url', en.url, formatWithOptions(urlTest));
export const domain = builtIn('domain', en.domain, stringRule(isDomain));
export const ip = builtIn('ip', en.ip, stringRule(isIp));
export const ipv4 = builtIn('ipv4', en.ipv4, stringRule(isIpv4));
export const ipv6 = builtIn('ipv6', en.ipv6, stringRule(isIpv6));
export const mac_address = builtIn('mac_address', en.mac_address, stringRule(isMacAddress));
export const uuid = builtIn('uuid', en.uuid, {
  type: 'string',
  parameters: ['version?'],
  compile: ([version]) => stringCheck(uuidTest(version?.trim())),
});

export const ulid = builtIn('ulid', en.ulid, stringRule(isUlid));
export const hex_color = builtIn('hex_color', en.hex_color, stringRule(isHexColor));
export const base64 = builtIn('base64', en.base64, stringRule(isBase64));
export const json = builtIn('json', en.json, stringRule(isJson));

export const credit_card = builtIn('credit_card', en.credit_card, formatWithOptions(creditCardTest));
export const luhn = builtIn('luhn', en.luhn, textRule(isLuhn));
export const iban = builtIn('iban', en.iban, stringRule(isIban));
export const bic = builtIn('bic', en.bic, stringRule(isBic));
export const isbn = builtIn('isbn', en.isbn, stringRule(isIsbn));
export const money = builtIn(
  'money',
  en.money,
  textRule((text) => MONEY.test(text)),
);
export const time = builtIn(
  'time',
  en.time,
  stringRule((text) => TIME_24.test(text) || TIME_12.test(text)),
);
export const phone = builtIn('phone', en.phone, formatWithOptions(phoneTest));
export const postal_code = builtIn('postal_code', en.postal_code, {
  type: 'text',
  parameters: ['...values?'],
  compile: (countries) => textCheck(postalCodeTest(trimAll(countries))),
});

export const country_code = builtIn('country_code', en.country_code, stringRule(isCountryCode));
export const currency_code = builtIn('currency_code', en.currency_code, stringRule(isCurrencyCode));
