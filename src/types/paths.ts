/** A path's first key, as it is written. A dot splits, but `\.` does not. */
export type FirstKey<Path> = Path extends `${infer Head}.${infer Rest}`
  ? Head extends `${string}\\`
    ? `${Head}.${FirstKey<Rest> & string}`
    : Head
  : Path;

/** The path below the first key, or `never` where that is the only one. */
export type RestOfPath<Path> = Path extends `${infer Head}.${infer Rest}`
  ? Head extends `${string}\\`
    ? RestOfPath<Rest>
    : Rest
  : never;

/** The key in the data for one that is written with `\.`. */
export type Unescape<Key> = Key extends `${infer Head}\\.${infer Rest}` ? `${Head}.${Unescape<Rest> & string}` : Key;

/** A key, and the keys of the fields above it. */
export type Lineage<Key, Above extends string = ''> = Key extends `${infer Head}.${infer Rest}`
  ? (Head extends `${string}\\` ? never : `${Above}${Head}`) | Lineage<Rest, `${Above}${Head}.`>
  : `${Above}${Key & string}`;

/** A key of a rules object as text, since `0` may be written without quotes. */
export type KeyText<Key> = `${Key & (string | number)}`;

/**
 * Whether `Key` is any key at all, and not one that was written. While a rules object is still a type parameter,
 * the compiler takes its keys for these, so the answer given for them is the one that generic code gets.
 */
export type IsAnyKey<Key> = string extends Key ? true : number extends Key ? true : symbol extends Key ? true : false;
