export { creditCardTest, isLuhn } from './cards';
export { isBic, isCountryCode, isCurrencyCode, isIban, isIsbn, postalCodeTest } from './codes';
export { emailTest, PLAIN_EMAIL, PLAIN_EMAIL_LENGTH } from './email';
export { isBase64, isHexColor, isJson } from './encodings';
export { isUlid, uuidTest } from './identifiers';
export { isDomain, isIp, isIpv4, isIpv6, isMacAddress } from './network';
export { phoneTest } from './phone';
export type { TextTest } from './text-test';
export { urlTest } from './url';
