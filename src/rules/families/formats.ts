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
import { defineRule, type RuleDefinition } from '../definition';
import { mailDomainLookUp } from './services';
import { stringBinding, stringRule, textBinding, textRule } from './text-bindings';

const MONEY = /^-?(?:\p{Sc} ?)?(?:\d{1,30}|[1-9]\d{0,2}(?:,\d{3}){1,9})(?:\.\d{1,2})?$/u;
const TIME_24 = /^(?:[01]?\d|2[0-3]):[0-5]\d(?::[0-5]\d)?$/;
const TIME_12 = /^(?:0?[1-9]|1[0-2]):[0-5]\d(?::[0-5]\d)? ?[ap]m$/i;

const trimAll = (texts: string[]): string[] => texts.map((text) => text.trim());

function formatWithOptions(createTest: (options: string[]) => TextTest): RuleDefinition<'string', undefined> {
  return defineRule({
    type: 'string',
    parameters: ['...values?'],
    create: (options) => stringBinding(createTest(trimAll(options))),
  });
}

export const formatRules = {
  email: defineRule({
    type: 'string',
    parameters: ['...modes?'],
    create(parameters, field) {
      const modes = trimAll(parameters);
      const isEmail = emailTest(modes);
      if (modes.includes('dns')) return mailDomainLookUp(isEmail, field);
      return stringBinding(isEmail, { pattern: PLAIN_EMAIL, max: PLAIN_EMAIL_LENGTH });
    },
  }),
  url: formatWithOptions(urlTest),
  domain: stringRule(isDomain),
  ip: stringRule(isIp),
  ipv4: stringRule(isIpv4),
  ipv6: stringRule(isIpv6),
  mac_address: stringRule(isMacAddress),
  uuid: defineRule({
    type: 'string',
    parameters: ['version?'],
    create: ([version]) => stringBinding(uuidTest(version?.trim())),
  }),
  ulid: stringRule(isUlid),
  hex_color: stringRule(isHexColor),
  base64: stringRule(isBase64),
  json: stringRule(isJson),

  credit_card: formatWithOptions(creditCardTest),
  luhn: textRule(isLuhn),
  iban: stringRule(isIban),
  bic: stringRule(isBic),
  isbn: stringRule(isIsbn),
  money: textRule((text) => MONEY.test(text)),
  time: stringRule((text) => TIME_24.test(text) || TIME_12.test(text)),
  phone: formatWithOptions(phoneTest),
  postal_code: defineRule({
    type: 'text',
    parameters: ['...values?'],
    create: (countries) => textBinding(postalCodeTest(trimAll(countries))),
  }),
  country_code: stringRule(isCountryCode),
  currency_code: stringRule(isCurrencyCode),
};
