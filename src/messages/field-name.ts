import type { Path } from '../paths/path';
import { preview } from '../values/preview';
import { toSnakeCase } from '../values/text';

/** A schema that holds itself can reach a depth that nobody could read out. */
const MAX_ROWS = 6;

/** A field's path, divided into what names it and the rows that it is in. */
export interface NameParts {
  /** The last run of keys that are not rows: `unit_price` in `items.1.unit_price`, and `tags` in `tags.1`. */
  readonly names: Path;
  /** The path up to the end of `names`. */
  readonly named: Path;
  /** The keys of the rows, from the outermost. A `*` stands for every row, and is left out. */
  readonly rows: Path;
}

/**
 * A row is a position in a list, or a key that a wildcard has reached. A field in the rows of the field at `beside`
 * needs no rows in its name.
 */
export function divideName(path: Path, isWildcard: (depth: number) => boolean, beside?: Path): NameParts {
  const isRow = path.map((key, depth) => typeof key === 'number' || isWildcard(depth));
  const end = isRow.lastIndexOf(false) + 1;
  const lastRow = isRow.lastIndexOf(true);
  const isShared = end > 0 && beside && path.every((key, depth) => depth > lastRow || key === beside[depth]);
  return {
    names: path.slice(isRow.lastIndexOf(true, end - 1) + 1, end),
    named: path.slice(0, end),
    rows: isShared ? [] : path.filter((key, depth) => isRow[depth] && key !== '*'),
  };
}

/** Keys as words. Words that end one key and begin the next are said once: "billing address line". */
export function keysInWords(keys: Path): string {
  const said: string[] = [];
  for (const key of keys) {
    const words = key === '*' ? [] : toSnakeCase(preview(key)).split('_').filter(Boolean);
    let overlap = words.length;
    while (overlap > 0 && said.slice(-overlap).join() !== words.slice(0, overlap).join()) overlap--;
    said.push(...words.slice(overlap));
  }
  return said.join(' ') || keys.join(' ');
}

/** "qty (item 1.2)" or "scores (blue)". Positions count from 1, and keys stay as the data has them. */
export function withRows(name: string, rows: Path, item: string | undefined): string {
  let text = '';
  for (const [at, key] of rows.entries()) {
    if (at === MAX_ROWS) {
      text += '…';
      break;
    }
    if (typeof key === 'number' && typeof rows[at - 1] === 'number') text += `.${key + 1}`;
    else
      text += (at > 0 ? ', ' : '') + (typeof key === 'number' ? `${item ? `${item} ` : ''}${key + 1}` : preview(key));
  }
  return name ? `${name} (${text})` : text;
}
