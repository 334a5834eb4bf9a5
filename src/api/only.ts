import { Plan } from '../compiler/plan';
import { narrow } from '../engine/narrow';
import type { RunOptions } from '../engine/run';
import { parsePattern } from '../paths/path';
import { fieldKeysOf } from './field-keys';

/** A `Validation`, as far as it is needed here. */
interface Replannable {
  replan(change: (plan: Plan) => Plan, options?: RunOptions): this;
}

/** Makes a validation check these keys and their children alone, with the verdicts that all its rules give them. */
export function checkOnly<Checked extends Replannable>(validation: Checked, keys: string | readonly string[]): Checked {
  const only = [keys].flat();
  const narrowed = ({ ruleSet, root }: Plan): Plan => {
    const names = new Set(only.flatMap((key) => fieldKeysOf(root, key)));
    const wanted = [...names].map((key) => (key === '' ? [] : parsePattern(key)));
    return new Plan(ruleSet, narrow(root, wanted));
  };
  return validation.replan(narrowed, { only });
}
