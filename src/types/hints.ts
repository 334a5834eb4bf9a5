/** What an editor offers inside a rule string. It offers whole strings, so each repeats what has been typed. */
import type { RuleName } from './names';
import type { KeyText } from './paths';

/** The rules in which every parameter is another field. */
type TakesFields = 'different' | 'prohibits' | `${string}_${'with' | 'without'}${'' | '_all'}`;

/** The rules whose first parameter is, or may be, another field. */
type TakesField =
  | TakesFields
  | 'same'
  | 'confirmed'
  | 'in_array'
  | 'date_equals'
  | `${'gt' | 'lt'}${'' | 'e'}`
  | `${'after' | 'before'}${'' | '_or_equal'}`
  | `${string}_${'if' | 'unless' | 'if_accepted' | 'if_declined'}`;

type StartingWith<Typed extends string, Names> = Names & `${Typed}${string}`;

/** The text with each name that its last rule could become. */
export type NameHints<Text, Names, Done extends string = ''> = Text extends `${infer Rule}|${infer Rest}`
  ? NameHints<Rest, Names, `${Done}${Rule}|`>
  : Text extends `not:${infer Rule}`
    ? NameHints<Rule, Names, `${Done}not:`>
    : Text extends `${string}:${string}`
      ? never
      : string extends Text
        ? never
        : `${Done}${StartingWith<Text & string, Names> & string}`;

type UpToLastComma<Text, Done extends string = ''> = Text extends `${infer Value},${infer Rest}`
  ? UpToLastComma<Rest, `${Done}${Value},`>
  : Done;

/** The text before the field's key with which it ends, if it ends with one. */
type BeforeField<Text, Done extends string = ''> = Text extends `${infer Rule}|${infer Rest}`
  ? BeforeField<Rest, `${Done}${Rule}|`>
  : Text extends `${infer Name extends TakesField}:${infer Parameters}`
    ? Name extends TakesFields
      ? `${Done}${Name}:${UpToLastComma<Parameters>}`
      : Parameters extends `${string},${string}`
        ? never
        : `${Done}${Name}:`
    : never;

/** In a list, a pattern may have more pipes than the compiler would step through. */
type ListedHints<Rule, Keys extends string, Names> = Rule extends `${string}${'r' | 'R'}egex:${string}` | object
  ? Rule
  : FieldHints<Rule, Keys, Names>;

/** One field's rules, with each string in them free to be one of its completions. */
export type FieldHints<Rules, Keys extends string, Names> = string extends Rules
  ? Rules
  : Rules extends string
    ? Rules | NameHints<Rules, Names> | `${BeforeField<Rules>}${Keys}`
    : Rules extends readonly unknown[]
      ? { [At in keyof Rules]: ListedHints<Rules[At], Keys, Names> }
      : Rules;

type HintsByKey<Given, Keys extends string, Names> = { [Key in keyof Given]: FieldHints<Given[Key], Keys, Names> };

/**
 * The completions of the rule strings in `Given`. A parameter of type `Given | RuleHints<Given>` offers them.
 * The `infer` keeps the compiler out of it until `Given` has been inferred.
 */
export type RuleHints<Given, Names = RuleName> = [HintsByKey<Given, KeyText<keyof Given>, Names>] extends [
  infer Hints extends object,
]
  ? Hints
  : never;
