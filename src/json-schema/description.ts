import type { CompiledRule } from '../engine/compiled-rule';
import type { Children, Field } from '../engine/field';
import type { JsonSchema, Verdict } from './logic';
import type { JsonType, Verdicts } from './verdicts';

/** The data that a schema takes, or the data that `parse` gives. */
export type Side = 'input' | 'output';

/** All that JSON Schema can say of a field. */
export interface Description {
  readonly verdicts: Verdicts;
  /** What the field's rules ask of its parent. */
  readonly onParent: Verdicts;
  /** Keywords that check nothing, such as `default`. */
  readonly notes: JsonSchema;
}

/** Where a field stands. */
export interface Place {
  /** For a named key of an object: the children of that object. */
  readonly siblings?: Children;
  /** For a row of a list: whether the field stands for all the rows. */
  readonly row?: 'every' | 'some';
  /** Whether a rule set around the field turns `''` into `null`. */
  readonly emptyToNull?: boolean;
  /** For an option of `anyOf`: the types that the rules beside it declare. */
  readonly types?: readonly JsonType[];
}

/** One export under way. */
export interface Exporter {
  readonly side: Side;
  describe(field: Field, place: Place): Description;
  /** Whether the target has the keywords. */
  canSay(verdict: Verdict): boolean;
  leaveOut(rule: CompiledRule): void;
  /** Leaves out the rules of a field and of all below it. */
  leaveOutAll(field: Field): void;
}
