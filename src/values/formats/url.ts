import { unicodePattern } from '../unicode-pattern';
import { emailTest } from './email';
import { isIpv6 } from './network';
import type { TextTest } from './text-test';

// The registered schemes that people use. None of them runs script in a browser.
const COMMON_SCHEMES = `
  http https ws wss ftp sftp tftp file afp bitcoin chrome chrome-extension coap content dav dns facetime feed geo
  git gopher imap ipp irc ircs itms ldap ldaps magnet mailto market mms mongodb news nfs nntp pop redis rediss rsync
  rtmp rtsp s3 sip sips skype smb sms smtp snmp spotify ssh steam stun svn tel telnet tg turn udp view-source vnc
  webcal xmpp`;

const MAX_LENGTH = 65_536;
const SCHEME = /^[a-z][a-z\d+.-]*$/i;
const PARTS = /^([^:]+):\/\/(?:([^/?#@]*)@)?(\[[^\]]*\]|[^/?#:]*)(?::\d+)?([/?#].*)?$/s;
const CREDENTIALS = unicodePattern('^[\\p{L}\\p{N}_.%-]+(?::[\\p{L}\\p{N}_.%-]+)?$');
const HOST = unicodePattern(
  '^(?:[\\w-]+|(?:[\\p{L}\\p{M}\\p{N}\\p{S}_-]+\\.)+(?:[\\p{L}\\p{M}\\p{N}]+|xn--[a-z\\d-]+))\\.?$',
  'iu',
);
const AFTER_HOST = unicodePattern("^[\\p{L}\\p{N}!$%&'()*+,./:;=?@[\\]_~#-]*$");
// Brackets belong to the query alone, and there is one fragment at most.
const MISPLACED = /^[^?#[\]]*[[\]]|#[^#[\]]*[#[\]]/;
const BROKEN_ESCAPE = /%(?![\da-f]{2})/i;

const MAILTO = /^mailto:([^\s?]+)(?:\?[!-~]*)?$/i;
const JDBC = /^jdbc(?::\w+)+:\/\/[!-~]+$/i;

/** An absolute URL with one of the schemes. If none is given, `known` lists them, with white space between. */
export function urlTest(schemes: readonly string[], known = COMMON_SCHEMES): TextTest {
  const allowed = new Set(schemes.length > 0 ? schemes.map(readScheme) : known.trim().split(/\s+/));
  const tests: TextTest[] = [(text) => isUrl(text, allowed)];
  if (schemes.length > 0 && allowed.has('mailto')) tests.push(mailtoTest());
  if (allowed.has('jdbc')) tests.push((text) => JDBC.test(text));
  return (text) => text.length <= MAX_LENGTH && tests.some((test) => test(text));
}

function readScheme(scheme: string): string {
  if (!SCHEME.test(scheme)) throw new SyntaxError(`"${scheme}" is no URL scheme. Give its name alone, such as https.`);
  return scheme.toLowerCase();
}

function isUrl(text: string, schemes: ReadonlySet<string>): boolean {
  const [, scheme = '', credentials, host = '', afterHost = ''] = PARTS.exec(text) ?? [];
  return (
    schemes.has(scheme.toLowerCase()) &&
    (credentials === undefined || CREDENTIALS.test(credentials)) &&
    (HOST.test(host) || (/^\[.*\]$/.test(host) && isIpv6(host.slice(1, -1)))) &&
    AFTER_HOST.test(afterHost) &&
    !MISPLACED.test(afterHost) &&
    !BROKEN_ESCAPE.test(text)
  );
}

function mailtoTest(): TextTest {
  const isEmail = emailTest([]);
  return (text) => MAILTO.exec(text)?.[1]?.split(',').every(isEmail) ?? false;
}
