import { LanguageError } from '../errors';
import type { Path } from '../paths/path';
import { isRecord } from '../values/containers';
import { preview } from '../values/preview';
import { fitsPieces } from './wildcard';

const MAX_DEPTH = 256;

interface Wildcard {
  /** What stands before, between and after the stars of the key. */
  readonly pieces: readonly string[];
  readonly node: Catalog;
}

type Pick = (node: Catalog) => string | undefined;

const lengthOf = ({ pieces }: Wildcard): number => pieces.join('').length;

/**
 * Texts by dotted key, as a tree, so that `'min.string'` and `{ min: { string } }` are one thing.
 * Sources are added in order, and a later one wins.
 */
export class Catalog {
  text: string | undefined;
  /** The index of the source that gave `text`. The root has no text, and keeps the index of the last source. */
  private source = -1;
  private children: Map<string, Catalog> | undefined;
  /** The children whose keys hold a `*`, from the most specific. */
  private wildcards: Wildcard[] | undefined;

  /** `origin` names the sources in errors. With a catalog given, they are added to that. */
  static from(sources: readonly unknown[], origin: string, catalog = new Catalog()): Catalog {
    for (const source of sources) catalog.add(source, ++catalog.source, origin, []);
    return catalog;
  }

  child(key: string): Catalog | undefined {
    return this.children?.get(key);
  }

  /** The first text that `pick` finds at a node for `path`. A name comes before `*_name`, and that before `*`. */
  find(path: Path, pick: Pick = (node) => node.text, depth = 0): string | undefined {
    if (depth === path.length) return pick(this);
    const segment = String(path[depth]);
    return (
      this.at(segment)?.find(path, pick, depth + 1) ??
      this.findWildcard(segment, ({ node }) => node.find(path, pick, depth + 1))
    );
  }

  /** The text of the longest key that ends in `*` at a level above `path`. */
  findAbove(path: Path): string | undefined {
    for (let depth = path.length - 2; depth >= 0; depth--) {
      const text = this.find(path.slice(0, depth), (parent) =>
        parent.findWildcard(String(path[depth]), ({ node, pieces }) => (pieces.at(-1) ? undefined : node.text)),
      );
      if (text !== undefined) return text;
    }
    return undefined;
  }

  /** The first text that `pick` finds at a key such as `required_*` that fits `name`. A lone `*` is not asked. */
  findPartial(name: string, pick: Pick): string | undefined {
    return this.findWildcard(name, (wildcard) => (lengthOf(wildcard) > 0 ? pick(wildcard.node) : undefined));
  }

  /** The node for a key that may itself hold dots. */
  at(key: string): Catalog | undefined {
    if (!key.includes('.')) return this.child(key);
    return key.split('.', MAX_DEPTH + 1).reduce<Catalog | undefined>((node, part) => node?.child(part), this);
  }

  /** This node's message: its variant and plural form if it has them, unless a later source replaced them. */
  choose(variant: string | undefined, plural: () => string | undefined): string | undefined {
    const general = this.form(plural);
    return Catalog.newer(variant ? this.child(variant)?.form(plural) : undefined, general)?.text;
  }

  /** The node whose text serves when no variant does. */
  private form(plural: () => string | undefined): Catalog | undefined {
    if (!this.children) return this.text === undefined ? undefined : this;
    const own = Catalog.newer(this.text === undefined ? undefined : this, this.child('default')?.form(plural));
    const forms = [this.child(plural() ?? ''), this.child('other')];
    return forms.find((form) => form?.text !== undefined && form.source >= (own?.source ?? 0)) ?? own;
  }

  private static newer(preferred: Catalog | undefined, other: Catalog | undefined): Catalog | undefined {
    return preferred && preferred.source >= (other?.source ?? 0) ? preferred : other;
  }

  private findWildcard(segment: string, pick: (wildcard: Wildcard) => string | undefined): string | undefined {
    for (const wildcard of this.wildcards ?? []) {
      const text = fitsPieces(segment, wildcard.pieces) ? pick(wildcard) : undefined;
      if (text !== undefined) return text;
    }
    return undefined;
  }

  private add(entry: unknown, source: number, origin: string, path: string[]): void {
    if (typeof entry === 'string' && path.length > 0) {
      this.text = entry;
      this.source = source;
    } else if (path.length > MAX_DEPTH) {
      throw new LanguageError(`${origin}: "${preview(path.join('.'))}" nests more than ${MAX_DEPTH} levels.`);
    } else if (isRecord(entry) || (Array.isArray(entry) && (entry.length === 0 || path[0] === 'values'))) {
      // PHP writes an empty map, and one with the keys 0, 1, 2 and so on, as a list.
      for (const [key, child] of Object.entries(entry)) {
        if (child !== undefined) this.grow(key).add(child, source, origin, [...path, key]);
      }
    } else {
      const place = path.length > 0 ? `"${path.join('.')}" must be text or` : 'the top level must be';
      throw new LanguageError(`${origin}: ${place} an object of texts, but is ${preview(entry)}.`);
    }
  }

  /** A colon in the last part divides as a dot does (`email:required`), and is kept as well (`og:title`). */
  private grow(key: string): Catalog {
    const parts = key.split(/\\?\./);
    const last = parts.pop() as string;
    const parent = parts.reduce<Catalog>((node, part) => node.ensure(part), this);
    const colon = last.lastIndexOf(':');
    if (colon < 0) return parent.ensure(last);
    const node = parent.ensure(last.slice(0, colon)).ensure(last.slice(colon + 1));
    parent.children?.set(last, node);
    return node;
  }

  private ensure(key: string): Catalog {
    const known = this.child(key);
    if (known) return known;
    const node = new Catalog();
    this.children = (this.children ?? new Map()).set(key, node);
    if (key.includes('*')) {
      const wildcards = [...(this.wildcards ?? []), { pieces: key.split('*'), node }];
      this.wildcards = wildcards.sort((one, other) => lengthOf(other) - lengthOf(one));
    }
    return node;
  }
}
