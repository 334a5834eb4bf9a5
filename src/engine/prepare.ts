// `trim`, `default` and the tidying options apply ahead of the checks, so that every rule sees their results.
// It takes a pass for each level of conditions, so that a condition sees the results of the rules around it.

import type { Container, Key } from '../values/containers';
import { copyContainer, defineKey, isContainer, isPlainObject, readKey, rowKeys, writeKey } from '../values/containers';
import { isBlank } from '../values/emptiness';
import type { Children, Field } from './field';
import { see } from './overlay';
import { rowKey } from './rows';
import type { Run } from './run';

/** Copies the container only if a child changes. A default below an absent parent makes that parent. */
function prepareChildren(field: Field, children: Children, value: unknown, run: Run, level: number): unknown {
  const container = isContainer(value) ? value : undefined;
  const isAbsent = value === undefined || (value === null && field.nullIsAbsent);
  if (isAbsent ? children.areOptional : !container && !isBlank(value)) return value;
  let copy: Container | undefined;
  const prepareChild = (child: Field, key: Key): void => {
    const before = readKey(container, key);
    const after = prepareField(child, before, run, level);
    if (Object.is(after, before)) return;
    // An empty array is how PHP writes an empty object.
    copy ??= container && !(Array.isArray(container) && !children.keepsArray) ? copyContainer(container) : {};
    // Only the copy of an instance has getters, which cannot be assigned to.
    (Array.isArray(container) || isPlainObject(container) ? writeKey : defineKey)(copy, key, after);
  };
  for (const child of container ? children.named : children.whenAbsent) {
    if (child.summary.lastLevel >= level) prepareChild(child, child.key);
  }
  const { each, byKey } = children;
  if (container && each && each.summary.lastLevel >= level) {
    for (const key of rowKeys(container)) {
      run.keys[field.template.length] = rowKey(key, children, run);
      if (byKey.size === 0 || !byKey.has(String(key))) prepareChild(each, key);
    }
  }
  return copy ?? value;
}

function prepareField(declared: Field, input: unknown, run: Run, level: number, isModified = false): unknown {
  const field = declared.preparedAs ?? declared;
  const { branch } = field;
  if (branch && branch.rule.level < level) {
    const side = branch.take(branch.choose(run));
    return side ? prepareField(side, input, run, level, isModified) : input;
  }
  let value = input;
  if (value !== undefined || !field.sometimes) {
    for (const preparer of field.preparers) {
      if (preparer.level === level && (preparer.isInner || !isModified)) value = preparer.apply(value, run);
    }
  }
  return field.children ? prepareChildren(field, field.children, value, run, level) : value;
}

/** Prepares all the data, and leaves it in `run.source`. */
export function prepareData(root: Field, run: Run): unknown {
  for (let level = 0; level <= root.summary.lastLevel; level++) run.source = prepareField(root, run.source, run, level);
  return run.source;
}

/**
 * Prepares a value that only its own field sees: for one option of `anyOf`, or what `modifyValue` gave.
 * The field's own rules have had their turn at a modified value, and only what lies inside it is prepared.
 */
export function prepareValue(field: Field, input: unknown, run: Run, isModified: boolean): unknown {
  const { view } = run;
  let value = input;
  for (let level = 0; level <= field.summary.lastLevel; level++) {
    see(run, field.template, value);
    value = prepareField(field, value, run, level, isModified);
    run.view = view;
  }
  return value;
}
