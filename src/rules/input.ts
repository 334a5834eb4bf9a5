import type { RuleCheck, RuleDefinition } from './definition';
import type { RuleReader } from './reader';
import type { Rule } from './rule';
import type { Item } from './rule-set';

export const EXPAND: unique symbol = Symbol.for('rulepipe.expand');

/** A builder, a `Schema` or a data object class: anything that stands for rules. It never changes what it gives. */
export interface Expandable {
  [EXPAND](reader: RuleReader): readonly Item[];
}

/** A rule's name and its parameters, taken exactly as written. */
export type RuleTuple = readonly [name: string, ...parameters: (string | number | boolean | null)[]];

export type RuleObject = RegExp | RuleCheck | Rule | RuleDefinition | Expandable;

/** The rules of one field. */
export type FieldRules = string | RuleObject | readonly (string | RuleTuple | RuleObject)[];

/** Rules by dotted or wildcard path. */
export type Rules = Readonly<Record<string, FieldRules>>;
