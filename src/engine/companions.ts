// A value that a subschema checks may have other rules too. The keys that those declare are not unknown to it.

import type { Path } from '../paths/path';
import type { Template } from '../paths/template';
import { kept } from '../values/kept';
import type { Field, Subschema } from './field';
import { childOf } from './field';
import type { Run } from './run';
import type { Companions, View } from './view';
import { ViewCopy } from './view';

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

/** What `fields`, which describe the value at `depth`, have for the end of `path`. */
function descend(fields: readonly Field[], depth: number, path: Path): readonly Field[] {
  const found: Field[] = [];
  for (let field of fields as readonly (Field | undefined)[]) {
    for (let at = depth; field && at < path.length; at++) field = childOf(field, String(path[at]));
    if (field) found.push(field);
  }
  return found;
}

/** The view in which the keys that `fields` declare are not unknown. They all describe the value at `template`. */
export function knowing(fields: readonly Field[], template: Template, run: Run): View {
  if (fields.length === 0) return run.view;
  const view = new ViewCopy(run.view);
  const outer = view.companionsAt;
  view.companionsAt = (path) => [...descend(fields, template.length, path), ...(outer?.(path) ?? [])];
  return view;
}

/** The same for the run of a schema that is called at `place`. A key then costs one level, and not all above it. */
export function calledAt(place: Path, outer: Companions): Companions {
  let fields: Field[] | undefined;
  return (path) => {
    fields ??= [...new Set(outer(place) as Field[])];
    return descend(fields, 0, path);
  };
}
