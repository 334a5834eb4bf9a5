type Space = ' ' | '\t' | '\n' | '\r';
type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9';

export type TrimStart<Text> = Text extends `${Space}${infer Rest}` ? TrimStart<Rest> : Text;

export type Trim<Text> = Text extends `${Space}${infer Rest}` | `${infer Rest}${Space}` ? Trim<Rest> : Text;

/** False for `string`, and for a template with a hole in it. */
export type IsLiteral<Text extends string> = Record<never, never> extends Record<Text, true> ? false : true;

type IsUpper<Char extends string> = Char extends Lowercase<Char> ? false : true;
type IsLower<Char extends string> = Char extends Uppercase<Char> ? false : true;

type BreakAfter<Char extends string, Rest> = Rest extends `${infer Next}${infer Later}`
  ? IsUpper<Next> extends false
    ? ''
    : true extends IsLower<Char> | (Char extends Digit ? true : false)
      ? '_'
      : [IsUpper<Char>, Later extends `${infer Third}${string}` ? IsLower<Third> : false] extends [true, true]
        ? '_'
        : ''
  : '';

/** A rule's name as the registry keeps it. */
export type SnakeCase<Name extends string, Done extends string = ''> =
  Name extends Lowercase<Name>
    ? `${Done}${Name}`
    : Name extends `${infer Char}${infer Rest}`
      ? SnakeCase<Rest, `${Done}${Lowercase<Char>}${BreakAfter<Char, Rest>}`>
      : Done;

/** The values of a rule's parameters, as a union. */
export type CsvValues<Text, Found = never> = Text extends `${string}"${string}`
  ? TrimStart<Text> extends `"${infer Quoted}`
    ? Unquote<Quoted> extends [infer Value extends string, infer After extends string]
      ? After extends `${infer Tail},${infer Rest}`
        ? CsvValues<Rest, Found | `${Value}${Tail}`>
        : Found | `${Value}${After}`
      : string
    : Text extends `${infer Value},${infer Rest}`
      ? CsvValues<Rest, Found | Value>
      : Found | Text
  : // The compiler allows a thousand steps, so a long list is taken four values at a time.
    Text extends `${infer A},${infer B},${infer C},${infer D},${infer Rest}`
    ? CsvValues<Rest, Found | A | B | C | D>
    : Text extends `${infer Value},${infer Rest}`
      ? CsvValues<Rest, Found | Value>
      : Found | Text;

/** The text up to the closing quote, and what follows that. */
type Unquote<Text, Done extends string = ''> = Text extends `${infer Part}"${infer Rest}`
  ? Rest extends `"${infer More}`
    ? Unquote<More, `${Done}${Part}"`>
    : [`${Done}${Part}`, Rest]
  : false;
