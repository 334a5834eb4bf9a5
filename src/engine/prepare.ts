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
function prepareChildren({ depth }: Field, children: Children, value: unknown, run: Run): unknown {
  const container = isContainer(value) ? value : undefined;
  if (!container && value !== undefined && !isBlank(value)) return value;
  let copy: Container | undefined;
  const prepareChild = (child: Field, key: Key): void => {
    const before = readKey(container, key);
    const after = prepare(child, before, run);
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

/** Applies `trim`, `default` and the tidying options ahead of the checks, so that every rule sees their results. */
export function prepare(declared: Field, input: unknown, run: Run): unknown {
  const field = declared.prepares ? chooseBranch(declared, run) : undefined;
  if (!field) return input;
  let value = tidyField(field, input);
  if (field.depth === 0) run.data = value;
  for (const check of value === undefined && field.sometimes ? [] : field.preparers) {
    const context = run.contextFor(check);
    check.definition.beforeValidate?.(context);
    if (check.binding.prepare) value = check.binding.prepare(value, context);
  }
  return field.children ? prepareChildren(field, field.children, value, run) : value;
}
