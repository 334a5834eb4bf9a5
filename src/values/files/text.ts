import { toByteText, toUtf16Text, utf16Of, viewOf } from './bytes';

/** Control characters, less those of layout, the escape of ISO 2022 and the end mark of DOS. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what tells text from binary data
const BINARY = /[\x00-\x08\x0e-\x19\x1c-\x1f]/;

/** Most binary files show what they are this early, which spares making text of the rest. */
const SIGNATURE_LENGTH = 64;

function decode(head: Uint8Array): string | undefined {
  const utf16 = utf16Of(head);
  // Every other encoding of text keeps ASCII as it is, and only that is looked at.
  if (!utf16 && BINARY.test(toByteText(head.subarray(0, SIGNATURE_LENGTH)))) return undefined;
  if (!utf16) return toByteText(head).replace(/^ï»¿/, '');
  // The start of a long file may end inside a character.
  const text = toUtf16Text(viewOf(head), utf16 === 'utf-16le').replace(/^\ufeff|[\ud800-\udbff]$/g, '');
  return /\p{Cs}/u.test(text) ? undefined : text;
}

/** The start of a file as text, or `undefined` if it is binary. Letters beyond ASCII may be misread. */
export function readAsText(head: Uint8Array): string | undefined {
  const text = decode(head);
  return text === undefined || BINARY.test(text) ? undefined : text;
}
