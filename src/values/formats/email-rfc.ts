import { asciiHost, MAX_DOMAIN_LENGTH } from './network';

// Control and invisible characters (but for the tab), line separators, and symbols beyond ASCII.
const FORBIDDEN = /[^\P{C}\t]|[\u2028\u2029]|[^\P{S} -~]/u;
// A quoted string, or a run that opens with a comment, may end the local part.
const LOCAL_PART = /^([^"(),:;<>@[\]]*)(?:"(?:[^"\\\t]|\\.)*"|(\([^@]*))?$/;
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

function isLocalPart(local: string): boolean {
  const [, words, comment = ''] = LOCAL_PART.exec(local) ?? [];
  if (words === undefined || /^\.|\.\./.test(words) || local.endsWith('.') || SPLIT_WORD.test(words)) return false;
  // A quote may follow a dot, but may not split a word.
  return !/^[^"(]*[a-z\d]"[a-z\d]/i.test(local) && comment.split('(').length === comment.split(')').length;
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

function byteLength(text: string): number {
  return new TextEncoder().encode(text).length;
}
