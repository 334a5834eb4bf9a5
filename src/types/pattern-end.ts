import type { TrimStart } from './text';

/** The closing delimiter, and the pair of characters between which it does not count. */
interface Delimiters {
  close: string;
  nest: string;
  unnest: string;
}

type Brackets = { '(': ')'; '[': ']'; '{': '}'; '<': '>' };

type DelimitersOf<Opening> = Opening extends keyof Brackets
  ? { close: Brackets[Opening]; nest: Opening; unnest: Brackets[Opening] }
  : { close: Opening & string; nest: '('; unnest: ')' };

/** What is open, innermost first: `(` for a nesting, `[` for a class and `Q` for `\Q…\E`. */
type Open = string;

type AfterEscape<Char, Now extends Open> = Now extends `Q${infer Outer}`
  ? Char extends 'E'
    ? Outer
    : Now
  : Char extends 'Q'
    ? `Q${Now}`
    : Now;

/** A `]` that comes first in a class is a member of it. */
type SkipClassStart<Text> = Text extends `]${infer Rest}` ? Rest : Text extends `^]${infer Rest}` ? Rest : Text;

type SkipPosixClass<Text> = Text extends `:${infer Name}:]${infer Rest}`
  ? Name extends `${string}]${string}`
    ? Text
    : Rest
  : Text;

/** Gives `[what follows the closing delimiter]`, or else what is still open at the end of the text. */
type Scan<Text, Ends extends Delimiters, Now extends Open> = Text extends `${infer Char}${infer Rest}`
  ? Char extends '\\'
    ? Rest extends `${infer Escaped}${infer Later}`
      ? Scan<Later, Ends, AfterEscape<Escaped, Now>>
      : Now
    : [Char, Now] extends [Ends['close'], '' | 'Q']
      ? [Rest]
      : Now extends `Q${string}`
        ? Scan<Rest, Ends, Now>
        : Now extends `[${infer Outer}`
          ? Scan<Char extends '[' ? SkipPosixClass<Rest> : Rest, Ends, Char extends ']' ? Outer : Now>
          : Char extends '['
            ? Scan<SkipClassStart<Rest>, Ends, `[${Now}`>
            : Char extends Ends['nest']
              ? Scan<Rest, Ends, `(${Now}`>
              : [Char, Now] extends [Ends['unnest'], `(${infer Outer}`]
                ? Scan<Rest, Ends, Outer>
                : Scan<Rest, Ends, Now>
  : Now;

/** Scans from pipe to pipe, since the compiler allows each scan a thousand steps. */
type ScanToPipe<Text, Ends extends Delimiters, Now extends Open> = Text extends `${infer Piece}|${infer Rest}`
  ? Scan<`${Piece}|`, Ends, Now> extends infer Result
    ? Result extends [infer After extends string]
      ? `${After}${Rest}` extends `${string}|${infer Rules}`
        ? Rules
        : ''
      : ScanToPipe<Rest, Ends, Result & Open>
    : never
  : '';

/** The rules that follow the pattern with which `Text` begins. */
export type RulesAfterPattern<Text> =
  TrimStart<Text> extends `${infer Opening}${infer Rest}` ? ScanToPipe<Rest, DelimitersOf<Opening>, ''> : '';
