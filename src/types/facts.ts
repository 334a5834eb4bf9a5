/**
 * A field's rules are read into a union of facts, from which its type follows:
 *
 * - a `ValueType`, a `Role` or any other `Meaning` that a builder can have;
 * - `{ passes }`: only these values pass, which says more than the `ValueType` does;
 * - `{ shape }`: the input and output of a nested schema or a data object, and the rules of the former;
 * - `{ converts }`: what a custom rule makes of the value in `parse`;
 * - `{ confirmedBy }`: the key of the confirmation, or `''` for the usual one;
 * - `'opaque'`: a rule that is known only at run time, and could be any.
 */

import type { RuleDefinition } from '../definitions/definition';
import type { RuleType, ValueByType } from '../rules/custom';
import type { IsUnknown } from '../values/is-unknown';
import type { Custom, Defined, Resolve, Traits } from './names';
import type { SplitListedRules, SplitRules } from './split';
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
    ? IsUnknown<Custom[Name]> extends true
      ? never
      : { is: Custom[Name] }
    : Name extends 'confirmed'
      ? { confirmedBy: Trim<Values<Parameters>> }
      : Refine<Traits<Name>, Name, Parameters>;

type TextFacts<Rule> = Rule extends `${infer Name}:${infer Parameters}`
  ? RuleFacts<Resolve<Name>, Parameters>
  : RuleFacts<Resolve<Rule & string>, ''>;

type TupleFacts<Tuple> = Tuple extends readonly [infer Name extends string, ...infer Parameters]
  ? RuleFacts<
      Resolve<Name>,
      Parameters extends [] ? '' : [`${Parameters[number] & (string | number | boolean | null)}`]
    >
  : Tuple extends readonly never[]
    ? never
    : 'opaque';

/** A custom rule's `type` says what passes. Only its `convert` changes the value. */
type TypeFacts<Type> = Type extends 'string' | 'list' | 'object' | 'file'
  ? Type
  : Type extends RuleType
    ? { passes: ValueByType[Type] }
    : never;

type ConvertFacts<Output> = [Output] extends [never] ? never : { converts: Exclude<Output, undefined> };

/** Read by shape, since the `Rule` class leaves both names to its subclasses. */
type CustomFacts<Rule> =
  | (Rule extends { type: infer Type } ? (RuleType extends Type ? never : TypeFacts<Defined<Type>>) : never)
  | (Rule extends { convert(value: never): infer Output } ? ConvertFacts<Output> : never);

type ObjectFacts<Rule> = '~meaning' extends keyof Rule
  ? Exclude<Rule['~meaning' & keyof Rule], undefined>
  : '~types' extends keyof Rule
    ? ShapeFacts<Exclude<Rule['~types' & keyof Rule], undefined>, Rule>
    : '~custom' extends keyof Rule
      ? CustomFacts<Rule['~custom' & keyof Rule]>
      : Rule extends RuleDefinition<unknown, unknown, infer Name>
        ? string extends Name
          ? never
          : RuleFacts<Name, ''>
        : Rule extends RegExp
          ? 'text'
          : Rule extends object
            ? CustomFacts<Rule>
            : 'opaque';

type ShapeFacts<Types, Rule> = Types extends { input: infer Input; output: infer Output }
  ? IsUnknown<Output> extends true
    ? never
    : {
        shape: {
          input: Input;
          output: [Output, Rule] extends ['instance', { prototype: infer Own }] ? Own : Output;
          rules: Types extends { rules: infer Given } ? Given : unknown;
        };
      }
  : never;

/** Where `Rule` is a union, as after `a ? b : c`, only one of its members applies. */
type ListedFacts<Rule, All = Rule> = string extends Rule
  ? 'opaque'
  : Rule extends unknown
    ? [All] extends [Rule]
      ? Rule extends null | undefined | false
        ? never
        : Rule extends string
          ? TextFacts<SplitListedRules<Rule>>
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
export type MemberFacts<Rules> = string extends Rules
  ? 'opaque'
  : Rules extends string
    ? TextFacts<SplitRules<Rules>>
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

/** The rules that `when`, `anyOf`, `lazy` and `union` hold: each a field's rules, or an object of them. */
export type Inner<Found> = Found extends { either: infer Rules } | { anyOf: infer Rules } | { nested: infer Rules }
  ? Rules
  : Found extends { options: infer Options }
    ? Options[keyof Options]
    : never;
