/** Dotted keys of a type of data, for the methods that take one. */
import type { IsUnknown } from '../values/is-unknown';

type Scalar =
  string | number | boolean | bigint | null | undefined | Date | Blob | ((...parameters: never[]) => unknown);

/** As deep as `orders.*.lines.*.qty`. */
type MaxDepth = 5;

type Repeats<Data, Outer> = Outer extends unknown
  ? [Data, keyof Outer] extends [Outer, keyof Data]
    ? true
    : never
  : never;

/** Whether to offer its keys alone. Classes, interfaces and types that hold themselves can have millions of paths. */
type IsLast<Data, Outer> =
  Data extends Record<string, unknown> ? ([Repeats<Data, Outer>] extends [never] ? false : true) : true;

type PathsBelow<Key extends string, Value, Above extends unknown[]> = Value extends (...parameters: never[]) => unknown
  ? never
  : Key | `${Key}.${Paths<Value, Above>}`;

type Search<Data, Above extends unknown[]> = Above['length'] extends MaxDepth
  ? never
  : Data extends Scalar
    ? never
    : Data extends readonly (infer Row)[]
      ? PathsBelow<'*', Row, [...Above, never]>
      : {
          [Key in keyof Data]-?: PathsBelow<
            string extends Key ? '*' : `${Key & (string | number)}`,
            IsLast<Data, Above[number]> extends true ? (Data[Key] extends Scalar ? Data[Key] : string) : Data[Key],
            [...Above, Data]
          >;
        }[keyof Data];

/** The `infer` lets the compiler take generic paths for a `string`, and not search every branch. */
type Paths<Data, Above extends unknown[] = []> = [Search<Data, Above>] extends [infer Path extends string]
  ? Path
  : never;

/** Any string. An editor offers the dotted keys of `Data`, with `*` for its rows. */
export type DataKey<Data> = (string & {}) | Paths<Data>;

type Step<Data, Key> =
  IsUnknown<Data> extends true
    ? unknown
    : Data extends readonly (infer Row)[]
      ? Key extends `${number}`
        ? Row | undefined
        : undefined
      : Data extends Scalar
        ? undefined
        : string extends keyof Data
          ? Data[Key & keyof Data] | undefined
          : Key extends keyof Data
            ? Data[Key]
            : undefined;

type RowsOf<Data> =
  IsUnknown<Data> extends true
    ? unknown
    : Data extends readonly (infer Row)[]
      ? Row
      : Data extends Scalar
        ? never
        : Data[keyof Data];

type Walk<Data, Path> = Path extends `${infer Key}.${infer Rest}`
  ? Walk<Key extends '*' ? RowsOf<Data> : Step<Data, Key>, Rest>
  : Path extends '*'
    ? RowsOf<Data>
    : Step<Data, Path>;

/** A key that the type lacks may still be in the data, from `addRules` or `unknownKeys: 'keep'`. */
type OrUnknown<Value> = [Value] extends [undefined] ? unknown : Value;

/** What `validated(key)` gives: the value at a dotted key, or for a key with `*` a list of all the matches. */
export type ValueAt<Data, Key> = string extends Key
  ? unknown
  : Key extends unknown
    ? `.${Key & string}.` extends `${string}.*.${string}`
      ? OrUnknown<Exclude<Walk<Data, Key>, undefined>>[]
      : OrUnknown<Walk<Data, Key>>
    : never;
