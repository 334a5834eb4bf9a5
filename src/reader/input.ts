import type { DeclaredRule, RuleSet } from '../compiler/rule-set';
import type { Role, RuleDefinition, ValueType } from '../definitions/definition';
import { DEFINITION } from '../definitions/definition';
import type { RuleCheck } from '../rules/custom';
import type { Rule } from '../rules/rule';
import { isRecord } from '../values/containers';

/** Reads the rules that a builder was given. */
export interface Reader {
  readField(rules: unknown): DeclaredRule[];
  readRuleSet(rules: unknown): RuleSet;
}

export const EXPAND: unique symbol = Symbol.for('rulepipe.expand');

export const RECIPE: unique symbol = Symbol.for('rulepipe.recipe');

/** A builder, a `Schema` or a data object class: anything that stands for rules. It never changes what it gives. */
export interface Expandable<Input = unknown, Output = Input> {
  [EXPAND](reader: Reader): readonly DeclaredRule[];
  /** What it was made from, so that the plan cache knows a new builder for an old one. */
  readonly [RECIPE]?: readonly unknown[];
  /**
   * For the compiler alone: the field's type in `validated()` and in `parse`.
   * On a class, the output `'instance'` stands for an instance of the class that is named in the rules.
   */
  readonly '~types'?: { input: Input; output: Output };
}

/** What a builder can tell the compiler about its field. */
export type Meaning =
  | ValueType
  | Role
  | { is: unknown } // The values have this type.
  | { oneOf: unknown; strict: boolean } // The values match these members.
  | { either: unknown } // One of these sets of field rules applies.
  | { anyOf: unknown } // One of these options gives the value.
  | { nested: unknown } // This schema gives the value.
  | { tag: string; options: unknown }; // The value's own key picks the option that gives it.

/** What the members of `rule` return. `Says` is a union of `Meaning`s. */
export interface Builder<Says = Meaning> extends Expandable {
  /** For the compiler alone. */
  readonly '~meaning'?: Says;
}

/** A rule's name and its parameters, taken exactly as written. */
export type RuleTuple = readonly (string | number | boolean | null)[];

export type RuleObject = RegExp | RuleCheck | Rule | RuleDefinition | Expandable;

/** The rules of one field. */
export type FieldRules = string | RuleObject | readonly (string | RuleTuple | RuleObject | null | undefined | false)[];

/** Whether it is a rule, and not an object of rules by key. */
export function isRuleObject(rules: unknown): boolean {
  const isObject = isRecord(rules) || typeof rules === 'function';
  return isObject && (EXPAND in rules || DEFINITION in rules);
}

/** Rules by dotted or wildcard path. */
export type Rules = Readonly<Record<string, FieldRules>>;
