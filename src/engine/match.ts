import type { Keyed } from '../values/containers';
import { copyContainer, isContainer, isPlainObject, readKey, writeKey } from '../values/containers';
import { knowing } from './companions';
import type { Field, Match } from './field';
import { resolveBranches } from './field';
import { replace } from './overlay';
import { closeUp, rowKey } from './rows';
import type { Run } from './run';
import { declares } from './tentative';

/** Moves the run to a key of the field's value, and gives the field that checked it there. */
function enter(field: Field | undefined, container: unknown, key: string, run: Run): Field | undefined {
  if (!field?.children) return undefined;
  run.keys[field.template.length] = Array.isArray(container) ? +key : rowKey(key, field.children, run);
  return resolveBranches(field.children.byKey.get(key) ?? field.children.each, run);
}

/**
 * Joins two outputs for one value. Each side has left out the keys that it does not declare, and may have
 * converted a value that the other left as it was. `theirs` is the output of `field`.
 */
function merge(ours: unknown, theirs: unknown, value: unknown, field: Field | undefined, run: Run): unknown {
  if (Object.is(theirs, value)) return ours;
  if (Object.is(ours, value) || !isContainer(ours) || !isContainer(theirs)) return theirs;
  const { withGaps } = run.notes;
  const left = (withGaps.get(ours) ?? ours) as Keyed;
  const right = (withGaps.get(theirs) ?? theirs) as Keyed;
  // An instance, as of a data object, must stay one. It is new, so it may be written to.
  const merged = isPlainObject(left) || Array.isArray(left) ? (copyContainer(left) as Keyed) : left;
  for (const key of Object.keys(left)) {
    if (readKey(right, key) !== undefined) continue;
    const child = enter(field, value, key, run);
    const given = readKey(value, key);
    // A key that is declared and has no output was excluded, or was a blank that may not pass.
    if (declares(child, given, run) && !(given === null && child?.nullIsAbsent)) delete merged[key];
  }
  for (const key of Object.keys(right)) {
    const own = readKey(left, key);
    const other = readKey(right, key);
    if (other === undefined || Object.is(other, own)) continue;
    const child = enter(field, value, key, run);
    writeKey(merged, key, own === undefined ? other : merge(own, other, readKey(value, key), child, run));
  }
  if (!Array.isArray(merged) && (left !== ours || right !== theirs)) return closeUp(merged, run);
  return Array.isArray(merged) && Object.keys(merged).length < merged.length ? run.closeGaps(merged) : merged;
}

/** Lets the holder's later rules and its children go on with the value and the keys of a subschema that passed. */
export function matchOf(
  holder: Field,
  field: Field,
  before: unknown,
  value: unknown,
  output: unknown,
  run: Run,
): Match {
  if (!Object.is(value, before)) replace(run, holder.template, value);
  if (holder.children) run.view = knowing([field], holder.template, run);
  return { value, combine: (combined) => merge(output, combined, value, holder, run) };
}
