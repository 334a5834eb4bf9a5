import type { Container, Key, Keyed } from './containers';
import { copyContainer, isPlainObject } from './containers';
import { isInvalidInput } from './instant';
import type { Table } from './kept';
import { trimText } from './text';

export interface Tidying {
  readonly trimStrings: boolean;
  readonly emptyToNull: boolean;
}

const PASSWORD_KEY = /^(?:password(?:_confirmation|Confirmation)?|current(?:_p|P)assword)$/;

/** Spaces at the ends of a password are part of it. */
export const isPasswordKey = (key: Key): boolean => typeof key === 'string' && PASSWORD_KEY.test(key);

/** The copy of each container. */
export type Copies = Table<Container, Container>;

/** A deep copy of plain data, with all else in it passed through `change`. Cycles are kept. */
export function mapLeaves(
  root: unknown,
  change: (leaf: unknown, key: Key) => unknown,
  rootKey: Key = '',
  copyOf = copyContainer,
  known?: Copies,
): unknown {
  if (!Array.isArray(root) && !isPlainObject(root)) return change(root, rootKey);
  const copies: Copies = known ?? new Map();
  // Depth needs no recursion.
  const unmapped: Container[] = [];
  const map = (value: unknown, key: Key): unknown => {
    if (!Array.isArray(value) && !isPlainObject(value)) return change(value, key);
    let copy = copies.get(value);
    if (!copy) {
      copy = copyOf(value);
      copies.set(value, copy);
      unmapped.push(copy);
    }
    return copy;
  };
  const mapMember = (copy: Container, key: Key): void => {
    const value = (copy as Keyed)[key];
    const mapped = map(value, key);
    // The key is the copy's own, so even `__proto__` is safe to assign.
    if (mapped !== value) (copy as Keyed)[key] = mapped;
  };
  const result = map(root, rootKey);
  for (let copy = unmapped.pop(); copy; copy = unmapped.pop()) {
    if (Array.isArray(copy)) for (let at = 0; at < copy.length; at++) mapMember(copy, at);
    else for (const key of Object.keys(copy)) mapMember(copy, key);
  }
  return result;
}

/** A deep copy with text trimmed and empty input made `null`. Instances are left whole. */
export function tidy(root: unknown, { trimStrings, emptyToNull }: Tidying, rootKey?: Key): unknown {
  const tidyLeaf = (value: unknown, key: Key): unknown => {
    if (typeof value !== 'string') return emptyToNull && isInvalidInput(value) ? null : value;
    const trimmed = trimStrings ? trimText(value) : value;
    const text = trimmed.length === value.length || isPasswordKey(key) ? value : trimmed;
    return emptyToNull && text === '' ? null : text;
  };
  return mapLeaves(root, tidyLeaf, rootKey);
}
