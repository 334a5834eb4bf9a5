import { XMLValidator } from 'fast-xml-parser';
import { hexOf, indexOfForbidden, REFERENCE, resolveReference } from './escape';
import { lineAt, malformed } from './malformed';

/** Comments, CDATA sections and processing instructions. One that is not closed runs to the end. */
export const LITERAL = /<!--.*?(?:-->|$)|<!\[CDATA\[.*?(?:\]\]>|$)|<\?.*?(?:\?>|$)/gs;

/** What `XMLValidator` lets through. */
const FAULTS: readonly (readonly [RegExp, string])[] = [
  [/<!ENTITY/, 'A DOCTYPE that declares entities is refused.'],
  [/<!(?!DOCTYPE|ELEMENT|ATTLIST|NOTATION)/, '"<!" begins no comment, CDATA section or DOCTYPE.'],
  [/<[^!<>][^<>]*</, 'A tag is not closed, or has a "<" in it. In text and attributes, write "&lt;".'],
];

export const blankOut = (text: string): string => text.replace(/[^\n]+/g, (line) => ' '.repeat(line.length));

/** Throws for the first fault that it finds. No entity is ever expanded, and nothing is fetched. */
export function checkWellFormed(text: string): void {
  const forbidden = indexOfForbidden(text);
  if (forbidden >= 0) {
    throw malformed(lineAt(text, forbidden), `XML cannot hold the character U+${hexOf(text.slice(forbidden))}.`);
  }
  const markup = text.replace(LITERAL, blankOut);
  for (const [pattern, problem] of FAULTS) {
    const index = markup.search(pattern);
    if (index >= 0) throw malformed(lineAt(text, index), problem);
  }
  for (const match of markup.matchAll(REFERENCE)) {
    if (resolveReference(match) !== undefined) continue;
    const [written] = /^&[#\w]{0,20};?/.exec(markup.slice(match.index, match.index + 22)) as RegExpExecArray;
    const fix = 'Write "&amp;" for an ampersand, and any other character as itself or by its number.';
    throw malformed(lineAt(text, match.index), `"${written}" stands for no character of XML. ${fix}`);
  }

  const result = XMLValidator.validate(text);
  const end = markup.trimEnd();
  if (result !== true) {
    const { msg, line = 1 } = result.err;
    // For several open elements, the library lists them all and names line 1.
    if (!msg.startsWith("Invalid '[")) throw malformed(line, msg.slice(0, 200));
    throw malformed(lineAt(text, end.length), 'It ends before its elements are closed.');
  }
  if (!end.endsWith('>')) throw malformed(lineAt(text, end.length), 'It has text outside the root element.');
}
