/**
 * A field's rules are read into a union of facts, from which its type follows:
 *
 * - a `ValueType`, a `Role` or any other `Meaning` that a builder can have;
 * - `{ passes }`: only these values pass, which says more than the `ValueType` does;
 * - `{ shape }`: the input and output of a nested schema or a data object;
 * - `{ misspelt }`: a name that is neither built in nor in `CustomRules`;
 * - `'opaque'`: a rule that is known only at run time, and could be any.
 */
import type { Custom, KnownName, Resolve, Traits } from './names';
import type { RulesAfterPattern } from './pattern-end';
import type { CsvValues, Trim } from './text';

export type Accepted = true | 1 | '1' | 'true' | 'yes' | 'on';
export type Declined = false | 0 | '0' | 'false' | 'no' | 'off';

type BooleanValues<Name, Mode> = Name extends 'accepted'
  ? Accepted
  : Name extends 'declined'
    ? Declined
    : [Mode] extends ['strict']
      ? boolean
      : [Mode] extends ['']
        ? boolean | 0 | 1 | '0' | '1'
        : boolean | 0 | 1 | string;

/** What a rule's parameters add to its `ValueType`. They are CSV text, or a tuple's `[values]`. */
type Refine<Trait, Name, Parameters> = Trait extends 'choice'
  ? { oneOf: Values<Parameters>; strict: false }
  : Trait extends 'boolean'
    ? Trait | { passes: BooleanValues<Name, Trim<Values<Parameters>>> }
    : Trait extends 'number'
      ? Trait | ([Trim<Values<Parameters>>] extends ['strict'] ? { passes: number } : never)
      : Trait;

type Values<Parameters> = Parameters extends [infer Listed] ? Listed : CsvValues<Parameters>;

type RuleFacts<Name, Parameters> = string extends Name
  ? 'opaque'
  : Name extends keyof Custom
    ? unknown extends Custom[Name]
      ? never
      : { is: Custom[Name] }
    : Name extends KnownName
      ? Refine<Traits<Name>, Name, Parameters>
      : { misspelt: Name };

/** A rule under `not` says nothing of the type, but its name can still be wrong. */
type SingleFacts<Rule extends string> = Rule extends `${infer Name}:${infer Parameters}`
  ? Resolve<Name> extends 'not'
    ? Extract<SingleFacts<Parameters>, { misspelt: unknown }>
    : RuleFacts<Resolve<Name>, Parameters>
  : Resolve<Rule> extends ''
    ? never
    : RuleFacts<Resolve<Rule>, ''>;

/** `[the start of its pattern]`, if the rule has one. */
type PatternIn<Rule> = Rule extends `${infer Name}:${infer Parameters}`
  ? Resolve<Name> extends 'regex' | 'not_regex'
    ? [Parameters]
    : Resolve<Name> extends 'not'
      ? PatternIn<Parameters>
      : undefined
  : undefined;

/** As `splitRules`. */
type PipeFacts<Text, Found = never> = Text extends `${infer Rule}|${infer Rest}`
  ? PipeFacts<
      PatternIn<Rule> extends [infer Start extends string] ? RulesAfterPattern<`${Start}|${Rest}`> : Rest,
      Found | SingleFacts<Rule>
    >
  : Found | SingleFacts<Text & string>;

/** As `splitListedRules`: a string in a list is one rule, unless a pipe comes before any colon. */
type ListedTextFacts<Text extends string> = Text extends `${infer Name}:${string}`
  ? Name extends `${string}|${string}`
    ? PipeFacts<Text>
    : SingleFacts<Text>
  : PipeFacts<Text>;

type TupleFacts<Tuple> = Tuple extends readonly [infer Name extends string, ...infer Parameters]
  ? RuleFacts<
      Resolve<Name>,
      Parameters extends [] ? '' : [`${Parameters[number] & (string | number | boolean | null)}`]
    >
  : 'opaque';

type ObjectFacts<Rule> = '~meaning' extends keyof Rule
  ? Exclude<Rule['~meaning' & keyof Rule], undefined>
  : '~types' extends keyof Rule
    ? ShapeFacts<Exclude<Rule['~types' & keyof Rule], undefined>, Rule>
    : Rule extends RegExp
      ? 'text'
      : Rule extends object
        ? never
        : 'opaque';

type ShapeFacts<Types, Rule> = Types extends { input: infer Input; output: infer Output }
  ? unknown extends Output
    ? never
    : { shape: { input: Input; output: [Output, Rule] extends ['instance', { prototype: infer Own }] ? Own : Output } }
  : never;

/** Where `Rule` is a union, as after `a ? b : c`, only one of its members applies. */
type ListedFacts<Rule, All = Rule> = Rule extends unknown
  ? [All] extends [Rule]
    ? Rule extends string
      ? ListedTextFacts<Rule>
      : Rule extends readonly unknown[]
        ? TupleFacts<Rule>
        : ObjectFacts<Rule>
    : { either: All extends unknown ? [All] : never }
  : never;

type ListFacts<List, Found = never> = List extends readonly [infer Rule, ...infer Rest]
  ? ListFacts<Rest, Found | ListedFacts<Rule>>
  : List extends readonly []
    ? Found
    : Found | 'opaque';

/** The facts of one of the things that a field's rules may be. */
export type MemberFacts<Rules> = Rules extends string
  ? PipeFacts<Rules>
  : Rules extends readonly unknown[]
    ? ListFacts<Rules>
    : ObjectFacts<Rules>;

/** The facts of a field's rules. */
export type Facts<Rules, All = Rules> = string extends Rules
  ? 'opaque'
  : Rules extends unknown
    ? [All] extends [Rules]
      ? MemberFacts<Rules>
      : { either: All }
    : never;

/** Each way in which a field's conditions can fall, as `[facts]`. */
export type Cases<Found, Open = Extract<Found, { either: unknown }>> = [Open] extends [never]
  ? [Found]
  : Open extends unknown
    ? Branches<Exclude<Found, Open>, Open['either' & keyof Open]>
    : never;

type Branches<Others, Rules> = Rules extends unknown ? Cases<Others | MemberFacts<Rules>> : never;

export type Has<Found, Wanted> = [Extract<Found, Wanted>] extends [never] ? false : true;
