import type { ParameterSyntax } from '../parser/rule-string';
import type { Check, English } from './check';
import type { RuleContext } from './context';
import type { Environment } from './environment';
import type { Site } from './site';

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

/** What may be said of any rule, a user's or a built-in one. */
export interface RuleTraits<Names extends readonly string[]> {
  /** The name that errors carry when the rule is used without being registered. */
  readonly name?: string;
  /** Names, which are also placeholders. `max?` is optional, `...values` is one or more, `...values?` any number. */
  readonly parameters?: Names;
  /** Used unless your messages or the chosen language have one for the rule. */
  readonly message?: string;
  /** Runs on absent and blank values too, and a failure ends the field. */
  readonly implicit?: boolean;
  /** Marks a check that returns a promise without being an `async` function. */
  readonly async?: boolean;
  /** Replaces the value for this rule, the later ones, the field's children and the output. */
  modifyValue?(value: unknown, context: RuleContext): unknown;
  /** Called for each value before any rule runs. */
  beforeValidate?(context: RuleContext): void;
  /** What the rule adds to an exported JSON Schema. */
  jsonSchema?(parameters: RuleParameters<Names>): Record<string, unknown>;
}

/** The one form in which the compiler knows a rule, however it was written. */
export interface Definition<
  Names extends readonly string[] = readonly string[],
  Type = ValueType | undefined,
  RuleRole = Role | undefined,
> extends RuleTraits<Names> {
  readonly type?: Type;
  readonly role?: RuleRole;
  readonly syntax?: ParameterSyntax;
  /** Where the parameter is another rule: gives this one with that read. `nesting` counts the rules around it. */
  withInner?(rule: ParsedRule, reader: InnerReader, nesting: number): ParsedRule;
  /** The last resort for its message. */
  readonly english?: English | undefined;
  readonly isBuiltIn?: boolean;
  /** Other names for a built-in rule, each with any parameter that it implies, as in `zip:US`. */
  readonly spellings?: readonly string[];
  /** Whether its `capture` gives an exception, which becomes the `cause` of a `ValidationError`. */
  readonly capturesCause?: boolean;
  /** Whether its `finish` is a user's `convert`. */
  readonly converts?: boolean;
  /** What the compiler needs for this rule beyond its core. A check with `prepare` or `finish` needs one. */
  readonly extensions?: readonly ((field: never, source: never) => void)[];
  /** Reads the parameters. What it throws is reported as a bad parameter. */
  compile?(parameters: RuleParameters<Names>, field: FieldSetup): Check;
}

/** A rule as a field names it: looked up, with its parameters still text. */
export interface ParsedRule {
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
  readonly inner?: ParsedRule;
}

/** Reads a rule that is another's parameter. */
export interface InnerReader {
  /** The field being read. */
  readonly key: string;
  readText(text: string, nesting: number): ParsedRule;
  readTuple(tuple: readonly unknown[]): ParsedRule;
}

/** What a rule may learn of its field while it is compiled. */
export interface FieldSetup {
  /** The rule itself. */
  readonly parsed: ParsedRule;
  readonly site: Site;
  /** All the field's rules. */
  readonly rules: readonly ParsedRule[];
  readonly environment: Environment;
  /** Compiles another rule for the same field. */
  compile(rule: ParsedRule, rules?: readonly ParsedRule[]): { check: Check; isAsync: boolean; isImplicit: boolean };
}

export const DEFINITION: unique symbol = Symbol.for('rulepipe.definition');

/** A built-in rule, or what `defineRule` returns: register it, or put it in a field's list of rules. */
export interface RuleDefinition<Type = ValueType | undefined, RuleRole = Role | undefined, Name = string> {
  readonly [DEFINITION]: Definition<readonly string[], Type, RuleRole> & { readonly name?: Name };
}

/** The definition of a `Rule` instance, a `defineRule` result or a built-in rule. */
export function definitionOf(rule: unknown): Definition | undefined {
  return (rule as RuleDefinition | undefined)?.[DEFINITION];
}

type WithoutParameter<Spelling> = Spelling extends `${infer Name}:${string}` ? Name : Spelling;

/** `names` is the name that errors carry, or a list of that and the rule's other spellings. */
export function builtIn<
  const Name extends string,
  const Names extends readonly string[] = [],
  Type extends ValueType | undefined = undefined,
  RuleRole extends Role | undefined = undefined,
>(
  names: Name | readonly Name[],
  english: English | undefined,
  definition: Definition<Names, Type, RuleRole>,
): RuleDefinition<Type, RuleRole, WithoutParameter<Name>> {
  const [name, ...spellings] = [names].flat();
  const named: Definition<Names, Type, RuleRole> = { ...definition, name, spellings, english, isBuiltIn: true };
  return { [DEFINITION]: named as never };
}

export function parsedRule(
  name: string,
  definition: Definition,
  parameters: readonly string[] = [],
  origin?: ParsedRule['origin'],
  spelling = name,
): ParsedRule {
  return { kind: 'rule', definition, name, spelling, parameters, origin };
}

export function formatRule({ spelling, parameters }: Pick<ParsedRule, 'spelling' | 'parameters'>): string {
  return parameters.length > 0 ? `${spelling}:${parameters.join(',')}` : spelling;
}
