import { unicodePattern } from '../unicode-pattern';

const IPV4 = /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?!$)|$)){4}$/;
const MAC_ADDRESS = /^(?:[\da-f]{2}([:-])(?:[\da-f]{2}\1){4}[\da-f]{2}|(?:[\da-f]{4}\.){2}[\da-f]{4})$/i;
const DOMAIN = unicodePattern(
  '^(?:(?!-)[\\p{L}\\p{M}\\p{N}-]{1,63}(?<!-)\\.)+(?:\\p{L}[\\p{L}\\p{M}]{1,62}|xn--[a-z\\d-]{0,58}[a-z\\d])$',
  'iu',
);

export const MAX_DOMAIN_LENGTH = 253;

/** Four decimal numbers with no leading zeros. */
export function isIpv4(text: string): boolean {
  return IPV4.test(text);
}

/** An IPv6 address with no brackets and no zone. */
export function isIpv6(text: string): boolean {
  return /^[\da-f:.]{2,45}$/i.test(text) && text.includes(':') && asciiHost(`[${text}]`) !== undefined;
}

/** A host in the ASCII form that the platform's URL parser gives it, if it takes it. */
export function asciiHost(host: string): string | undefined {
  try {
    return new URL(`http://${host}`).hostname;
  } catch {
    return undefined;
  }
}

/** An address of either version. */
export function isIp(text: string): boolean {
  return isIpv4(text) || isIpv6(text);
}

/** Six pairs joined by colons or by hyphens, or three fours joined by dots. */
export function isMacAddress(text: string): boolean {
  return MAC_ADDRESS.test(text);
}

/** A host name, in any script, with a top-level domain and no final dot. */
export function isDomain(text: string): boolean {
  return text.length <= MAX_DOMAIN_LENGTH && DOMAIN.test(text);
}
