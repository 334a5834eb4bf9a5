import { Plan } from '../compiler/plan';
import { narrow } from '../engine/narrow';
import type { RunOptions } from '../engine/run';
import { parsePattern } from '../paths/path';

/** A `Validation`, as far as it is needed here. */
interface Replannable {
  replan(change: (plan: Plan) => Plan, options?: RunOptions): this;
}

/** Makes a validation check these keys and their children alone, with the verdicts that all its rules give them. */
export function checkOnly<Checked extends Replannable>(validation: Checked, keys: string | readonly string[]): Checked {
  const only = [keys].flat();
  // An input's name, such as `items[0][qty]` or `tags[]`, means its field too.
  const withDots = only.map((key) => key.replace(/\[([^[\]]*)\]/g, (_, inner: string) => inner && `.${inner}`));
  const names = [...new Set([...only, ...withDots])];
  const narrowed = ({ ruleSet, root }: Plan): Plan => {
    const wanted = names.map((key) =>
      key === '' ? [] : parsePattern(root.summary.renaming?.fieldKey(root, key) ?? key),
    );
    return new Plan(ruleSet, undefined, narrow(root, wanted));
  };
  return validation.replan(narrowed, { only });
}
