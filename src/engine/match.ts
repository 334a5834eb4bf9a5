import type { Path } from '../paths/path';
import type { Template } from '../paths/template';
import type { Keyed } from '../values/containers';
import { copyContainer, isContainer, isPlainObject, readKey, writeKey } from '../values/containers';
import { kept } from '../values/kept';
import type { Field, Match, Subschema } from './field';
import { childOf, resolveBranches } from './field';
import { replace } from './overlay';
import { closeUp, rowKey } from './rows';
import type { Run } from './run';
import { declares } from './tentative';
import type { View } from './view';
import { ViewCopy } from './view';

/** Whether the children of a field at `depth`, or those of a subschema of it, declare the key at the end of `path`. */
function declaresPath(field: Field | undefined, path: Path, depth: number): boolean {
  if (!field || depth >= path.length) return field !== undefined;
  return declaresPath(childOf(field, String(path[depth])), path, depth + 1);
}

/** The view in which the keys that `fields` declare are not unknown. They all describe the value at `template`. */
export function knowing(fields: readonly Field[], template: Template, run: Run): View {
  if (fields.length === 0) return run.view;
  const view = new ViewCopy(run.view);
  const { declares: outer } = view;
  const depth = (run.caller?.depth ?? 0) + template.length;
  view.declares = (path) => fields.some((field) => declaresPath(field, path, depth)) || (outer?.(path) ?? false);
  return view;
}

const companionsByHolder = new WeakMap<Field, Map<Subschema, readonly Field[]>>();

/** The other fields that describe the value of `holder`, beside the subschema of `rule`. */
export function companionsOf(holder: Field, rule: Subschema): readonly Field[] {
  if (!holder.children && holder.steps.length === 1) return [];
  const known = kept(companionsByHolder, holder, () => new Map());
  return kept(known, rule, () => [
    ...(holder.children ? [{ ...holder, steps: [] }] : []),
    ...holder.steps.flatMap(({ subschema }) => (subschema && subschema !== rule ? subschema.fields() : [])),
  ]);
}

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
