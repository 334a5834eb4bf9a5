import type { Definition, ParsedRule } from '../definitions/definition';
import type { Environment } from '../definitions/environment';
import type { RuleSetOptions } from '../definitions/options';
import type { Site } from '../definitions/site';
import type { CompiledRule } from '../engine/compiled-rule';
import type { Context } from '../engine/context';
import type { Field, Subschema } from '../engine/field';
import type { FormRows, Mode, Run } from '../engine/run';
import type { Pattern } from '../paths/path';
import type { Template } from '../paths/template';

type Extensions = NonNullable<Definition['extensions']>;

/** Compiles a rule set in which rules may hold other rules. A builder brings it, so that a bundle may lack it. */
export type Compose = (ruleSet: RuleSet, isTidied?: boolean) => Field;

/** Rules of which only one side applies to a value, as in `rule.when` and `rule.union`. */
export interface Conditional {
  readonly kind: 'conditional';
  /** With `undefined`, the field counts as not declared here. */
  readonly sides: readonly (readonly DeclaredRule[] | undefined)[];
  /** Users' code, which takes the first side where it holds and else the second. */
  readonly condition?: (context: Context) => boolean;
  /** In place of a condition: a field whose value names the side. Any other value takes the last. */
  readonly tag?: { locate(site: Site): Template; readonly values: readonly string[] };
  /** What stands for it after these rules of its list, if that is not itself. */
  after?(earlier: readonly DeclaredRule[]): DeclaredRule | undefined;
  readonly compose: Compose;
}

export interface Nested {
  readonly kind: 'nested';
  readonly ruleSet: RuleSet;
}

/** `rule.anyOf` or `rule.lazy`. It compiles itself, so that the compiler need not import it. */
export interface Composite {
  readonly kind: 'composite';
  /** The rule that its own failures carry. */
  readonly rule: ParsedRule;
  readonly compose: Compose;
  /** `build` makes a field at the same place from other rules. */
  compile(rule: CompiledRule, build: (rules: readonly DeclaredRule[]) => Field): Subschema;
  /** For `rule.lazy`: its schema, which may not be there until the rules are first run. */
  find?(): RuleSet;
  /** The same with each list of rules inside it passed through `change`. */
  map(change: (rules: readonly DeclaredRule[]) => readonly DeclaredRule[]): Composite;
}

/** A member of a field's list of rules, once it has been read. */
export type DeclaredRule = ParsedRule | Conditional | Nested | Composite;

/** One key of a rules object, with its rules. */
export interface Declaration {
  /** Empty for rules on the value that the rule set describes. */
  readonly pattern: Pattern;
  readonly rules: readonly DeclaredRule[];
  /** The part of the pattern that `pick` has kept, where that is not all of it. */
  readonly appliesTo?: Pattern | undefined;
}

/** The walk over the data for each mode. */
export type Walks = Record<Mode, (data: unknown, run: Run) => unknown>;

export interface Generated {
  readonly walks: Walks;
  /** Where the walks prepare the data as they read it: how to prepare all of it, should a rule ask. */
  readonly prepareLater: Run['prepareLater'];
}

/** The reading of what browsers send. */
export interface Forms extends FormRows {
  /** The nested data in a form. */
  read(form: FormData | URLSearchParams, root: Field): unknown;
  readonly readFileList: Field['readFileList'];
}

/** What the core can do without. An entry point plugs in those that it wants, and a bundle holds no others. */
export interface Parts {
  /** Walks that are faster than the interpreter, which may prepare the data as they read it. */
  generate?(root: Field, mayPrepare: boolean): Generated | undefined;
  /** Walks until every async rule has answered. It gives no promise if none had to be awaited. */
  settle?(first: Run, walk: (run: Run) => void): Run | Promise<Run>;
  readonly forms?: Forms;
  /** Extensions of the compiler for every field: for the options of that name, and for speed. */
  readonly tidying?: Extensions[number];
  readonly unknownKeys?: Extensions[number];
  readonly shortcuts?: Extensions[number];
  readonly compose?: Compose;
  /** Warns of a likely mistake in a key of the rules. */
  lintKey?(key: string): void;
}

/** Rules that have been read. Nothing in it changes, so it can be nested and shared. */
export interface RuleSet {
  readonly declarations: readonly Declaration[];
  /** Those that `pick` and `omit` left out. They check nothing, but other fields still see their types and defaults. */
  readonly background?: readonly Declaration[] | undefined;
  /** Whether it was made from a builder, and so need not describe an object. */
  readonly isValue?: boolean | undefined;
  readonly options: Readonly<RuleSetOptions>;
  readonly environment: Environment;
  readonly parts: Parts;
}

export function isParsedRule(rule: DeclaredRule): rule is ParsedRule {
  return rule.kind === 'rule';
}
