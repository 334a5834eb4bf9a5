// What `toJSON()` gives, worked out by the compiler as `output.ts` does it at run time.

import type { SnakeCase } from '../types/text';
import type { WireCase } from './wire-case';

/** The options of a class that shape its output, as the compiler knows them. */
export interface Layout {
  /** The names of the hidden fields. */
  hidden: unknown;
  /** The names of the lazy fields. */
  lazy: unknown;
  /** The option of that name. */
  mapOutput: unknown;
  /** The option of that name. */
  wireCase: unknown;
  /** What each field with a cast is output as. */
  uncast: unknown;
}

type Separator = '_' | '-';

/** The words of a name, joined anew. Separators at either end stay. */
type Joined<Name, Case, Done extends string = '', Gap extends string = ''> = Name extends `${infer Char}${infer Rest}`
  ? Char extends Separator
    ? Joined<Rest, Case, Done, `${Gap}${Char}`>
    : Joined<Rest, Case, `${Done}${'' extends Done | Gap ? `${Gap}${Char}` : WordStart<Char, Case>}`>
  : `${Done}${Gap}`;

type WordStart<Char extends string, Case> = Case extends 'camel'
  ? Uppercase<Char>
  : `${Case extends 'snake' ? '_' : '-'}${Char}`;

type WireKey<Key, Case> = [Case] extends [WireCase]
  ? Key extends string
    ? string extends Key
      ? Key
      : Joined<Case extends 'camel' ? Key : SnakeCase<Key>, Case>
    : Key
  : Key;

/** Plain data with its keys in a wire case. */
export type WithWireKeys<Value, Case> = Value extends unknown
  ? [Case] extends [WireCase]
    ? Value extends readonly (infer Row)[]
      ? WithWireKeys<Row, Case>[]
      : Value extends Record<string, unknown>
        ? { [Key in keyof Value as WireKey<Key, Case>]: WithWireKeys<Value[Key], Case> }
        : Value
    : Value
  : never;

/** A nested class that names no wire case takes that of the class around it. */
type NestedJson<Types, Own, Case> = Types extends [infer Fields, infer Keys extends Layout]
  ? JsonOf<Fields, Keys, Keys['wireCase'] extends undefined ? Case : Keys['wireCase']>
  : Own;

/** What `toJSON()` makes of a field's value. */
export type JsonValue<Value, Case> = Value extends bigint
  ? string
  : Value extends { toJSON(key: string, types?: infer Types): infer Own }
    ? NestedJson<Types, Own, Case>
    : Value extends ReadonlyMap<infer Key, infer Held>
      ? [Key] extends [string | number]
        ? Record<string, JsonValue<Held, undefined>>
        : unknown
      : Value extends readonly (infer Row)[] | ReadonlySet<infer Row>
        ? JsonValue<Row, Case>[]
        : Value extends Record<string, unknown>
          ? { -readonly [Key in keyof Value as WireKey<Key, Case>]: JsonValue<Value[Key], Case> }
          : Value;

type FieldJson<Fields, Key extends keyof Fields, Casts, Case> = Key extends keyof Casts
  ? JsonValue<Casts[Key] | Extract<Fields[Key], null>, undefined>
  : JsonValue<Fields[Key], Case>;

/** The first key of a dotted path. The compiler does not follow a mapping into a field. */
type Entered<Path> = Path extends `${infer First}.${string}` ? First : never;

type OutputKey<Key, MapOutput, Case> =
  Key extends Entered<keyof MapOutput>
    ? never
    : Key extends keyof MapOutput
      ? MapOutput[Key] extends infer Target extends string
        ? string extends Target
          ? never
          : Exclude<Target, `${string}.${string}`>
        : never
      : WireKey<Key, Case>;

type Members<Fields, Keys extends Layout, Case> = {
  -readonly [Key in keyof Fields as OutputKey<Key, Keys['mapOutput'], Case>]: FieldJson<
    Fields,
    Key,
    Keys['uncast'],
    Case
  >;
};

type IsUnion<Type, All = Type> = Type extends unknown ? ([All] extends [Type] ? false : true) : never;

/** Whether the options leave the keys of the output open. */
type IsOpen<MapOutput, Case> = MapOutput extends (...parameters: never[]) => unknown
  ? true
  : string extends keyof MapOutput
    ? true
    : IsUnion<Case>;

/** What `toJSON()` gives. A key that the compiler does not know is `unknown`. */
export type JsonOf<Fields, Keys extends Layout, Case = Keys['wireCase']> = unknown extends Fields
  ? Record<string, unknown>
  : true extends IsOpen<Keys['mapOutput'], Case>
    ? Record<string, unknown>
    : Members<
          Omit<Fields, (Keys['hidden'] | Keys['lazy']) & string> &
            Partial<Pick<Fields, Exclude<Keys['lazy'], Keys['hidden']> & keyof Fields>>,
          Keys,
          Case
        > extends infer Known
      ? { [Key in keyof Known]: Known[Key] } & Record<string, unknown>
      : never;
