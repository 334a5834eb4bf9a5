import type { Plan } from '../compiler/plan';
import { isContainer, type Keyed, rowKeys } from '../values/containers';

/** For an input of more values, generating code costs less than it saves on that input alone. */
const MANY_VALUES = 10_000;

const generated = new WeakSet<Plan>();

function hasManyValues(data: unknown): boolean {
  const waiting = [data];
  for (let count = 0; waiting.length > 0; ) {
    const value = waiting.pop();
    if (!isContainer(value)) continue;
    for (const key of rowKeys(value)) {
      if (++count > MANY_VALUES) return true;
      waiting.push((value as Keyed)[key]);
    }
  }
  return false;
}

/** A class's rules get generated code once they have recurred often. A large input does not wait for that. */
export function generateIfLarge(plan: Plan, data: unknown): Plan {
  if (!generated.has(plan) && hasManyValues(data)) generated.add(plan.generate());
  return plan;
}
