import type { Kind, Test } from '../rules/binding';
import type { Check } from '../rules/check';
import type { Context } from '../rules/context';
import type { RuleUse, UnknownKeys } from '../rules/rule-set';
import type { Tidying } from '../values/tidy';

/** When a rule runs. They are bits, so that a set of them is one number. */
export const Stage = { ordinary: 1, implicit: 2, exclusion: 4 } as const;

/** A check, with what the engines ask of it at every value. */
export interface Step {
  readonly check: Check;
  readonly stage: number;
  readonly test: Test | undefined;
  /** For `anyOf`: the field as each option describes it. */
  readonly alternatives: readonly Field[] | undefined;
}

/** All of a field's guards for one kind of value, merged. A value that keeps to a lane passes every rule. */
export interface Lane {
  readonly kind: Kind;
  min: number;
  max: number;
  integer: boolean;
  filled: boolean;
  oneOf: ReadonlySet<string> | undefined;
  pattern: RegExp | undefined;
  /** The rules that have no guard for this kind. */
  readonly unguarded: Step[];
}

/** A choice between two versions of a field, each built when it is first taken. */
export interface Branch {
  readonly check: Check;
  readonly condition: (context: Context) => boolean;
  take(holds: boolean): Field | undefined;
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
  readonly unknownKeys: UnknownKeys;
  /** Whether a rule reads this key without its being declared. */
  claims(key: string): boolean;
  /** Whether an array stays an array in the output, which it cannot if a child has a name. */
  readonly keepsArray: boolean;
  /** Whether `parse` promises an array. */
  readonly promisesArray: boolean;
}

/** The failures that the engines report by themselves. */
export type Complaint = 'array' | 'list' | 'lossless' | 'unknown_key';

/** A node of the plan: one key, or one `*`, with all the rules that apply there. */
export interface Field {
  readonly key: string;
  /** Whether the key names a member of `Object.prototype`, and so needs care to read and write. */
  readonly isReserved: boolean;
  readonly depth: number;
  /** Where there is one, the other members describe both sides together, and only the side taken is run. */
  readonly branch: Branch | undefined;
  readonly steps: readonly Step[];
  readonly lanes: readonly Lane[];
  /** The first lane, where a value within its limits is its own output and needs nothing more. */
  readonly plainLane: Lane | undefined;
  /** The named children, where any object passes the field's own rules and needs nothing but to have them checked. */
  readonly plainMembers: readonly Field[] | undefined;
  readonly bail: boolean;
  readonly nullable: boolean;
  readonly sometimes: boolean;
  /** Whether the output's type promises the key, so that a blank cannot be left out. */
  readonly promised: boolean;
  readonly shape: 'list' | 'object' | 'array' | undefined;
  readonly children: Children | undefined;
  /** What `parse` does to a passing value. */
  readonly convert: ((value: unknown) => unknown) | undefined;
  /** The kind of value that `convert` leaves as it is. */
  readonly keeps: Kind | undefined;
  readonly finishers: readonly Check[];
  /** Rules that act before any checking starts. */
  readonly preparers: readonly Check[];
  readonly tidying: Tidying | undefined;
  /** Whether a rule set begins here, so that `tidying` has not yet been applied. */
  readonly startsTidying: boolean;
  /** Whether this field or one below it has anything to prepare. */
  readonly prepares: boolean;
  /** The number of fields and steps from here down, as a measure of the memory that they take. */
  readonly size: number;
  /** The most fields with a branch on any way down from here, this one included. */
  readonly branchLevels: number;
  /** A rule at or below this field that is known to be async. */
  readonly asyncCheck: Check | undefined;
  complaint(name: Complaint): Check;
}

/** The field that applies to a key: the one of that name, or else the one for `*`. */
export function childOf(field: Field | undefined, key: string): Field | undefined {
  return field?.children?.byKey.get(key) ?? field?.children?.each;
}

export function rulesOf(field: Field | undefined): RuleUse[] {
  return field?.steps.map(({ check }) => check.use) ?? [];
}
