import type { FieldGuide } from '../engine/form-guide';
import { type Container, isContainer, readKey, rowKeys, writeKey } from '../values/containers';
import type { Entry, Form } from './form';

// The rules decide whether a plain name in a form is a list and whether a dot nests, yet a FormRequest's rules may
// depend on the data. So a form is first nested by its names alone, and then corrected where the rules read it otherwise.

/** A name such as `items.0.qty` or `items[0].qty`, of a depth that a page might use. */
const DOTTED_PATH = /^[^.[\]]+(?:\.[^.[\]]+|\[[^.[\]]*\]){1,16}$/;

const isDotted = ([name]: Entry): boolean => name.includes('.');

/**
 * Nests a form with no rules to ask, so that nothing is lost: a repeated name is a list, and a name with dots is there
 * both as it is written and nested.
 */
export function nestByNames(form: Form): unknown {
  const asWritten = form.nest(undefined, 'either');
  const paths = form.entries.filter((entry) => isDotted(entry) && DOTTED_PATH.test(entry[0]));
  if (paths.length === 0) return asWritten;
  const bracketed = paths.map(([name, value]): Entry => [name.replace(/\.([^.[]+)/g, '[$1]'), value]);
  return { ...(form.nest(undefined, 'either', bracketed) as object), ...(asWritten as object) };
}

const shapeOf = (value: unknown): string => (Array.isArray(value) ? 'list' : isContainer(value) ? 'object' : 'value');

const sizeOf = (container: Container): number => (Array.isArray(container) ? container : Object.keys(container)).length;

/** Gives each declared field of `byNames` the shape of its rules, and says whether that changed any. */
function correct(guide: FieldGuide, byNames: Container, byRules: unknown, prepared: unknown): boolean {
  let isChanged = false;
  for (const key of rowKeys(byNames)) {
    const child = guide.child(String(key));
    if (!child) continue;
    const given = readKey(byNames, key);
    const wanted = readKey(byRules, key);
    const made = readKey(prepared, key);
    const isReshaped = shapeOf(given) !== shapeOf(wanted);
    // Where `prepare` has made the shape itself, as by splitting `a,b`, it must get the same input again.
    if (given === wanted || (isReshaped && shapeOf(made) === shapeOf(wanted))) continue;
    if (!isReshaped && isContainer(given) && sizeOf(given) === sizeOf(wanted as Container)) {
      isChanged = correct(child, given, wanted, made) || isChanged;
    } else {
      writeKey(byNames, key, wanted);
      isChanged = true;
    }
  }
  return isChanged;
}

/** The form as the rules read it, or `undefined` if that is what `nestByNames` gave. */
export function fitToRules(form: Form, guide: FieldGuide, prepared: unknown): unknown {
  const byNames = form.nest(guide, 'either') as Container;
  const byRules = form.nest(guide);
  if (shapeOf(byNames) !== shapeOf(byRules)) return byRules;
  const isChanged = correct(guide, byNames, byRules, prepared);
  return isChanged || form.entries.some(isDotted) ? byNames : undefined;
}
