import {
  type Container,
  copyContainer,
  defineKey,
  isContainer,
  isPlainObject,
  isRecord,
  type Key,
  readKey,
  rowKeys,
} from '../values/containers';
import { isBlank } from '../values/emptiness';
import { tidy } from '../values/tidy';
import { chooseBranch } from './ask';
import type { Children, Field } from './field';
import type { Run } from './run';

/** An instance as a plain object, with its declared getters read, so that tidying reaches inside. */
function flatten(instance: Container, { named }: Children): Container {
  const copy = copyContainer(instance);
  for (const { key } of named) defineKey(copy, key, readKey(instance, key));
  return copy;
}

function tidyField({ tidying, startsTidying, children }: Field, value: unknown): unknown {
  if (!tidying) return value;
  if (children && isRecord(value) && !isPlainObject(value)) return tidy(flatten(value, children), tidying);
  return startsTidying ? tidy(value, tidying) : value;
}

/** Copies the container only if a child changes. A default below an absent parent makes that parent. */
function prepareChildren({ depth }: Field, children: Children, value: unknown, run: Run, level: number): unknown {
  const container = isContainer(value) ? value : undefined;
  if (value === undefined ? children.areOptional : !container && !isBlank(value)) return value;
  let copy: Container | undefined;
  const prepareChild = (child: Field, key: Key): void => {
    const before = readKey(container, key);
    const after = prepareField(child, before, run, level);
    if (Object.is(after, before)) return;
    // An empty array is how PHP writes an empty object.
    copy ??= container && !(Array.isArray(container) && !children.keepsArray) ? copyContainer(container) : {};
    defineKey(copy, key, after);
  };
  for (const child of container ? children.named : children.whenAbsent) prepareChild(child, child.key);
  if (container && children.each?.prepares) {
    for (const key of rowKeys(container)) {
      run.keys[depth] = key;
      if (!children.byKey.has(String(key))) prepareChild(children.each, key);
    }
  }
  return copy ?? value;
}

/** Applies the rules that stand under exactly `level` conditions. */
function prepareField(field: Field | undefined, input: unknown, run: Run, level: number): unknown {
  if (!field?.prepares || level > field.branchLevels) return input;
  if (field.branch) return level === 0 ? input : prepareField(chooseBranch(field, run), input, run, level - 1);
  let value = input;
  if (level === 0) {
    value = tidyField(field, value);
    for (const check of value === undefined && field.sometimes ? [] : field.preparers) {
      const context = run.contextFor(check);
      check.definition.beforeValidate?.(context);
      if (check.binding.prepare) value = check.binding.prepare(value, context);
    }
  }
  return field.children ? prepareChildren(field, field.children, value, run, level) : value;
}

/**
 * Applies `trim`, `default` and the tidying options ahead of the checks, so that every rule sees their results.
 * It goes level by level, so that a condition sees the results of the rules around it too.
 */
export function prepareData(root: Field, run: Run): void {
  for (let level = 0; level <= root.branchLevels; level++) run.data = prepareField(root, run.data, run, level);
}

/** The same for one option of `anyOf`, which other fields do not see. */
export function prepareValue(field: Field, input: unknown, run: Run): unknown {
  let value = input;
  for (let level = 0; level <= field.branchLevels; level++) value = prepareField(field, value, run, level);
  return value;
}
