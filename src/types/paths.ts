/** As `parsePattern`: splits on dots, but not on `\.`. */
export type Segments<Key, Done extends string[] = []> = Key extends `${infer Head}.${infer Rest}`
  ? Head extends `${infer Start}\\`
    ? Segments<Rest> extends [infer End extends string, ...infer Later]
      ? [...Done, `${Start}.${End}`, ...Later]
      : never
    : Segments<Rest, [...Done, Head]>
  : [...Done, Key];

/** A key, and the keys of the fields above it. */
export type Lineage<Key, Above extends string = ''> = Key extends `${infer Head}.${infer Rest}`
  ? (Head extends `${string}\\` ? never : `${Above}${Head}`) | Lineage<Rest, `${Above}${Head}.`>
  : `${Above}${Key & string}`;

/** A key of a rules object as text, since `0` may be written without quotes. */
export type KeyText<Key> = `${Key & (string | number)}`;
