import type { NameHints, RuleHints } from './hints';
import type { Custom, KnownName, RuleName } from './names';
import type { IsAnyKey } from './paths';
import type { SnakeCase } from './text';
import type { UsedNames } from './used-names';

type Missing<Rules, Names, Name = UsedNames<Rules>> = Name extends Names | keyof Custom
  ? never
  : SnakeCase<Name & string> extends SnakeCase<Names & string>
    ? never
    : Name;

type Complaint<Name> = Name extends KnownName
  ? `The rule '${Name}' is not in this validator. Import it from rulepipe/rules, and give it to createValidator.`
  : `There is no rule '${Name & string}'. Correct it, or declare it in CustomRules.`;

type Sound<Text, Names> = Text extends unknown ? ([Missing<Text, Names>] extends [never] ? Text : never) : never;

/** What a string could become, where all that is wrong with it is a last name that is still being typed. */
type Completions<Text, Names> = Text extends string
  ? [Missing<Text, Names>] extends [never]
    ? never
    : Sound<NameHints<Text, Names>, Names>
  : never;

/** A field with a wrong name must be a sentence, so that the compiler's error shows that sentence. */
type CheckedField<Rules, Names> = [Missing<Rules, Names>] extends [never]
  ? Rules
  : [Completions<Rules extends readonly unknown[] ? Rules[number] : Rules, Names>] extends [never]
    ? Complaint<Missing<Rules, Names>>
    : Rules extends readonly unknown[]
      ? { [At in keyof Rules]: CheckedMember<Rules[At], Names> }
      : Completions<Rules, Names>;

type CheckedMember<Rule, Names> = [Missing<[Rule], Names>] extends [never]
  ? Rule
  : Complaint<Missing<[Rule], Names>> extends infer Sentence
    ? [Completions<Rule, Names>] extends [never]
      ? Sentence
      : Completions<Rule, Names>
    : never;

type MissingIn<Given, Names> = Missing<'~meaning' extends keyof Given ? Given : Given[keyof Given], Names>;

/** Asked by key, so that rules which are still a type parameter get the benefit of the doubt. */
type Verdict<Given, Names, Key = keyof Given> = Key extends unknown
  ? IsAnyKey<Key> extends true
    ? 'sound'
    : [MissingIn<Given, Names>] extends [never]
      ? 'sound'
      : 'wrong'
  : never;

type Otherwise<Given, Names> = [MissingIn<Given, Names>] extends [never]
  ? RuleHints<Given, Names>
  : '~meaning' extends keyof Given
    ? Complaint<MissingIn<Given, Names>>
    : { [Key in keyof Given]: CheckedField<Given[Key], Names> };

/** As a parameter's type: takes `Given` if it uses no rule but those of `Names` and `CustomRules`, and offers those. */
export type CheckedRules<Given, Names = RuleName> =
  (Given & { sound: unknown; wrong: never }[Verdict<Given, Names>]) | NoInfer<Otherwise<Given, Names | keyof Custom>>;

/** The rules that a validator takes. One with any `string` for its `Names` may have rules that the compiler cannot see. */
export type RulesFor<Given, Names> = string extends Names ? Given | RuleHints<Given> : CheckedRules<Given, Names>;
