import type { Place } from '../paths/template';
import type { RuleContext } from './context';
import type { Reference } from './reference';

/** A place in a run, with memory for what is worked out once in each run. */
export interface Position extends Place {
  /** What `compute` gives for `input`. For each key, only the latest input is kept. */
  rememberFor<Input, T>(key: object, input: Input, compute: (input: Input) => T): T;
}

/** A predicate with no effects: an engine may call it again, or not at all. */
export type Test = (value: unknown, at: Position) => boolean;

/** A test of a value and another field's, kept apart from the reading of that field. */
export interface Relation {
  readonly other: Reference;
  readonly digest: (otherValue: unknown) => unknown;
  readonly holds: (value: unknown, digested: unknown) => boolean;
}

/** A numeral is text that `readNumeral` reads, as a form's numbers mostly are. */
export type Kind = 'string' | 'number' | 'numeral' | 'boolean' | 'list' | 'record';

/** `min` and `max` bound the value of a number or numeral, a string's code points or a list's length. */
export interface Limits {
  readonly min?: number;
  readonly max?: number;
  /** A safe integer. */
  readonly integer?: boolean;
  /** Text that is not blank. */
  readonly filled?: boolean;
  readonly oneOf?: ReadonlySet<string>;
  readonly pattern?: RegExp;
}

/** For a kind of value, limits within which the test is sure to pass. It is data, so it can never be taken for code. */
export type Guard = Readonly<Partial<Record<Kind, Limits>>>;

/** What a placeholder may ask while a message is worded. */
export interface Words {
  /** The value that failed. */
  input(): unknown;
  read(other: Reference): unknown;
  label(other: Reference): string;
  /** A value of this field or another, by the name that the language gives it. */
  display(value: unknown, other?: Reference): string;
  /** The language's name for a value of this field. */
  valueName(text: string): string | undefined;
  /** A word from the language's `translations`. */
  word(word: string): string | undefined;
  list(items: readonly string[], conjunction: 'and' | 'or'): string;
}

export type Placeholders = Readonly<Record<string, string | ((words: Words) => string)>>;

/** A rule whose parameters have been read, for one field. It has at most one of `test`, `ask` and `askMany`. */
export interface Binding {
  readonly test?: Test;
  readonly guard?: Guard;
  readonly relation?: Relation;
  /** A check that is called exactly once for each value, and may return a promise. */
  readonly ask?: (value: unknown, context: RuleContext) => unknown;
  /** Answers for all the rows at once. */
  readonly askMany?: (values: unknown[], contexts: RuleContext[]) => Promise<boolean[]>;
  readonly async?: boolean;
  readonly implicit?: boolean;
  /** Does not run on a field that has already failed. */
  readonly asksService?: boolean;
  /** Rewrites the value before any rule of any field sees it. */
  readonly prepare?: (value: unknown, context: RuleContext) => unknown;
  /** Gives a passing value the type that `parse` promises, or `undefined` if that would lose something. */
  readonly convert?: (value: unknown) => unknown;
  /** The kind of guarded value that `convert` returns as it is. */
  readonly keeps?: Kind;
  /** In `parse`, reshapes the output of a field that passed, children included. `undefined` fails this rule. */
  readonly finish?: (output: unknown, context: RuleContext) => unknown;
  /** A sibling key that this rule reads, and that is therefore not unknown. */
  readonly claims?: string;
  /** Adds to, or replaces, the placeholders that the parameter names give. */
  readonly placeholders?: Placeholders;
  /** The size variant of the message. */
  readonly variant?: (value: unknown) => string;
  /** Another rule whose message, in a language file, says better why this value failed. */
  readonly wordedAs?: (value: unknown) => string | undefined;
}
