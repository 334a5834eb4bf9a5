import { asciiHost, MAX_DOMAIN_LENGTH } from './network';

// Control and invisible characters (but for the tab), line separators, and symbols beyond ASCII.
const FORBIDDEN = /[^\P{C}\t]|[\u2028\u2029]|[^\P{S} -~]/u;
// A quoted string may end the local part.
const LOCAL_PART = /^([^"(),:;<>@[\]]*)(?:"(?:[^"\\\t]|\\.)*")?$/;
// The first comment that holds no other, unless it is in quotes.
const INNERMOST_COMMENT = /^([^")]*)\([^()@]*\)[ \t]*/;
// Outside quotes, white space or a backslash may come before punctuation, but not inside or before a word.
const SPLIT_WORD = /(?:(?<!\\)[ \t]|\\)[^\0-/:-@[-`{-\x7f]/;
const DOMAIN = /^(?!-)(?:(?:[a-z\d-]|[^\0-\x7f])+(?<!-)(?:\.(?!$)|$))+$/i;
const DOMAIN_LITERAL = /^\[[^[\\\]]*\]$/;
const DOMAIN_COMMENT = /\([^()]*\)(?=[^()]*\.)/g;

const MAX_LABEL_LENGTH = 63;
export const MAX_LOCAL_LENGTH = 64;
export const MAX_ADDRESS_LENGTH = 254;

/** Laravel's `rfc`: RFC 5322 with Unicode, so quotes, comments, address literals and bare hosts all pass. */
export function isRfcAddress(local: string, domain: string): boolean {
  return !FORBIDDEN.test(local + domain) && isLocalPart(local) && (DOMAIN_LITERAL.test(domain) || isHost(domain));
}

/** Laravel's `strict`: `rfc` without what is legal but unusual, or too long to deliver. */
export function isStrictAddress(local: string, domain: string): boolean {
  return (
    isRfcAddress(local, domain) &&
    !/["([ \t]/.test(local + domain) &&
    /\.[^-]/.test(domain) &&
    byteLength(local) <= MAX_LOCAL_LENGTH &&
    byteLength(`${local}@${domain}`) <= MAX_ADDRESS_LENGTH
  );
}

function withoutComments(local: string): string {
  const shorter = local.replace(INNERMOST_COMMENT, '$1');
  return shorter === local ? local : withoutComments(shorter);
}

function isLocalPart(given: string): boolean {
  const local = withoutComments(given);
  const [, words] = LOCAL_PART.exec(local) ?? [];
  if (words === undefined || /^\.|\.\./.test(words) || local.endsWith('.') || SPLIT_WORD.test(words)) return false;
  // A quote may follow a dot, but may not split a word.
  return !/^[^"]*[a-z\d]"[a-z\d]/i.test(local);
}

function isHost(domain: string): boolean {
  const host = domain.replace(DOMAIN_COMMENT, '');
  return byteLength(domain) <= MAX_DOMAIN_LENGTH && DOMAIN.test(host) && host.split('.').every(isShortLabel);
}

/** The limit is on a label's ASCII form. */
function isShortLabel(label: string): boolean {
  const ascii = /^[\w-]+$/.test(label) ? label : asciiHost(label);
  return (ascii ?? label).length <= MAX_LABEL_LENGTH;
}

/** The length in UTF-8. It is counted, since not every runtime has `TextEncoder`. */
function byteLength(text: string): number {
  let length = 0;
  for (const character of text) {
    const code = character.codePointAt(0) as number;
    length += code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
  }
  return length;
}
