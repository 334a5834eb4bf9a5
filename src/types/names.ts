import type { RuleDefinition } from '../definitions/definition';
import type { builtInRules } from '../rules/built-in';
import type { IsLiteral, SnakeCase, Trim } from './text';

/**
 * Your own rules, added by declaration merging: each name with the type of the values that it leaves,
 * or `unknown` where the field's other rules decide.
 */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be merged into.
export interface CustomRules {}

type BuiltIn = typeof builtInRules;
type NamesOf<Rule> = Rule extends RuleDefinition<unknown, unknown, infer Name extends string> ? Name : never;
/** The rule that each other spelling stands for. */
type Spellings = { [Name in keyof BuiltIn as Exclude<NamesOf<BuiltIn[Name]>, Name>]: Name };

export type Custom = { [Name in keyof CustomRules as SnakeCase<Name & string>]: CustomRules[Name] };

/** The names that an editor offers. */
export type RuleName = keyof BuiltIn | keyof Custom;

export type KnownName = RuleName | keyof Spellings;

/** The name under which the registry finds a rule. One that it does not know stays as it was written. */
export type Resolve<Written extends string> = Written extends keyof BuiltIn
  ? Written
  : IsLiteral<Written> extends true
    ? Find<SnakeCase<Trim<Written>>, Trim<Written>>
    : string;

type Find<Name, Otherwise> = Name extends keyof Custom | keyof BuiltIn
  ? Name
  : Name extends keyof Spellings
    ? Spellings[Name]
    : Otherwise;

/** Without `strictNullChecks`, `undefined` passes for a string and is not taken out by `Exclude`. */
export type Defined<Trait> = [Trait] extends [undefined] ? never : Exclude<Trait, undefined>;

/** The `ValueType` and `Role` in a built-in rule's definition. */
export type Traits<Name> = Name extends keyof BuiltIn
  ? BuiltIn[Name] extends RuleDefinition<infer Type, infer Role>
    ? Defined<Type> | Defined<Role>
    : never
  : never;
