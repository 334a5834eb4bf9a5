export type Key = string | number;
export type Keyed = Record<string, unknown>;
export type Container = Keyed | unknown[];

export function isPlainObject(value: unknown): value is Keyed {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  // The last test admits the plain objects of another realm, such as a test runner's sandbox.
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** A plain object or an instance of a user's class, but no `Date`, `File`, `Map` or the like. */
export function isRecord(value: unknown): value is Keyed {
  if (typeof value !== 'object' || value === null) return false;
  return value.constructor === Object || Object.prototype.toString.call(value) === '[object Object]';
}

export function isContainer(value: unknown): value is Container {
  return Array.isArray(value) || isRecord(value);
}

export function isIndex(key: Key): boolean {
  return typeof key === 'number' || (key.charCodeAt(0) < 58 && /^(?:0|[1-9]\d{0,8})$/.test(key));
}

/** Reads a key as data: getters count, but an array's `length` and the members of `Object.prototype` do not. */
export function readKey(container: unknown, key: Key): unknown {
  if (Array.isArray(container)) return isIndex(key) ? container[+key] : undefined;
  return isRecord(container) ? readMember(container, key) : undefined;
}

export function readMember(record: Keyed, key: Key): unknown {
  const value = record[key];
  return value === undefined || Object.hasOwn(record, key) || !(key in Object.prototype) ? value : undefined;
}

/** Whether something has added to `Object.prototype`. Asking this once is cheaper than `readMember` for each key. */
export function isPrototypePolluted(): boolean {
  for (const _ in {}) return true;
  return false;
}

const DENSE_KEYS = 8;

/** For the key "999" V8 gives an object 12 kB of slots, unless it has had one so large that it took to a table. */
export function makeSparse(record: object): void {
  (record as Keyed)[2 ** 30] ??= undefined;
  if ((record as Keyed)[2 ** 30] === undefined) delete (record as Keyed)[2 ** 30];
}

/** As `{ ...record }`, which has the same cost for such keys. An object lists them first. */
function copyMembers(record: Keyed): Keyed {
  for (const first in record) {
    if (!isIndex(first)) break;
    const copy: Keyed = writeKeys({}, record);
    for (const key of Object.getOwnPropertySymbols(record)) Reflect.set(copy, key, Reflect.get(record, key));
    return copy;
  }
  return { ...record };
}

/** Writes an own property, even one named `__proto__`. */
export function writeKey(container: object, key: Key, value: unknown): void {
  if (!Array.isArray(container) && isIndex(key) && +key > DENSE_KEYS) makeSparse(container);
  if (key in Object.prototype) defineKey(container, key, value);
  else (container as Keyed)[key] = value;
}

/** As `Object.assign`, with the care of `writeKey`. */
export function writeKeys<Target extends object>(target: Target, source: Keyed): Target {
  for (const key of Object.keys(source)) writeKey(target, key, source[key]);
  return target;
}

export function defineKey(container: object, key: Key, value: unknown): void {
  Object.defineProperty(container, key, { value, enumerable: true, writable: true, configurable: true });
}

/** The keys that `*` walks: numbers for an array. */
export function rowKeys(container: Container): Iterable<Key> {
  return Array.isArray(container) ? container.keys() : Object.keys(container);
}

/** The keys that hold a value. */
export function presentKeys(container: Container): string[] {
  return Object.keys(container).filter((key) => (container as Keyed)[key] !== undefined);
}

export function presentValues(container: Container): unknown[] {
  return Object.values(container).filter((value) => value !== undefined);
}

/** A shallow copy to write to. An instance becomes a plain object on which its getters still answer. */
export function copyContainer(container: Container): Container {
  if (Array.isArray(container)) return container.slice();
  const copy = copyMembers(container);
  for (let owner = container; !isPlainObject(owner); ) {
    owner = Object.getPrototypeOf(owner);
    for (const [key, { get }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      if (get && !(key in copy)) Object.defineProperty(copy, key, { get: () => container[key], configurable: true });
    }
  }
  return copy;
}
