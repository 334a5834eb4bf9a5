/** A `Map` or a `WeakMap`. */
export interface Table<Key, Value> {
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** What a table has for a key. It is made the first time. */
export function kept<Key, Value>(table: Table<Key, Value>, key: Key, make: (key: Key) => NoInfer<Value>): Value {
  let value = table.get(key);
  if (value === undefined) {
    value = make(key);
    table.set(key, value);
  }
  return value;
}
