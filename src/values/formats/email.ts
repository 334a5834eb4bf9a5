import { isFilterAddress } from './email-filter';
import { isRfcAddress, isStrictAddress } from './email-rfc';
import { singleScriptTest } from './scripts';
import { choose, type TextTest } from './text-test';

/** The ordinary ASCII address. A match of at most `PLAIN_EMAIL_LENGTH` characters passes every mode. */
export const PLAIN_EMAIL =
  /^[\w+-]+(?:\.[\w+-]+)*@[A-Za-z\d]+(?:-[A-Za-z\d]+)*(?:\.[A-Za-z][A-Za-z\d]*(?:-[A-Za-z\d]+)*)+$/;

/** Short enough that no part of an address can be over its own limit. */
export const PLAIN_EMAIL_LENGTH = 64;

// Laravel's `rfc` sets no limit on the local part, so this one is far beyond any address that can be delivered.
const MAX_LENGTH = 1024;

/** Judges the parts before and after the last `@`. */
type AddressTest = (local: string, domain: string) => boolean;

const isDottedAddress: AddressTest = (local, domain) => domain.includes('.') && isRfcAddress(local, domain);

const MODES: Record<string, () => AddressTest> = {
  rfc: () => isRfcAddress,
  strict: () => isStrictAddress,
  filter: () => (local, domain) => /^[ -~]+$/.test(local) && isFilterAddress(local, domain),
  filter_unicode: () => isFilterAddress,
  spoof: () => {
    const isSingleScript = singleScriptTest();
    return (local, domain) => isRfcAddress(local, domain) && isSingleScript(local + domain);
  },
  dns: () => isDottedAddress,
};

/** An address that passes all the modes. With none, or `dns`, that is `rfc` with a dot in the domain. */
export function emailTest(modes: readonly string[]): TextTest {
  const tests = modes.length > 0 ? modes.map((mode) => choose('email mode', MODES, mode)()) : [isDottedAddress];
  return (text) => {
    if (text.length > MAX_LENGTH || !text.includes('@')) return false;
    if (text.length <= PLAIN_EMAIL_LENGTH && PLAIN_EMAIL.test(text)) return true;
    const at = text.lastIndexOf('@');
    return at > 0 && tests.every((test) => test(text.slice(0, at), text.slice(at + 1)));
  };
}
