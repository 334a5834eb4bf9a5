import type { FieldRules } from '../reader/input';
import type { Inner, MemberFacts } from './facts';
import type { Resolve } from './names';
import type { SplitListedRules, SplitRules } from './split';

/** A name that is known only at run time is left out, as is the blank between two pipes. */
type Spelt<Name> = string extends Name ? never : Exclude<Name, ''>;

type NameOf<Rule> = Rule extends `${infer Name}:${infer Parameters}`
  ? Spelt<Resolve<Name>> | (Resolve<Name> extends 'not' ? NameOf<Parameters> : never)
  : Spelt<Resolve<Rule & string>>;

type ListedNames<Rule> = string extends Rule
  ? never
  : Rule extends string
    ? NameOf<SplitListedRules<Rule>>
    : Rule extends readonly [infer Name extends string, ...unknown[]]
      ? Spelt<Resolve<Name>>
      : Rule extends { '~meaning'?: unknown }
        ? FieldNames<Rule>
        : never;

type OptionNames<Option> = Option extends FieldRules ? FieldNames<Option> : FieldNames<Option[keyof Option]>;

/**
 * The names that a field's rules look up, those inside `when`, `anyOf` and `union` too.
 * The `infer` lets the compiler take generic names for a `string`, where it would search every branch for minutes.
 */
export type UsedNames<Rules> = [FieldNames<Rules>] extends [infer Name extends string] ? Name : never;

type FieldNames<Rules> = string extends Rules
  ? never
  : Rules extends string
    ? NameOf<SplitRules<Rules>>
    : Rules extends readonly unknown[]
      ? ListedNames<Rules[number]>
      : OptionNames<Inner<MemberFacts<Rules>>>;
