import type { Rules } from '../reader/input';
import type { CheckedRules } from './checked';

/** Returns its argument with its literal types, and marks a misspelt rule in the editor. */
export function defineRules<const Given extends Rules>(rules: CheckedRules<Given>): Given {
  return rules as Given;
}
