import { LanguageError } from '../errors';
import type { Path } from '../paths/path';
import { isRecord } from '../values/containers';
import { preview } from '../values/preview';

const MAX_DEPTH = 256;

/**
 * Texts by dotted key, as a tree, so that `'min.string'` and `{ min: { string } }` are one thing.
 * Sources are added in order, and a later one wins.
 */
export class Catalog {
  private text: string | undefined;
  /** Which source gave `text`, and which last wrote at or below this node. */
  private textSource = -1;
  private lastSource = -1;
  private children: Map<string, Catalog> | undefined;

  /** `origin` names the sources in errors. With a catalog given, they are added to that. */
  static from(sources: readonly unknown[], origin: string, catalog = new Catalog()): Catalog {
    for (const source of sources) catalog.add(source, ++catalog.lastSource, origin, []);
    return catalog;
  }

  child(key: string): Catalog | undefined {
    return this.children?.get(key);
  }

  /** The first text that `pick` finds at a node for `path`. A `*` matches one segment, and loses to a name. */
  find(path: Path, pick: (node: Catalog) => string | undefined = (node) => node.text, depth = 0): string | undefined {
    if (depth === path.length) return pick(this);
    return this.at(String(path[depth]))?.find(path, pick, depth + 1) ?? this.child('*')?.find(path, pick, depth + 1);
  }

  /** The node for a key that may itself hold dots. */
  at(key: string): Catalog | undefined {
    if (!key.includes('.')) return this.child(key);
    return key.split('.', MAX_DEPTH + 1).reduce<Catalog | undefined>((node, part) => node?.child(part), this);
  }

  /** This node's message: its size variant and plural form if it has them, unless a later source replaced them. */
  choose(variant: string | undefined, plural: () => string): string | undefined {
    const sized = variant === undefined ? undefined : this.current(variant)?.choose(undefined, plural);
    if (sized !== undefined || !this.children) return sized ?? this.text;
    return this.current(plural())?.text ?? this.current('other')?.text ?? this.text;
  }

  private current(key: string): Catalog | undefined {
    const child = this.child(key);
    return child && child.lastSource >= this.textSource ? child : undefined;
  }

  private add(entry: unknown, source: number, origin: string, path: string[]): void {
    if (typeof entry === 'string' && path.length > 0) {
      this.text = entry;
      this.textSource = source;
    } else if (path.length > MAX_DEPTH) {
      throw new LanguageError(`${origin}: "${preview(path.join('.'))}" nests more than ${MAX_DEPTH} levels.`);
    } else if (isRecord(entry) || (Array.isArray(entry) && (entry.length === 0 || path[0] === 'values'))) {
      // PHP writes an empty map, and one with the keys 0, 1, 2 and so on, as a list.
      for (const [key, child] of Object.entries(entry)) {
        if (child !== undefined) this.grow(key, source).add(child, source, origin, [...path, key]);
      }
    } else {
      const place = path.length > 0 ? `"${path.join('.')}" must be text or` : 'the top level must be';
      throw new LanguageError(`${origin}: ${place} an object of texts, but is ${preview(entry)}.`);
    }
  }

  /** A colon in the last part divides as a dot does (`email:required`), and is kept as well (`og:title`). */
  private grow(key: string, source: number): Catalog {
    const parts = key.split(/\\?\./);
    const last = parts.pop() as string;
    const parent = parts.reduce<Catalog>((node, part) => node.ensure(part, source), this);
    const colon = last.lastIndexOf(':');
    if (colon < 0) return parent.ensure(last, source);
    const node = parent.ensure(last.slice(0, colon), source).ensure(last.slice(colon + 1), source);
    parent.children?.set(last, node);
    return node;
  }

  private ensure(key: string, source: number): Catalog {
    this.children ??= new Map();
    const child = this.children.get(key) ?? new Catalog();
    this.children.set(key, child);
    child.lastSource = source;
    return child;
  }
}
