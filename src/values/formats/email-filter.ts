import { unicodePattern } from '../unicode-pattern';
import { MAX_ADDRESS_LENGTH, MAX_LOCAL_LENGTH } from './email-rfc';
import { isIpv4, isIpv6 } from './network';

// Atoms or quoted strings, joined by dots. In quotes, a space must be escaped.
const LOCAL_PART = unicodePattern(
  '^(?:(?:[\\p{L}\\p{N}!#-\'*+/=?^-`{-~-]+|"(?:[\\p{L}\\p{N}!#-[\\]-~]|\\\\[ -~])*")(?:\\.(?!$)|$))+$',
);
const DOMAIN = /^(?:(?!-)[a-z\d-]{1,63}(?<!-)\.)+[a-z][a-z\d-]{0,62}(?<!-)$/i;

/** PHP's e-mail filter, with letters and digits of any script before the `@`. */
export function isFilterAddress(local: string, domain: string): boolean {
  const localLength = [...local.replace(/\\.|"/g, (token) => token.slice(1))].length;
  return (
    localLength <= MAX_LOCAL_LENGTH &&
    localLength + 1 + domain.length <= MAX_ADDRESS_LENGTH &&
    LOCAL_PART.test(local) &&
    (DOMAIN.test(domain) || isAddressLiteral(domain))
  );
}

function isAddressLiteral(domain: string): boolean {
  const [, tag, address = ''] = /^\[(IPv6:)?(.*)\]$/i.exec(domain) ?? [];
  return tag ? isIpv6(address) : isIpv4(address);
}
