import type { Check } from '../definitions/check';
import type { Definition, ParsedRule } from '../definitions/definition';
import type { UnknownKeys } from '../definitions/options';
import type { Failure } from '../messages/failure';
import type { Template } from '../paths/template';
import type { Container } from '../values/containers';
import type { Tidying } from '../values/tidy';
import type { CompiledRule } from './compiled-rule';
import type { FastPath } from './fast-path';
import type { Run } from './run';

/** A choice between versions of a field, each built when it is first taken. */
export interface Branch {
  /** Stands for the choice in errors and contexts. */
  readonly rule: CompiledRule;
  readonly sideCount: number;
  /** For a union: the field whose value makes the choice, and the side for each value. Any other takes the last. */
  readonly tag?: { readonly template: Template; readonly sides: ReadonlyMap<unknown, number> } | undefined;
  choose(run: Run): number;
  /** `undefined` where that side declares nothing. */
  take(side: number): Field | undefined;
}

export function byKeyOf(fields: readonly Field[]): ReadonlyMap<string, Field> {
  return new Map(fields.map((field) => [field.key, field]));
}

/** What a field with child rules knows of them. */
export interface Children {
  readonly named: readonly Field[];
  /** The field for `*`. */
  readonly each: Field | undefined;
  readonly byKey: ReadonlyMap<string, Field>;
  /** The children to check when the value is not there: all but those of nested schemas. */
  readonly whenAbsent: readonly Field[];
  /** Whether a missing key skips even those, as after `partial()`. */
  readonly areOptional: boolean;
  /** Whether all come from `sometimes()`, so that the field has none where no condition holds. */
  readonly areTentative: boolean;
  /** For such children: whether any of them applies to the value. */
  readonly applyTo: ((field: Field, value: unknown, run: Run) => boolean) | undefined;
  readonly unknownKeys: UnknownKeys;
  /** Keeps or rejects the keys that no rule names. It is there unless they are stripped. */
  readonly handleUnknownKeys: ((field: Field, container: Container, output: Container, run: Run) => void) | undefined;
  /** Stands for the failure of a key that is rejected. */
  readonly unknownKeyRule?: CompiledRule;
  /** Whether an array stays an array in the output, which it cannot if a child has a name. */
  readonly keepsArray: boolean;
  /** Whether `parse` promises an array. */
  readonly promisesArray: boolean;
  /** The children to walk ahead of time, where rows are modified and also compared with one another. */
  readonly lookAhead?: Children | undefined;
}

/** What `anyOf` or a called schema made of a value that passed. */
export interface Match {
  /** The value as it was prepared and modified there. */
  readonly value: unknown;
  /** Joins its output with that of the other rules for the value. */
  combine(output: unknown): unknown;
}

/** A rule that checks its value by other rules: `anyOf` and `lazy`. A bundle has the code only if it uses them. */
export interface Subschema {
  /** The options, or the root of the schema that is called. */
  fields(): readonly Field[];
  /** A called schema is part of its field: it reports its own errors, and runs after the field's other rules. */
  readonly isCalled: boolean;
  visit(holder: Field, value: unknown, run: Run): Match | Failure | undefined;
  prepare?(value: unknown, run: Run): unknown;
  /** The run in which a called schema checks the value. */
  enter?(value: unknown, run: Run): Run | undefined;
  /** The same with each of its fields passed through `change`. */
  map(change: (field: Field) => Field): Subschema;
}

export type FieldRule = CompiledRule & {
  subschema?: Subschema | undefined;
  /** Names the rule's `modifyValue` in a run's memo, as the rule itself names its answer. */
  modification?: object | undefined;
};

/** Checks a value and its children, and returns its output: `undefined` leaves it out. */
export type Visit = (field: Field, value: unknown, run: Run, isListRow: boolean) => unknown;

/** The steps of the general walk that differ where values may be modified. */
export interface ModifyingWalk {
  runRules(field: Field, value: unknown, run: Run, stages: number, matches: Match[]): unknown;
  visitChildren(field: Field, children: Children, container: Container, run: Run, hasPassed: boolean): unknown;
}

/** A change to a value that is made before any checking starts. */
export interface Preparer {
  /** The pass that makes it: one more than that of each condition that it depends on. */
  readonly level: number;
  /** Absent for the tidying options. */
  readonly rule?: FieldRule | undefined;
  readonly tidying?: Tidying | undefined;
  /** Whether it belongs to a schema that begins at this field, and so applies to a modified value too. */
  readonly isInner: boolean;
  apply(value: unknown, run: Run): unknown;
}

/** For input whose keys are not those of the rules, as with a data object's `wireCase`. A definition may bring one. */
export interface Renaming {
  /** The root with its fields also under the keys of the input, to guide the reading of a form. */
  inputRoot(root: Field): Field;
  /** The key of the field that a key of the input leads to. */
  fieldKey(root: Field, key: string): string;
  /** The failure under the key that the input has. */
  underInputKey(failure: Failure): Failure;
}

/** What is known of a field and all below it. */
export interface Summary {
  /** The compiler's extensions that its rules have brought. */
  extensions: NonNullable<Definition['extensions']>;
  renaming: Renaming | undefined;
  /** A rule that is known to be async. */
  asyncRule: CompiledRule | undefined;
  /** Whether any of users' code may answer with a promise. */
  asks: boolean;
  /** Whether a rule may put another value in the place of the one that it was given. */
  modifies: boolean;
  /** The level of the last preparer, or -1 if there is none. */
  lastLevel: number;
  /** Applies the preparers to all the data. It is there if there are any. */
  prepare: ((root: Field, run: Run) => unknown) | undefined;
}

/** The failures that the engine reports by itself. */
export type EngineRule = 'array' | 'list' | 'lossless';

/** How a field's rules, taken together, treat a value that is not there. */
export interface Presence {
  readonly nullable: boolean;
  readonly sometimes: boolean;
  /** Whether a key of the rules names the field itself, if only with an empty list, and not just its children. */
  readonly isDeclared: boolean;
  /** Whether the output's type promises the key, so that a blank cannot be left out. */
  readonly promised: boolean;
  /** A parent that only its children's keys declare takes `null` for absent. */
  readonly nullIsAbsent: boolean;
}

/** Ways round the general walk, for values that are sure to pass. */
export interface Shortcuts {
  /** In place of the general walk. Mostly it tries the ways below first. */
  readonly visitQuickly: Visit | undefined;
  /** One for each kind of value that the field is likely to get, the likeliest first. */
  readonly fastPaths: readonly FastPath[];
  /** The first fast path, where a value within its limits is its own output and needs nothing more. */
  readonly plainPath: FastPath | undefined;
  /** The named children, where any object passes the field's own rules and needs nothing but to have them checked. */
  readonly plainMembers: readonly Field[] | undefined;
}

export const NO_SHORTCUTS: Shortcuts = {
  visitQuickly: undefined,
  fastPaths: [],
  plainPath: undefined,
  plainMembers: undefined,
};

/** A node of the plan: one key, or one `*`, with all the rules that apply there. */
export interface Field extends Presence, Shortcuts {
  readonly key: string;
  /** Whether the key names a member of `Object.prototype`, and so needs care to read and write. */
  readonly isReserved: boolean;
  readonly template: Template;
  /** Where there is one, the other members describe all sides together, and only the side taken is run. */
  readonly branch: Branch | undefined;
  /** All its own rules, as written. */
  readonly rules: readonly FieldRule[];
  /** Those that judge the value, in the order in which they run. */
  readonly steps: readonly FieldRule[];
  readonly bail: boolean;
  readonly shape: 'list' | 'object' | 'array' | undefined;
  readonly children: Children | undefined;
  /** The rule whose `convert` applies in `parse`. */
  readonly converter: Check | undefined;
  readonly finishers: readonly CompiledRule[];
  /** In place of the general walk, for a field that has finishers. */
  readonly visitAndFinish: Visit | undefined;
  /** It is there where the value, or one below it, may be modified. */
  readonly modifyingWalk: ModifyingWalk | undefined;
  /** Gives a `FileList` the form that the rules want, if the validator reads forms. */
  readonly readFileList: ((field: Field, files: FileList, run: Run) => unknown) | undefined;
  readonly preparers: readonly Preparer[];
  /** The field with its unchecked rules as well, where `pick` or `validateOnly` left some out. */
  readonly preparedAs?: Field | undefined;
  readonly summary: Summary;
  /** `undefined` where such a failure is not to be reported. */
  engineRule(name: EngineRule): CompiledRule | undefined;
}

/** The version of a field that its conditions choose, or `undefined` if that declares nothing. */
export function resolveBranches(field: Field | undefined, run: Run): Field | undefined {
  let chosen = field;
  while (chosen?.branch) chosen = chosen.branch.take(chosen.branch.choose(run));
  return chosen;
}

/** The field that applies to a key: the one of that name, the one for `*`, or else one of a subschema. */
export function childOf(field: Field | undefined, key: string, seen?: Set<Field>): Field | undefined {
  const child = field?.children?.byKey.get(key) ?? field?.children?.each;
  if (child || !field?.summary.modifies || seen?.has(field)) return child;
  const visited = (seen ?? new Set<Field>()).add(field);
  for (const inner of field.steps.flatMap(({ subschema }) => subschema?.fields() ?? [])) {
    const found = childOf(inner, key, visited);
    if (found) return found;
  }
  return undefined;
}

export function childrenOf({ children }: Pick<Field, 'children'>): readonly Field[] {
  return children?.each ? [...children.named, children.each] : (children?.named ?? []);
}

/** The options of a field's `anyOf`. A called schema is not looked into, since it may not be there yet. */
export function optionsOf({ steps }: Pick<Field, 'steps'>): readonly Field[] {
  return steps.flatMap(({ subschema }) => (subschema && !subschema.isCalled ? subschema.fields() : []));
}

/** The rules that judge a field's value. */
export function rulesOf(field: Field | undefined): ParsedRule[] {
  return field?.steps.map(({ parsed }) => parsed) ?? [];
}

/** Each version of a field that its outermost condition may choose. */
export function sidesOf({ branch }: Field): (Field | undefined)[] {
  return Array.from({ length: branch?.sideCount ?? 0 }, (_, side) => branch?.take(side));
}

/** The key of the value's own member that picks an option of the field's union. */
export function ownTagOf({ branch, template }: Field): string | undefined {
  const at = branch?.tag?.template;
  if (at?.length !== template.length + 1 || template.some((part, depth) => part !== at[depth])) return undefined;
  const key = at.at(-1);
  return typeof key === 'string' ? key : undefined;
}

export const mayChangeValue = ({ summary }: Field): boolean => summary.modifies || summary.lastLevel >= 0;
