// The default of a field that `pick` or `omit` left out is there for other rules to see, and is never output.

import type { Extension } from '../compiler/extension';
import type { Field, Preparer } from '../engine/field';
import type { Run } from '../engine/run';
import type { Path } from '../paths/path';
import type { Key, Keyed } from '../values/containers';
import { copyContainer, defineKey, isContainer, presentKeys, readKey } from '../values/containers';

/** The places that such defaults have filled, as a tree of keys. */
class Filled extends Map<string, Filled> {
  /** What a default has replaced here. */
  replaced: { readonly value: unknown } | undefined = undefined;
  /** Whether a container was made here to hold one. */
  isMade = false;

  below(key: Key): Filled {
    if (!this.has(`${key}`)) this.set(`${key}`, new Filled());
    return this.get(`${key}`) as Filled;
  }
}

const filledIn = (run: Run): Filled => run.remember(Filled, undefined, () => new Filled());

function noteFilled({ template }: Field, value: unknown, run: Run): void {
  const path = run.fromRoot(run.locate(template));
  const start = path.length - template.length;
  let filled = filledIn(run);
  for (const [at, key] of path.entries()) {
    // The run still reads the data as it was before this pass.
    filled.isMade ||= at > start && !isContainer(run.read(template.slice(0, at - start)));
    filled = filled.below(key);
  }
  filled.replaced ??= { value };
}

/** For a default in the background: notes each place that it fills. */
export const notingDefaults: Extension = (field) => {
  field.preparers = field.preparers.map((preparer) => {
    if (!preparer.rule?.definition.extensions?.includes(notingDefaults)) return preparer;
    const apply: Preparer['apply'] = (value, run) => {
      const prepared = preparer.apply(value, run);
      if (!Object.is(prepared, value)) noteFilled(field, value, run);
      return prepared;
    };
    return { ...preparer, apply };
  });
};

function unfill(value: unknown, filled: Filled): unknown {
  if (filled.replaced) return filled.replaced.value;
  if (!isContainer(value)) return value;
  const copy = copyContainer(value) as Keyed;
  for (const [key, below] of filled) {
    const member = unfill(readKey(value, key), below);
    if (member === undefined) delete copy[key];
    else defineKey(copy, key, member);
  }
  return filled.isMade && presentKeys(copy).length === 0 ? undefined : copy;
}

/** A value that is output whole, as it would be without those defaults. `path` is from the root of all the data. */
export function withoutHiddenDefaults(value: unknown, path: Path, run: Run): unknown {
  const filled = path.reduce<Filled | undefined>((parent, key) => parent?.get(`${key}`), filledIn(run));
  return filled ? unfill(value, filled) : value;
}
