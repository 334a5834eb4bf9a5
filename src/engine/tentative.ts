import { isContainer, readKey, rowKeys } from '../values/containers';
import type { Children, Field } from './field';
import { resolveBranches } from './field';
import { activeChildren } from './interpreter';
import { rowKey } from './rows';
import type { Run } from './run';

/** Whether a field's rules say anything of this value. Those from `sometimes()` do only where their condition holds. */
export function declares(declared: Field | undefined, value: unknown, run: Run): boolean {
  const field = resolveBranches(declared, run);
  return field !== undefined && (field.isDeclared || activeChildren(field, value, run) !== undefined);
}

/** Whether any child of a field says anything of its part of the value. */
export function anyChildApplies(field: Field, value: unknown, run: Run): boolean {
  const children = field.children as Children;
  if (children.named.some((child) => declares(child, readKey(value, child.key), run))) return true;
  for (const key of children.each && isContainer(value) ? rowKeys(value) : []) {
    run.keys[field.template.length] = rowKey(key, children, run);
    if (declares(children.each, readKey(value, key), run)) return true;
  }
  return false;
}
