import { type Container, copyContainer, isPlainObject, type Key, type Keyed, rowKeys, writeKey } from './containers';
import { trimText } from './text';

export interface Tidying {
  readonly trimStrings: boolean;
  readonly emptyToNull: boolean;
}

const PASSWORD_KEY = /^(?:password(?:_confirmation|Confirmation)?|current(?:_p|P)assword)$/;

/** A deep copy with text trimmed and `''` made `null`. Instances are left whole, and cycles are kept. */
export function tidy(root: unknown, { trimStrings, emptyToNull }: Tidying): unknown {
  const copies = new Map<Container, Container>();
  const tidyOne = (value: unknown, key: Key): unknown => {
    if (typeof value === 'string') {
      const text = trimStrings && !PASSWORD_KEY.test(String(key)) ? trimText(value) : value;
      return emptyToNull && text === '' ? null : text;
    }
    if (!Array.isArray(value) && !isPlainObject(value)) return value;
    if (!copies.has(value)) copies.set(value, copyContainer(value));
    return copies.get(value);
  };
  const tidied = tidyOne(root, '');
  // A map's iterator reaches what is added during the loop, so depth needs no recursion.
  for (const copy of copies.values()) {
    for (const key of rowKeys(copy)) writeKey(copy, key, tidyOne((copy as Keyed)[key], key));
  }
  return tidied;
}
