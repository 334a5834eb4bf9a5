import { LimitError, RulepipeError } from '../errors';
import { matchesPath, type Path, type Pattern, parsePattern } from '../paths/path';
import { isContainer, isRecord, presentKeys } from '../values/containers';
import { HINTS, ITEM, MAX_DEPTH, NAMESPACES, TEXT } from './element';
import { encodeName, escapeAttribute, escapeText, indexOfForbidden } from './escape';
import type { XmlOptions } from './options';
import { childSlot, hintFor, type Slot, textFor } from './slot';

type Attributes = Map<string, string>;

/** An element's content: text that is escaped already, or its children. */
type Content = string | string[];

/** A name from the options is written as it is, so it may have a prefix. */
function checkName(name: string): string {
  const parts = name.split(':');
  if (parts.length <= 2 && parts.every((part) => part === 'xmlns' || encodeName(part) === part)) return name;
  throw new RulepipeError(
    `"${name}" is not an XML name. Start with a letter, and use letters, digits, "-", "_" and ".".`,
  );
}

function checkAttribute([name, value]: [string, string]): [string, string] {
  if (indexOfForbidden(String(value)) >= 0)
    throw new RulepipeError(`The attribute "${name}" has a character that XML cannot hold.`);
  return [checkName(name), String(value)];
}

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

  constructor({ root = 'root', attributes = [], items = {}, repeated = [], indent = 0 }: XmlOptions) {
    const listed = [attributes].flat();
    const fixed = listed.flatMap((one) => (typeof one === 'string' ? [] : Object.entries(one)));
    this.root = checkName(root);
    this.indent = indent;
    this.attributePaths = listed.filter((one) => typeof one === 'string').map(parsePattern);
    this.repeatedPaths = repeated.map(parsePattern);
    this.itemNames = Object.entries(items).map(([path, name]) => [parsePattern(path), checkName(name)]);
    this.rootAttributes = new Map(fixed.map(checkAttribute));
  }

  write(dto: { toJSON(): unknown }): string {
    const attributes: Attributes = new Map();
    const slot: Slot = { value: dto.toJSON(), path: [], held: dto, field: undefined, isDeclared: false };
    const content = this.content(slot, attributes, 0);
    return this.tag(this.root, new Map([...this.rootAttributes, ...attributes]), content, 0);
  }

  private element(name: string, slot: Slot, depth: number): string {
    if (depth >= MAX_DEPTH) {
      throw new LimitError(`Field "${slot.path[0]}" nests more than ${MAX_DEPTH} levels deep, or holds itself.`);
    }
    const attributes: Attributes = new Map();
    const hint = hintFor(slot, this.itemName(slot));
    if (hint) attributes.set(this.qualified('xsi:type'), this.qualified(HINTS[hint]));
    return this.tag(name, attributes, this.content(slot, attributes, depth), depth);
  }

  private content(slot: Slot, attributes: Attributes, depth: number): Content {
    const { value } = slot;
    if (Array.isArray(value)) return this.rows(this.itemName(slot), slot, depth + 1);
    if (isRecord(value)) return this.members(slot, presentKeys(value), attributes, depth + 1);
    if (value !== null && value !== undefined) return escapeText(textFor(slot));
    attributes.set(this.qualified('xsi:nil'), 'true');
    return '';
  }

  private rows(name: string, list: Slot, depth: number): string[] {
    return Array.from(list.value as unknown[], (_, at) => this.element(name, childSlot(list, at), depth));
  }

  private members(record: Slot, keys: string[], attributes: Attributes, depth: number): Content {
    const members = keys.map((key) => [key, childSlot(record, key)] as const);
    const elements = members.filter(([, slot]) => !this.isAttribute(slot));
    for (const [key, slot] of members) if (this.isAttribute(slot)) attributes.set(encodeName(key), textFor(slot));
    const [key, only] = elements.length === 1 && members.length > 1 ? (elements[0] ?? []) : [];
    if (key === TEXT && only && this.isText(only)) return escapeText(textFor(only));
    return elements.flatMap(([name, slot]) =>
      Array.isArray(slot.value) && isAmong(this.repeatedPaths, slot.path)
        ? this.rows(encodeName(name), slot, depth)
        : this.element(encodeName(name), slot, depth),
    );
  }

  private isText(slot: Slot): boolean {
    return slot.value !== null && !isContainer(slot.value) && !hintFor(slot, ITEM);
  }

  /** What an attribute cannot hold is written as an element. */
  private isAttribute(slot: Slot): boolean {
    return isAmong(this.attributePaths, slot.path) && this.isText(slot) && indexOfForbidden(textFor(slot)) < 0;
  }

  private itemName({ path }: Slot): string {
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
