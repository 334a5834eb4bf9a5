import type { RuleContext } from './context';
import type { Cursor, Reference } from './reference';

/** A predicate with no effects: an engine may call it again, or not at all. */
export type Test = (value: unknown, at: Cursor) => boolean;

/** A test of a value and another field's, kept apart from the reading of that field. */
export interface Relation {
  readonly other: Reference;
  readonly digest: (otherValue: unknown) => unknown;
  /** The cursor is only to remember by: it may be at another row. */
  readonly holds: (value: unknown, digested: unknown, at: Cursor) => boolean;
}

/** A numeral is text that `readNumeral` reads, as a form's numbers mostly are. */
export type Kind = 'string' | 'number' | 'numeral' | 'boolean' | 'list' | 'record';

/** `min` and `max` bound the value of a number or numeral, a string's code points or a list's length. */
export interface Limits {
  readonly min?: number;
  readonly max?: number;
  /** A safe integer. */
  readonly integer?: boolean;
  /** Text that is not blank, or a record that holds something. */
  readonly filled?: boolean;
  readonly oneOf?: ReadonlySet<string>;
  readonly pattern?: RegExp;
}

/** For a kind of value, limits within which the test is sure to pass. It is data, so it can never be taken for code. */
export type Guard = Readonly<Partial<Record<Kind, Limits>>>;

/** An entry of `lang/en.json`: a text, or texts by variant and plural form. */
export type English = string | { readonly [form: string]: English };

/** A message by its key in language files, with the English to fall back on. */
export interface MessageKey {
  readonly name: string;
  readonly english?: English | undefined;
}

/** What a placeholder may ask while a message is worded. */
export interface Words {
  /** What the rule's `capture` gave when it failed. */
  captured(): unknown;
  /** What the rule's `variant` gave. */
  readonly variant: string | undefined;
  /** For `Intl`: the locales of the message's language. */
  readonly locales: readonly string[];
  /** Another field's name, without the rows that it shares with the field that failed. */
  label(other: Reference): string;
  /** A template with its placeholders filled by `resolve`. */
  fill(template: string, resolve: (name: string) => string | undefined): string;
  /** A value of this field or another, by the name that the language gives it. */
  display(value: unknown, other?: Reference): string;
  /** The language's name for a value of this field or another. */
  valueName(text: string, other?: Reference): string | undefined;
  /** A word from the language's `translations`. */
  word(word: string): string | undefined;
  list(items: readonly string[], conjunction: 'and' | 'or'): string;
}

export type Placeholders = Readonly<Record<string, string | ((words: Words) => string) | undefined>>;

/** How a rule judges a value. It has at most one of `test`, `ask` and `askMany`. */
interface Judging {
  readonly test?: Test;
  readonly guard?: Guard;
  readonly relation?: Relation;
  /** A check that is called exactly once for each value, and may return a promise. */
  readonly ask?: (value: unknown, context: RuleContext) => unknown;
  /** Answers for all the rows at once. */
  readonly askMany?: (values: unknown[], contextOf: (row: number) => RuleContext) => PromiseLike<readonly unknown[]>;
  /** `askMany` reads nothing of a row but its value, so rows with equal values can share an answer. */
  readonly readsValueAlone?: boolean;
  readonly async?: boolean;
  readonly implicit?: boolean;
  /** Does not run on a field that has already failed. */
  readonly asksService?: boolean;
  /** Its service was not given, so it has no verdict that `not` could turn round. */
  readonly lacksService?: boolean;
  /** A field that this rule reads. If it is a sibling, its key is not unknown. */
  readonly claims?: Reference;
  /** The depth of the container whose rows the test compares with one another. */
  readonly comparesRowsAt?: number;
  /** The test looks at the values in a container, and so must hold again once `modifyValue` has changed them. */
  readonly looksInside?: boolean;
}

/** How a rule changes a value: before all checks, or in `parse` after them. */
interface Changing {
  readonly prepare?: (value: unknown, context: RuleContext) => unknown;
  /** `prepare` has no effects and reads no context, so an engine may call it again. */
  readonly isPure?: boolean;
  /** Gives a passing value the type that `parse` promises, or `undefined` if that would lose something. */
  readonly convert?: (value: unknown) => unknown;
  /** The kind of guarded value that `convert` returns as it is. */
  readonly keeps?: Kind;
  /** As `convert`, for users' code: it is called once, and after the children. `undefined` fails this rule. */
  readonly finish?: (output: unknown, context: RuleContext) => unknown;
}

/** How a rule's failure is worded. */
interface Explaining {
  /** Adds to, or replaces, the placeholders that the parameter names give. */
  readonly placeholders?: Placeholders;
  /** What the placeholders need of the data. A failure outlives the data, so it must hold no container of it. */
  readonly capture?: (value: unknown, at: Cursor) => unknown;
  /** Which form of the message fits, such as `file` for a size rule. */
  readonly variant?: (value: unknown, at: Cursor) => string | undefined;
  /** Another message that says better why this value failed. */
  readonly wordedAs?: (value: unknown) => MessageKey | undefined;
}

/** What a rule does for one field, once it has read its parameters. */
export interface Check extends Judging, Changing, Explaining {}
