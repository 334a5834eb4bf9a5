/** The characters that XML 1.0 cannot hold, not even as references. */
const FORBIDDEN = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

/** The processing instruction that stands for such a character: `<?char code="0"?>`. Other readers skip it. */
export const CHAR = 'char';

/** An ampersand, with the rest of its reference if it begins one that XML defines. */
export const REFERENCE = /&(?:(amp|lt|gt|quot|apos);|#(\d+);|#x([\da-fA-F]+);)?/g;

const NAMED: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

const LETTER = 'A-Za-z_\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u167F\\u1681-\\u1FFF\\u3001-\\uD7FF';
/** What a name cannot hold, what would read as an escape, and what would declare a namespace. */
const NOT_IN_NAME = new RegExp(`^[^${LETTER}]|[^${LETTER}\\d.-]|_(?=x[\\dA-F]{4})|^_(?=x_$)|^x(?=mlns$)`, 'g');

const reference = (character: string): string => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`;

export function indexOfForbidden(text: string): number {
  return text.search(FORBIDDEN);
}

/** The first UTF-16 unit of a text, as four hexadecimal digits. */
export function hexOf(text: string): string {
  return text.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
}

/** A reader would turn a literal carriage return into a line feed. */
export function escapeText(text: string): string {
  return text
    .replace(/[&<>\r]/g, reference)
    .replace(FORBIDDEN, (character) => `<?${CHAR} code="${character.charCodeAt(0)}"?>`);
}

/** A reader would turn a literal tab or line break into a space. */
export function escapeAttribute(text: string): string {
  return text.replace(/[&<>"\t\n\r]/g, reference);
}

/** The character that a match of `REFERENCE` stands for, if XML allows it. */
export function resolveReference([, name, decimal, hex]: readonly (string | undefined)[]): string | undefined {
  if (name) return NAMED[name];
  const code = hex ? Number.parseInt(hex, 16) : Number(decimal);
  const character = code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
  return character !== undefined && indexOfForbidden(character) < 0 ? character : undefined;
}

export function unescapeText(text: string): string {
  return text.replace(REFERENCE, (...match) => resolveReference(match) ?? match[0]);
}

/** Any key as a name, in the manner of SQL/XML: `unit price` is `unit_x0020_price`. The empty key is `_x_`. */
export function encodeName(key: string): string {
  return key.replace(NOT_IN_NAME, (unit) => `_x${hexOf(unit)}_`) || '_x_';
}

export function decodeName(name: string): string {
  if (!name.includes('_x')) return name;
  return name === '_x_'
    ? ''
    : name.replace(/_x([\dA-F]{4})_/g, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
}
