import { type X2jOptions, XMLParser } from 'fast-xml-parser';
import { type Attribute, type Element, HINTS, type Hint, MAX_DEPTH, NAMESPACES } from './element';
import { CHAR, decodeName, unescapeText } from './escape';
import { lineAt, malformed } from './malformed';
import { blankOut, checkWellFormed, LITERAL } from './well-formed';

/** The parser refuses or renames names such as `constructor`, so each gets a mark that no name has. */
const MARK = '@';

const OPTIONS: X2jOptions = {
  preserveOrder: true,
  captureMetaData: true,
  ignoreAttributes: false,
  attributeNamePrefix: MARK,
  transformTagName: (name) => (name.startsWith(MARK) ? name : MARK + name),
  cdataPropName: '#cdata',
  parseTagValue: false,
  trimValues: false,
  processEntities: false,
  jPath: false,
  maxNestedTags: Infinity,
};

/** The parser's node: its content under its name, and its attributes under `:@`. */
interface Node {
  readonly [name: string | symbol]: unknown;
  readonly ':@'?: Readonly<Record<string, string>>;
  readonly '#text'?: string;
  readonly '#cdata'?: readonly Node[];
}

/** An element's name as it is written, or `undefined` for any other node. */
const nameOf = (node: Node): string | undefined =>
  Object.keys(node)
    .find((key) => key.startsWith(MARK))
    ?.slice(1);

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

const prefixOf = (name: string): string => name.slice(0, Math.max(name.indexOf(':'), 0));

function textOf(node: Node): string {
  if (node['#cdata']) return node['#cdata'][0]?.['#text'] ?? '';
  const code = `?${CHAR}` in node ? node[':@']?.[`${MARK}code`] : undefined;
  return code === undefined ? unescapeText(node['#text'] ?? '') : String.fromCharCode(Number(code));
}

class Reader {
  constructor(private readonly text: string) {}

  lineOf(node: Node): number {
    const { startIndex } = node[XMLParser.getMetaDataSymbol() as symbol] as { startIndex: number };
    return lineAt(this.text, startIndex);
  }

  /** `xsiPrefixes` stand for the namespace that has `nil` and `type`. */
  read(node: Node, depth: number, xsiPrefixes: ReadonlySet<string>): Element {
    if (depth > MAX_DEPTH) throw malformed(this.lineOf(node), `It nests more than ${MAX_DEPTH} levels deep.`);
    const written = new Map(
      Object.entries(node[':@'] ?? {}).map(([key, value]) => [
        key.slice(1),
        unescapeText(value.replace(/[\t\n]/g, ' ')),
      ]),
    );
    const declared = [...written].filter(([key, value]) => key.startsWith('xmlns:') && value === NAMESPACES.xsi);
    const xsi =
      declared.length > 0 ? new Set([...xsiPrefixes, ...declared.map(([key]) => localName(key))]) : xsiPrefixes;
    const attributesWhere = (isXsi: boolean): Attribute[] =>
      [...written]
        .filter(([key]) => !/^xmlns(?::|$)/.test(key) && xsi.has(prefixOf(key)) === isXsi)
        .map(([key, value]) => ({ name: decodeName(key), localName: decodeName(localName(key)), value }));
    const xsiAttributes = attributesWhere(true);
    const xsiValue = (name: string): string => xsiAttributes.find((one) => one.localName === name)?.value ?? '';
    const name = nameOf(node) as string;
    const content = (node[MARK + name] as Node[]).map((child) =>
      nameOf(child) === undefined ? textOf(child) : this.read(child, depth + 1, xsi),
    );
    const children = content.filter((part) => typeof part !== 'string');
    const type = localName(xsiValue('type'));
    return {
      name: decodeName(name),
      localName: decodeName(localName(name)),
      attributes: attributesWhere(false),
      xsiAttributes,
      children,
      text: content.filter((part) => typeof part === 'string').join(''),
      // Unlike `join`, adding does not copy the text again at each level.
      allText: content.reduce<string>((all, part) => all + (typeof part === 'string' ? part : part.allText), ''),
      hasPrefixes:
        [...written.keys()].some(prefixOf) ||
        children.some((child) => child.hasPrefixes || child.name !== child.localName),
      isNil: /^\s*(?:true|1)\s*$/.test(xsiValue('nil')),
      hint: (Object.keys(HINTS) as Hint[]).find((hint) => localName(HINTS[hint]) === type),
    };
  }
}

/** The parser takes a quote in a processing instruction for the start of an attribute's value. */
function withoutQuotes(literal: string): string {
  return literal.startsWith('<?') && !literal.startsWith(`<?${CHAR} `) ? literal.replace(/['"]/g, ' ') : literal;
}

function parseNodes(text: string): Node[] {
  try {
    return new XMLParser(OPTIONS).parse(text.replace(LITERAL, withoutQuotes));
  } catch (error) {
    // What is left for the parser to find is markup that is never closed.
    const open = Math.max(text.lastIndexOf('<!'), text.lastIndexOf('<?'), 0);
    throw malformed(lineAt(text, open), (error as Error).message.slice(0, 200));
  }
}

/** The root element. */
export function parseXml(document: string): Element {
  // Once the text is decoded, the declaration has nothing more to say, and space before it does no harm.
  const text = document.replace(/^\s*<\?xml\s[^>]*\?>/, blankOut);
  checkWellFormed(text);
  const reader = new Reader(text);
  const [root, second] = parseNodes(text).filter(nameOf);
  if (!root) throw malformed(1, 'It has no root element.');
  if (second) throw malformed(reader.lineOf(second), 'It has a second root element.');
  return reader.read(root, 1, new Set(['xsi']));
}
