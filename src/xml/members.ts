import type { Path } from '../paths/path';
import { defineKey } from '../values/containers';
import { isBlankText } from '../values/emptiness';
import { kept } from '../values/kept';
import { type Attribute, type Element, type Named, TEXT } from './element';

function groupBy<Node>(nodes: readonly Node[], keyOf: (node: Node) => string): Map<string, Node[]> {
  const groups = new Map<string, Node[]>();
  for (const node of nodes) if (!groups.get(keyOf(node))?.push(node)) groups.set(keyOf(node), [node]);
  return groups;
}

/**
 * The key for each of an element's children, or of its attributes. A name that is read keeps its prefix. Any other
 * loses it, unless a sibling has the plain name, or nothing reads that name and the prefix may be of use.
 */
function keysFor(nodes: readonly Named[], read: ReadonlySet<string>, keepsPrefixes: boolean): (node: Named) => string {
  if (nodes.every(({ name, localName }) => name === localName)) return ({ name }) => name;
  const namesakes = new Map<string, Set<string>>();
  for (const { name, localName } of nodes) namesakes.set(localName, (namesakes.get(localName) ?? new Set()).add(name));
  return ({ name, localName }) => {
    const names = namesakes.get(localName) as Set<string>;
    if (read.has(name) || names.has(localName)) return name;
    return read.has(localName) || (names.size === 1 && !keepsPrefixes) ? localName : name;
  };
}

/** What is left of the paths that go through a key. An index picks among elements, and names none. */
function below(paths: readonly Path[], key: string): Path[] {
  return paths
    .filter((path) => path[0] === key && path.length > 1)
    .map((path) => path.slice(1).filter((part) => typeof part === 'string'));
}

/** Each nested class reads its own element anew, which must not cost all that lies below it again. */
const unread = new WeakMap<Element, Members>();

/**
 * An element as a mapping reads it: attributes and children by name, with a list for a name that is repeated.
 * It remembers the element, from which the rules later take what they need.
 */
export class Members {
  readonly #element: Element;
  readonly #paths: readonly Path[];

  /** `paths` are those that the rules and mappings read from it. */
  constructor(element: Element, paths: readonly Path[] = []) {
    this.#element = element;
    this.#paths = paths;
    const read = new Set(paths.map(([first]) => String(first)));
    const define = <Node extends Named>(
      nodes: readonly Node[],
      toValue: (node: Node, key: string) => unknown,
    ): void => {
      if (nodes.length === 0) return;
      const valueAt = (group: Node[], key: string): unknown =>
        group.length > 1 ? group.map((node) => toValue(node, key)) : toValue(group[0] as Node, key);
      const keyOf = keysFor(nodes, read, element.hint === 'record');
      for (const [key, group] of groupBy(nodes, keyOf)) defineKey(this, key, valueAt(group, key));
      // A `mapInput` function does not say what it reads, so it finds an element by its other name too.
      const prefixed = nodes.filter(({ name, localName }) => name !== localName && !read.has(name));
      for (const [key, group] of groupBy(prefixed, (node) =>
        keyOf(node) === node.name ? node.localName : node.name,
      )) {
        if (!Object.hasOwn(this, key))
          Object.defineProperty(this, key, { value: valueAt(group, key), configurable: true });
      }
    };
    const attributes: Attribute[] = [
      ...element.attributes,
      ...element.xsiAttributes.filter(({ name }) => read.has(name)),
    ];
    define(attributes, ({ value }) => value);
    define(element.children, (child, key) => valueOfElement(child, below(paths, key)));
    if (!isBlankText(element.text)) defineKey(this, TEXT, element.allText);
  }

  static elementOf(value: unknown): Element | undefined {
    return typeof value === 'object' && value !== null && #element in value ? value.#element : undefined;
  }

  /** The same element, keyed for more paths. Any other value stays as it is. */
  static readBy<Value>(value: Value, paths: () => readonly Path[]): Value {
    const element = Members.elementOf(value);
    return element?.hasPrefixes ? (new Members(element, [...(value as Members).#paths, ...paths()]) as Value) : value;
  }
}

export function valueOfElement(element: Element, paths: readonly Path[] = []): Members | string | null {
  const { isNil, hint, attributes, xsiAttributes, children, text } = element;
  if (isNil) return null;
  const readsXsi = xsiAttributes.some(({ name }) => paths.some(([first]) => first === name));
  if (!hint && !readsXsi && attributes.length === 0 && children.length === 0) return text;
  if (paths.length > 0 || !element.hasPrefixes) return new Members(element, paths);
  return kept(unread, element, () => new Members(element));
}
