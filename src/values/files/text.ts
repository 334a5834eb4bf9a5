import { toByteText, utf16Of } from './bytes';

/** Control characters, less those of layout, the escape of ISO 2022 and the end mark of DOS. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what tells text from binary data
const BINARY = /[\x00-\x08\x0e-\x19\x1c-\x1f]/;

/** White space, a declaration, a comment or a document type: what may come before the root element. */
const PROLOG_PART = /\s+|<\?xml[^>]*>|<!--[\s\S]*?-->|<!DOCTYPE\s+(?:\w+:)?svg[^>[]*(?:\[[^\]]*\]\s*)?>/y;

function decode(head: Uint8Array): string | undefined {
  const utf16 = utf16Of(head);
  // Every other encoding of text keeps ASCII as it is, and only that is looked at.
  if (!utf16) return toByteText(head).replace(/^ï»¿/, '');
  try {
    return new TextDecoder(utf16, { fatal: true }).decode(head, { stream: true });
  } catch {
    return undefined;
  }
}

/** The start of a file as text, or `undefined` if it is binary. Letters beyond ASCII may be misread. */
export function readAsText(head: Uint8Array): string | undefined {
  const text = decode(head);
  return text === undefined || BINARY.test(text) ? undefined : text;
}

/** Whether the root element is `svg`, which a page with a drawing in it does not have. */
export function isSvg(text: string): boolean {
  const part = new RegExp(PROLOG_PART);
  let root = 0;
  while (part.test(text)) root = part.lastIndex;
  return /^<(?:\w+:)?svg[\s/>]/.test(text.slice(root));
}
