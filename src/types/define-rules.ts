import type { FieldRules, Rules } from '../compiler/input';
import type { Facts, MemberFacts } from './facts';

/** The unknown names among some facts, those inside `when` and `anyOf` too. */
type Misspelt<Found> = Found extends { misspelt: infer Name extends string }
  ? Name
  : Found extends { either: infer Option } | { anyOf: infer Option }
    ? Option extends FieldRules
      ? Misspelt<MemberFacts<Option>>
      : Misspelt<MemberFacts<Option[keyof Option]>>
    : never;

type Complaint<Name> = `There is no rule '${Name & string}'. Correct it, or declare it in CustomRules.`;

/** A field with a misspelt rule must be a sentence, so that the compiler's error shows that sentence. */
type Checked<Given> = {
  [Key in keyof Given]: [Misspelt<Facts<Given[Key]>>] extends [never]
    ? unknown
    : Complaint<Misspelt<Facts<Given[Key]>>>;
};

/** Returns its argument with its literal types, and marks a misspelt rule in the editor. */
export function defineRules<const Given extends Rules & Checked<Given>>(rules: Given): Given {
  return rules;
}
