import type { CompiledRule } from '../engine/compiled-rule';
import type { Children, Field } from '../engine/field';
import type { Descriptions } from './descriptions';
import type { JsonSchema, Verdict } from './logic';
import type { Ref } from './render';
import type { Sharing } from './subschemas';
import { ANYTHING, type JsonType, type Verdicts } from './verdicts';

/** The data that a schema takes, or the data that `parse` gives. */
export type Side = 'input' | 'output';

/** All that JSON Schema can say of a field. */
export interface FieldSchema {
  readonly verdicts: Verdicts;
  /** What the field's rules ask of its parent. */
  readonly onParent: Verdicts;
  /** Keywords that check nothing, such as `default`. */
  readonly notes: JsonSchema;
}

export const UNCHECKED: FieldSchema = { verdicts: ANYTHING, onParent: ANYTHING, notes: {} };

/** What the rules around a field tell of it. */
export interface Surroundings {
  readonly descriptions: Descriptions;
  /** For a named key of an object: the children of that object. */
  readonly siblings?: Children;
  /** For a row of a list: whether the field stands for all the rows. */
  readonly row?: 'every' | 'some';
  /** Whether a rule set around the field turns `''` into `null`. */
  readonly emptyToNull?: boolean;
  /** For an option of `anyOf` or a called schema: the types that the rules beside it declare. */
  readonly types?: readonly JsonType[];
  /** Set where other rules describe the same value, and so may declare other keys of it. */
  readonly sharing?: Sharing;
  /** For an option of a union: the values that pick it, by the key of the tag. */
  readonly tags?: ReadonlyMap<string, Verdicts>;
}

/** One export under way. */
export interface Exporter {
  readonly side: Side;
  describe(field: Field, surroundings: Surroundings): FieldSchema;
  /** The reference to a schema that `holder` calls, if it can have one. */
  refTo(root: Field, holder: Field, surroundings: Surroundings): Ref | undefined;
  /** Whether the target has the keywords. */
  canSay(verdict: Verdict): boolean;
  leaveOut(rule: CompiledRule): void;
  /** Leaves out the rules of a field and of all below it. */
  leaveOutAll(field: Field): void;
}
