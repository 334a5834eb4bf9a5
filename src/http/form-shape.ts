import type { Plan } from '../compiler/plan';
import { childOf, type Field } from '../engine/field';
import { nestForm, parseFormName } from '../paths/form';
import { type Container, copyContainer, isContainer, readKey, rowKeys, writeKey } from '../values/containers';
import { withinFormLimits } from './answers';

// The rules decide whether a plain name in a form is a list, yet a FormRequest's rules may depend on the data.
// So a form is first nested by its names alone, and then corrected where the rules read it otherwise.

export type Form = FormData | URLSearchParams;

/** Not a name that already appends, nor one whose stray brackets make it a single key. */
const canAppend = (name: string): boolean => !name.includes('[]') && parseFormName(`${name}[]`).length > 1;

/** Nests a form with no rules to ask. A repeated name is a list, so that no value is lost. */
export function nestByNames(form: Form): unknown {
  const entries: [string, unknown][] = [...form];
  const counts = new Map<string, number>();
  for (const [name] of entries) counts.set(name, (counts.get(name) ?? 0) + 1);
  const spell = (name: string): string => (counts.get(name) !== 1 && canAppend(name) ? `${name}[]` : name);
  return withinFormLimits(() => nestForm(entries.map(([name, value]) => [spell(name), value])));
}

const shapeOf = (value: unknown): string => (Array.isArray(value) ? 'list' : isContainer(value) ? 'object' : 'value');

function correct(field: Field, byNames: unknown, byRules: unknown, prepared: unknown): unknown {
  // Where `prepare` has made the shape itself, as by splitting `a,b`, it must get the same input again.
  if (shapeOf(byNames) !== shapeOf(byRules)) return shapeOf(prepared) === shapeOf(byRules) ? byNames : byRules;
  if (!isContainer(byNames) || !field.children) return byNames;
  let copy: Container | undefined;
  for (const key of rowKeys(byNames)) {
    const child = childOf(field, String(key));
    const before = readKey(byNames, key);
    const after = child ? correct(child, before, readKey(byRules, key), readKey(prepared, key)) : before;
    if (after === before) continue;
    copy ??= copyContainer(byNames);
    writeKey(copy, key, after);
  }
  return copy ?? byNames;
}

/** What `nestByNames` gave, with each declared field in the shape of its rules. The same object if none differs. */
export function fitToRules(form: Form, plan: Plan, byNames: unknown, prepared: unknown): unknown {
  const byRules = withinFormLimits(() => plan.read(form));
  return correct(plan.root, byNames, byRules, prepared);
}
