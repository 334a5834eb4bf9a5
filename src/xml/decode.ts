import { decodeWhole } from '../values/decode';
import { utf16Of } from '../values/files/bytes';
import { lineAt, malformed } from './malformed';

/** A document, as text or as the bytes of a file. */
export type XmlSource = string | Uint8Array | ArrayBuffer;

const DECLARED_ENCODING = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']*)/;

/** UTF-16 shows in the bytes. A declaration is read only at the very start, so a byte-order mark outranks it. */
function encodingOf(bytes: Uint8Array): string {
  const declared = DECLARED_ENCODING.exec(String.fromCharCode(...bytes.subarray(0, 200)))?.[1];
  // Text that was saved again as UTF-8 often still says UTF-16, which could not have been read this way.
  return utf16Of(bytes) ?? (declared === undefined || /^utf-?16/i.test(declared) ? 'utf-8' : declared);
}

function decodeAs(encoding: string, bytes: Uint8Array, fatal: boolean): string {
  return decodeWhole(new TextDecoder(encoding, { fatal }), bytes);
}

function decodeBytes(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    return decodeAs(encoding, bytes, true);
  } catch (error) {
    if ((error as Error).name === 'RangeError') throw malformed(1, `"${encoding}" is not a known encoding.`);
    const text = decodeAs(encoding, bytes, false);
    const fix = 'Save it as UTF-8, or name its encoding in the XML declaration.';
    throw malformed(lineAt(text, text.indexOf('\uFFFD')), `It is not valid ${encoding.toUpperCase()}. ${fix}`);
  }
}

/** The document's text, with no byte-order mark, and with line feeds for all line ends. */
export function decode(source: XmlSource): string {
  const isBytes = ArrayBuffer.isView(source) || source instanceof ArrayBuffer;
  if (!isBytes && typeof source !== 'string') throw malformed(1, 'It is neither text nor bytes.');
  const text = typeof source === 'string' ? source : decodeBytes(new Uint8Array(source));
  return text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
}
