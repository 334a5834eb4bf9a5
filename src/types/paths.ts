/** A path's first key. As in `parsePattern`, a dot splits, but `\.` does not. */
export type FirstKey<Path> = Path extends `${infer Head}.${infer Rest}`
  ? Head extends `${infer Start}\\`
    ? `${Start}.${FirstKey<Rest> & string}`
    : Head
  : Path;

/** The path below the first key, or `null` where that is the only one. */
export type RestOfPath<Path> = Path extends `${infer Head}.${infer Rest}`
  ? Head extends `${string}\\`
    ? RestOfPath<Rest>
    : Rest
  : null;

/** A key, and the keys of the fields above it. */
export type Lineage<Key, Above extends string = ''> = Key extends `${infer Head}.${infer Rest}`
  ? (Head extends `${string}\\` ? never : `${Above}${Head}`) | Lineage<Rest, `${Above}${Head}.`>
  : `${Above}${Key & string}`;

/** A key of a rules object as text, since `0` may be written without quotes. */
export type KeyText<Key> = `${Key & (string | number)}`;
