import type { ParameterSyntax } from '../parser/rule-string';
import type { Binding } from './binding';
import type { RuleContext } from './context';
import type { FieldSetup } from './setup';

/** `true` passes; `false` fails; a string fails with that message. */
export type RuleResult = boolean | string;
export type RuleCheck = (value: unknown, context: RuleContext) => RuleResult | PromiseLike<RuleResult>;

/** What a rule says of the values that pass it. Conversion, sizing and the inferred types all follow from this. */
export type ValueType =
  | 'string'
  | 'text' // A string, or a number taken as text.
  | 'digits' // Text that stays text even beside a number rule.
  | 'number'
  | 'boolean'
  | 'choice'
  | 'date'
  | 'file'
  | 'list'
  | 'object'
  | 'array';

/** What a rule does to its field as a whole. */
export type Role =
  | 'bail'
  | 'nullable'
  | 'sometimes'
  | 'partial' // As `sometimes`, and the children of an absent field are skipped too.
  | 'exclude' // A false test drops the field and is no failure.
  | 'required' // The key is there and is not null.
  | 'present' // The key is there.
  | 'filled' // Null fails.
  | 'default';

/** The texts given for a list of parameter names, in which `max?` is optional and `...values` takes the rest. */
export type RuleParameters<Names extends readonly string[]> = Names extends readonly [
  infer Name,
  ...infer Rest extends readonly string[],
]
  ? Name extends `...${string}`
    ? string[]
    : [Name extends `${string}?` ? string | undefined : string, ...RuleParameters<Rest>]
  : string[] extends Names
    ? string[]
    : [];

export interface RuleOptions<Names extends readonly string[] = readonly string[]> {
  /** The name that errors carry when the rule is used without being registered. */
  readonly name?: string;
  /** Names, which are also placeholders. `max?` is optional, `...values` is one or more, `...values?` any number. */
  readonly parameters?: Names;
  readonly message?: string;
  /** Runs on absent and blank values too, and a failure ends the field. */
  readonly implicit?: boolean;
  readonly async?: boolean;
  /** Reads the parameters once and returns the check. What it throws is reported as a bad parameter. */
  create(parameters: RuleParameters<Names>): RuleCheck;
  /** Replaces the value for this rule, the later ones and the output. */
  modifyValue?(value: unknown, context: RuleContext): unknown;
  /** Called for each value before any rule runs. */
  beforeValidate?(context: RuleContext): void;
  /** What the rule adds to an exported JSON Schema. */
  jsonSchema?(parameters: RuleParameters<Names>): Record<string, unknown>;
}

/** What built-in rules may say besides. */
export interface BuiltInOptions<Names extends readonly string[], Type, RuleRole>
  extends Omit<RuleOptions<Names>, 'create'> {
  readonly type?: Type;
  readonly role?: RuleRole;
  readonly syntax?: ParameterSyntax;
  create?(parameters: RuleParameters<Names>, field: FieldSetup): RuleCheck | Binding;
}

export const DEFINITION: unique symbol = Symbol.for('rulepipe.definition');

/** What `defineRule` returns: register it, or put it in a field's list of rules. */
export interface RuleDefinition<Type = ValueType | undefined, RuleRole = Role | undefined> {
  readonly [DEFINITION]: BuiltInOptions<readonly string[], Type, RuleRole>;
}

export type Definition = RuleDefinition[typeof DEFINITION];

export function defineRule<
  const Names extends readonly string[] = [],
  Type extends ValueType | undefined = undefined,
  RuleRole extends Role | undefined = undefined,
>(options: BuiltInOptions<Names, Type, RuleRole>): RuleDefinition<Type, RuleRole> {
  return { [DEFINITION]: options as unknown as RuleDefinition<Type, RuleRole>[typeof DEFINITION] };
}

/** Defines a rule that reads its parameters once and returns a predicate. */
export const defineCustomRule: <const Names extends readonly string[] = []>(
  options: RuleOptions<Names>,
) => RuleDefinition<undefined, undefined> = defineRule;
