import type { Pattern } from '../paths/path';
import type { Context } from './context';
import type { Definition } from './definition';
import type { Environment } from './environment';

/** A rule as a field uses it: looked up, with its parameters still text. */
export interface RuleUse {
  readonly kind: 'rule';
  readonly definition: Definition;
  /** The name that errors carry. */
  readonly name: string;
  /** The name as it was written. */
  readonly spelling: string;
  readonly parameters: readonly string[];
  /** Where the name was found. A builder, a function or a pattern in a list has no name to find. */
  readonly origin: 'built-in' | 'registered' | undefined;
  /** The rule that is this one's parameter. */
  readonly inner?: RuleUse;
}

export interface Conditional {
  readonly kind: 'conditional';
  readonly condition: (context: Context) => boolean;
  readonly whenTrue: readonly Item[];
  /** With `undefined`, the field counts as not declared here. */
  readonly whenFalse: readonly Item[] | undefined;
}

export interface Alternatives {
  readonly kind: 'alternatives';
  readonly options: readonly (readonly Item[])[];
}

export interface Nested {
  readonly kind: 'nested';
  readonly ruleSet: RuleSet;
}

export type Item = RuleUse | Conditional | Alternatives | Nested;

export interface Declaration {
  /** Empty for rules on the value that the rule set describes. */
  readonly pattern: Pattern;
  readonly items: readonly Item[];
}

export type UnknownKeys = 'strip' | 'reject' | 'keep';

/** Texts by field or rule, with dotted keys or nested. */
export interface Messages {
  readonly [key: string]: string | Messages;
}

export interface RuleSetOptions {
  /** Messages by `field.rule`, `field` or `rule`. */
  messages?: Messages | undefined;
  /** Names for fields in messages. */
  aliases?: Messages | undefined;
  /** What becomes of keys that no rule names. Default `'strip'`. */
  unknownKeys?: UnknownKeys | undefined;
  /** Stops after the first field that fails. */
  stopOnFirstFailure?: boolean | undefined;
  /** Trims all text first, but for passwords. */
  trimStrings?: boolean | undefined;
  /** Turns `''` into `null` first. */
  emptyToNull?: boolean | undefined;
}

/** Rules that have been read. Nothing in it changes, so it can be nested and shared. */
export interface RuleSet {
  readonly declarations: readonly Declaration[];
  readonly options: Readonly<RuleSetOptions>;
  readonly environment: Environment;
}

/** A rule set applied to the value at some depth of the data. */
export interface Mount {
  readonly ruleSet: RuleSet;
  readonly depth: number;
}

export function useRule(
  name: string,
  definition: Definition,
  parameters: readonly string[] = [],
  origin?: RuleUse['origin'],
  spelling = name,
): RuleUse {
  return { kind: 'rule', definition, name, spelling, parameters, origin };
}

export function isRuleUse(item: Item): item is RuleUse {
  return item.kind === 'rule';
}

export function formatRule({ spelling, parameters }: Pick<RuleUse, 'spelling' | 'parameters'>): string {
  return parameters.length > 0 ? `${spelling}:${parameters.join(',')}` : spelling;
}
