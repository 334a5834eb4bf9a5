import { LimitError } from '../errors';
import { matchesPath, type Path, type Pattern, parsePattern } from '../paths/path';
import { isContainer, isRecord, presentKeys } from '../values/containers';
import { isBlankText } from '../values/emptiness';
import { HINTS, ITEM, MAX_DEPTH, NAMESPACES, TEXT } from './element';
import { escapeAttribute, escapeText, indexOfForbidden } from './escape';
import { checkAttribute, checkName, Names } from './names';
import type { XmlOptions } from './options';
import { childNode, hintFor, type OutputNode, textFor } from './output-node';

type Attributes = Map<string, string>;

/** An element's content: text that is escaped already, or its children. */
type Content = string | string[];

const isAmong = (patterns: readonly Pattern[], path: Path): boolean => patterns.some((one) => matchesPath(one, path));

/** Writes one document. */
export class Writer {
  private readonly root: string;
  private readonly indent: number;
  private readonly attributePaths: Pattern[];
  private readonly repeatedPaths: Pattern[];
  private readonly itemNames: [Pattern, string][];
  /** The fixed attributes, and the namespaces that turn out to be used. */
  private readonly rootAttributes: Attributes;
  private readonly names: Names;

  constructor({ root = 'root', attributes = [], items = {}, repeated = [], indent = 0 }: XmlOptions) {
    const listed = [attributes].flat();
    const fixed = listed.flatMap((one) => (typeof one === 'string' ? [] : Object.entries(one)));
    this.root = checkName(root);
    this.indent = indent;
    this.attributePaths = listed.filter((one) => typeof one === 'string').map(parsePattern);
    this.repeatedPaths = repeated.map(parsePattern);
    this.itemNames = Object.entries(items).map(([path, name]) => [parsePattern(path), checkName(name)]);
    this.rootAttributes = new Map(fixed.map(checkAttribute));
    this.names = new Names(this.rootAttributes);
  }

  write(dto: { toJSON(): unknown }): string {
    const attributes: Attributes = new Map();
    const node: OutputNode = { value: dto.toJSON(), path: [], held: dto, field: undefined, isDeclared: false };
    const content = this.content(node, attributes, 0);
    return this.tag(this.root, new Map([...this.rootAttributes, ...attributes]), content, 0);
  }

  private element(name: string, node: OutputNode, depth: number): string {
    if (depth >= MAX_DEPTH) {
      throw new LimitError(`Field "${node.path[0]}" nests more than ${MAX_DEPTH} levels deep, or holds itself.`);
    }
    const attributes: Attributes = new Map();
    const hint = hintFor(node, this.itemName(node)) ?? (this.hasPrefixedDataKey(node) ? 'record' : undefined);
    if (hint) attributes.set(this.qualified('xsi:type'), this.qualified(HINTS[hint]));
    return this.tag(name, attributes, this.content(node, attributes, depth), depth);
  }

  private content(node: OutputNode, attributes: Attributes, depth: number): Content {
    const { value } = node;
    if (Array.isArray(value)) return this.rows(this.itemName(node), node, depth + 1);
    if (isRecord(value)) return this.members(node, presentKeys(value), attributes, depth + 1);
    if (value !== null && value !== undefined) return escapeText(textFor(node));
    attributes.set(this.qualified('xsi:nil'), 'true');
    return '';
  }

  private rows(name: string, list: OutputNode, depth: number): string[] {
    return Array.from(list.value as unknown[], (_, at) => this.element(name, childNode(list, at), depth));
  }

  private members(record: OutputNode, keys: string[], attributes: Attributes, depth: number): Content {
    const members = keys.map((key) => [key, childNode(record, key)] as const);
    const elements = members.filter(([, node]) => !this.isAttribute(node));
    for (const [key, node] of members)
      if (this.isAttribute(node)) attributes.set(this.names.of(key, node.hasDataKey), textFor(node));
    const [key, only] = elements.length === 1 ? (elements[0] ?? []) : [];
    const text = key === TEXT && only && this.isText(only) ? textFor(only) : undefined;
    // With no attribute beside it, text is read back as an object only where the rules have the key.
    if (text !== undefined && (members.length > 1 || !(only?.hasDataKey || isBlankText(text)))) return escapeText(text);
    return elements.flatMap(([name, node]) =>
      Array.isArray(node.value) && isAmong(this.repeatedPaths, node.path)
        ? this.rows(this.names.of(name, node.hasDataKey), node, depth)
        : this.element(this.names.of(name, node.hasDataKey), node, depth),
    );
  }

  /** A reader drops the prefix of a key that no rule names, unless the element says that it is a record. */
  private hasPrefixedDataKey(node: OutputNode): boolean {
    const keys = node.isDeclared && isRecord(node.value) ? presentKeys(node.value) : [];
    return keys.some(
      (key) => key.includes(':') && childNode(node, key).hasDataKey && this.names.of(key, true).includes(':'),
    );
  }

  private isText(node: OutputNode): boolean {
    return node.value !== null && !isContainer(node.value) && !hintFor(node, ITEM);
  }

  /** What an attribute cannot hold is written as an element. */
  private isAttribute(node: OutputNode): boolean {
    return isAmong(this.attributePaths, node.path) && this.isText(node) && indexOfForbidden(textFor(node)) < 0;
  }

  private itemName({ path }: OutputNode): string {
    return this.itemNames.find(([pattern]) => matchesPath(pattern, path))?.[1] ?? ITEM;
  }

  /** Declares the name's prefix on the root. */
  private qualified(name: string): string {
    const prefix = name.split(':')[0] as keyof typeof NAMESPACES;
    this.rootAttributes.set(`xmlns:${prefix}`, NAMESPACES[prefix]);
    return name;
  }

  private tag(name: string, attributes: Attributes, content: Content, depth: number): string {
    const open = [name, ...[...attributes].map(([key, value]) => `${key}="${escapeAttribute(value)}"`)].join(' ');
    if (content.length === 0) return `<${open}/>`;
    if (typeof content === 'string') return `<${open}>${content}</${name}>`;
    const newLine = (level: number): string => (this.indent > 0 ? `\n${' '.repeat(this.indent * level)}` : '');
    return `<${open}>${content.map((child) => newLine(depth + 1) + child).join('')}${newLine(depth)}</${name}>`;
  }
}
