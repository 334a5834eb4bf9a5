import type { Accepted, Declined, Has } from './facts';

interface PassesByType {
  string: string;
  text: string | number;
  digits: string | number;
  number: string | number;
  date: string | Date;
  file: File;
  list: unknown[];
  object: Record<string, unknown>;
  array: unknown[] | Record<string, unknown>;
}

/** What all the `[types]` in a union have in common. */
export type Common<Boxes> = (Boxes extends [infer Type] ? (value: Type) => void : never) extends (
  value: infer All,
) => void
  ? All
  : never;

type NumberIn<Text> = Text extends `${infer Value extends number}` ? Value : never;

/** The number that prints as `Text`. The compiler would print a very small or large one with an exponent. */
type NumberPrintedAs<Text> =
  number extends NumberIn<Text> ? (Text extends `${string}000000${string}` ? number : never) : NumberIn<Text>;

type BooleanPrintedAs<Text> =
  | ('true' extends Text ? true : '1' extends Text ? true : never)
  | ('false' extends Text ? false : '0' extends Text ? false : never);

/** The values that stand for a listed one, as `in` matches them. */
export type Matching<Listed, Strict> = Strict extends true
  ? Listed
  : Listed extends string
    ? Listed | BooleanPrintedAs<`${Listed}`> | (`${number}` extends Listed ? number : NumberPrintedAs<`${Listed}`>)
    : Listed extends number | boolean
      ? Listed | `${Listed}` | BooleanPrintedAs<`${Listed}`>
      : Listed;

type Limits<Found> = Found extends keyof PassesByType
  ? [PassesByType[Found]]
  : Found extends { passes: infer Values }
    ? [Values]
    : Found extends { oneOf: infer Listed; strict: infer Strict }
      ? [Matching<Listed, Strict>]
      : never;

/** Filters, since an intersection would leave such types as `string & Date`. */
type Within<Boxes, All = Common<Boxes>> = [Boxes] extends [never]
  ? unknown
  : Boxes extends [infer Values]
    ? Extract<Values, All>
    : never;

type Choice = { oneOf: unknown };

/** Beside a choice, `number` is left out, since the compiler would take it for a member of any numeric enum. */
type Narrowest<Found> = [Has<Found, Choice>, Has<Found, 'boolean'>] extends [true, false]
  ? Extract<Found, Choice>
  : Found;

/** The values that pass all of a field's rules. */
export type Passing<Found> = 'array' extends Found
  ? ContainerOf<Within<Limits<Extract<Found, Choice>>>, Found>
  : Within<Limits<Narrowest<Found>>, Common<Limits<Found>>>;

/** The container that a field's rules allow. */
export type ContainerOf<Row, Found> = 'list' extends Found
  ? Row[]
  : 'object' extends Found
    ? Record<string, Row>
    : Row[] | Record<string, Row>;

type ToBoolean<Value> = Value extends Accepted ? true : Value extends Declined ? false : boolean;

/** `Exclude` keeps a plain `2` from standing beside the enum member that it spells. */
type ToNumber<Value, All = Value> = Value extends number
  ? Value
  : string extends Value
    ? number
    : Exclude<NumberIn<Value>, All>;

type ToMember<Found, Value> = Found extends { oneOf: infer Listed; strict: infer Strict }
  ? Listed extends unknown
    ? [Matching<Listed, Strict> & Value] extends [never]
      ? never
      : Listed
    : never
  : never;

/** What `parse` makes of the passing values: the first of these conversions, or `Otherwise`. */
export type Converted<Found, Otherwise> = 'date' extends Found
  ? Date
  : 'boolean' extends Found
    ? ToBoolean<Passing<Found>>
    : [Has<Found, 'number'>, Has<Found, 'string' | 'digits'>] extends [true, false]
      ? ToNumber<Passing<Found>>
      : [Has<Found, Choice>, Has<Found, 'array'>] extends [true, false]
        ? ToMember<Found, Passing<Found>>
        : Has<Found, 'digits' | 'text'> extends true
          ? string
          : Otherwise;
