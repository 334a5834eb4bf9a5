import { malformed, quote } from './answers';
import { type BodyLimits, formCounter } from './limits';
import { decode, decoderFor } from './text';

/** From the first escape of a byte past ASCII. In Shift JIS and its kin, a character may end in a plain letter. */
const ENCODED_RUN = /%[89a-f][ -~]*/gi;

function bytesOf(run: string): Uint8Array {
  const bytes = new Uint8Array(run.length);
  let size = 0;
  for (let at = 0; at < run.length; at += run[at] === '%' ? 3 : 1) {
    bytes[size++] = run[at] === '%' ? Number.parseInt(run.slice(at + 1, at + 3), 16) : run.charCodeAt(at);
  }
  return bytes.subarray(0, size);
}

/** Gives a function that undoes percent escapes, and throws where they are not valid in the charset. */
function unescaperFor(decoder: TextDecoder): (text: string) => string {
  if (decoder.encoding === 'utf-8') return decodeURIComponent;
  const recode = (run: string): string => encodeURIComponent(decode(bytesOf(run), decoder));
  return (text) => decodeURIComponent(text.replace(ENCODED_RUN, recode));
}

/** Reads a URL-encoded form. `URLSearchParams` alone knows only UTF-8, passes over bad bytes, and has no limits. */
export function parseUrlEncoded(body: string, charset: string, limits: BodyLimits): URLSearchParams {
  const decoder = decoderFor(charset);
  const unescapeAll = unescaperFor(decoder);
  const count = formCounter(limits);
  const form = new URLSearchParams();
  const read = (text: string, name: string): string => {
    try {
      return text.includes('%') ? unescapeAll(text) : text;
    } catch {
      throw malformed(decoder.encoding.toUpperCase(), `the field ${quote(name)} has a bad escape`);
    }
  };
  // A percent sign that begins no escape stands for itself.
  const text = body.replaceAll('+', ' ').replace(/%(?![\da-f]{2})/gi, '%25');
  for (const [field] of text.matchAll(/[^&]+/g)) {
    const equals = field.indexOf('=');
    const written = equals < 0 ? field : field.slice(0, equals);
    const name = read(written, written);
    count(name);
    form.append(name, read(field.slice(written.length + 1), name));
  }
  return form;
}

/** Reads the query of a URL. As on the platform, a bad escape is replaced. */
export function parseQuery(url: string, limits: BodyLimits): URLSearchParams {
  const query = new URLSearchParams(/^[^?#]*\?([^#]*)/.exec(url)?.[1]);
  const count = formCounter(limits);
  for (const name of query.keys()) count(name);
  return query;
}
