import type { Resolve } from './names';
import type { RulesAfterPattern } from './pattern-end';

/** `[the start of its pattern]`, if the rule has one. */
type PatternIn<Rule> = Rule extends `${infer Name}:${infer Parameters}`
  ? Resolve<Name> extends 'regex' | 'not_regex'
    ? [Parameters]
    : Resolve<Name> extends 'not'
      ? PatternIn<Parameters>
      : false
  : false;

/** The rules of a pipe string, as a union. A pattern is cut short at its first pipe. */
export type SplitRules<Text, Found = never> = Text extends `${infer Rule}|${infer Rest}`
  ? SplitRules<
      PatternIn<Rule> extends [infer Start extends string] ? RulesAfterPattern<`${Start}|${Rest}`> : Rest,
      Found | Rule
    >
  : Found | Text;

/** A string in a list is one rule, unless a pipe comes before any colon. */
export type SplitListedRules<Text> = Text extends `${infer Name}:${string}`
  ? Name extends `${string}|${string}`
    ? SplitRules<Text>
    : Text
  : SplitRules<Text>;
