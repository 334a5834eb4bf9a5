import { malformed, quote } from './answers';
import { Form } from './form';
import type { BodyLimits } from './limits';
import { decode, decoderFor } from './text';

/** From the first escape of a byte past ASCII. In Shift JIS and its kin, a character may end in a plain letter. */
const ENCODED_RUN = /%[89a-f][ -~]*/gi;

/** A percent sign that begins no escape stands for itself. */
const STRAY_PERCENT = /%(?![\da-f]{2})/i;

/** It writes to `room`, since a buffer of its own would cost a short run more than its decoding. */
function bytesOf(run: string, room: Uint8Array): Uint8Array {
  let size = 0;
  for (let at = 0; at < run.length; at += run[at] === '%' ? 3 : 1) {
    room[size++] = run[at] === '%' ? Number.parseInt(run.slice(at + 1, at + 3), 16) : run.charCodeAt(at);
  }
  return room.subarray(0, size);
}

/** Gives a function that undoes percent escapes, and throws where they are not valid in the charset. */
function unescaperFor(decoder: TextDecoder, maxLength: number): (text: string) => string {
  if (decoder.encoding === 'utf-8') return decodeURIComponent;
  const room = new Uint8Array(maxLength);
  const recode = (run: string): string => encodeURIComponent(decode(bytesOf(run, room), decoder));
  return (text) => decodeURIComponent(text.replace(ENCODED_RUN, recode));
}

/** Reads a URL-encoded form. `URLSearchParams` alone knows only UTF-8, passes over bad bytes, and has no limits. */
export function parseUrlEncoded(body: string, charset: string, limits: BodyLimits): Form {
  const decoder = decoderFor(charset);
  const unescapeAll = unescaperFor(decoder, body.length);
  const form = new Form(limits);
  const read = (text: string, name: string): string => {
    try {
      return text.includes('%') ? unescapeAll(text) : text;
    } catch {
      throw malformed(decoder.encoding.toUpperCase(), `the field ${quote(name)} has a bad escape`);
    }
  };
  // `replaceAll` would take several times the memory, where a body has little else.
  const text = body.split('+').join(' ').split(STRAY_PERCENT).join('%25');
  for (let start = 0, end = 0; start < text.length; start = end + 1) {
    end = text.indexOf('&', start);
    if (end < 0) end = text.length;
    if (end === start) continue;
    const field = text.slice(start, end);
    const equals = field.indexOf('=');
    const written = equals < 0 ? field : field.slice(0, equals);
    const name = read(written, written);
    form.add(name, read(field.slice(written.length + 1), name));
  }
  return form;
}

/** Reads the query of a URL. As on the platform, a bad escape is replaced. */
export function parseQuery(url: string, limits: BodyLimits): Form {
  const query = new Form(limits);
  for (const [name, value] of new URLSearchParams(/^[^?#]*\?([^#]*)/.exec(url)?.[1])) query.add(name, value);
  return query;
}
