import type { ScopedDeclaration } from '../compiler/declarations';
import { scopeOf } from '../compiler/declarations';
import type { Extension } from '../compiler/extension';
import { include } from '../compiler/summary';
import type { Scope } from '../definitions/site';
import { optionIn } from '../definitions/site';
import type { Children, Preparer } from '../engine/field';
import type { Container } from '../values/containers';
import { copyContainer, defineKey, isPlainObject, isRecord, readKey } from '../values/containers';
import type { Tidying } from '../values/tidy';
import { tidy } from '../values/tidy';
import { preparing } from './preparing';

function tidyingOf(scopes: readonly Scope[]): Tidying | undefined {
  const trimStrings = optionIn(scopes, 'trimStrings') ?? false;
  const emptyToNull = optionIn(scopes, 'emptyToNull') ?? false;
  return trimStrings || emptyToNull ? { trimStrings, emptyToNull } : undefined;
}

/** An instance as a plain object, with its declared getters read, so that tidying reaches inside. */
function flatten(instance: Container, { named }: Children): Container {
  const copy = copyContainer(instance);
  for (const { key } of named) defineKey(copy, key, readKey(instance, key));
  return copy;
}

/**
 * All is tidied where a rule set starts, unless one around it has done that. Tidying leaves instances whole, so each
 * field with children sees to its own.
 */
function tidier(
  tidying: Tidying,
  children: Children | undefined,
  level: number,
  isStart: boolean,
  isDone: boolean,
): Preparer {
  const apply: Preparer['apply'] = (value, run) => {
    if (children && isRecord(value) && !isPlainObject(value)) return tidy(flatten(value, children), tidying);
    return isStart && (!isDone || run.view.isModified) ? tidy(value, tidying) : value;
  };
  return { level, tidying, isInner: isStart, apply };
}

/** For `trimStrings` and `emptyToNull`. Its preparers come before those of the field's rules. */
export const tidyingInput: Extension = (field, { all, innermost, setting }) => {
  const { children, summary } = field;
  if (!children && !all.some(({ isStart }) => isStart)) return;
  const starts = all.filter(({ isStart }) => isStart);
  // Of the rule sets that start under the same conditions, the innermost decides.
  const decides = (one: ScopedDeclaration): boolean =>
    !starts.some((other) => other.level === one.level && other.scopes.length > one.scopes.length);
  field.preparers = (starts.length > 0 ? starts.filter(decides) : [innermost]).flatMap((one) => {
    const wanted = tidyingOf(one.scopes);
    if (!wanted) return [];
    const outer = tidyingOf(one.scopes.filter((scope) => !starts.some((start) => scopeOf(start) === scope)));
    const isDone =
      setting.isTidied ||
      (outer !== undefined && outer.trimStrings >= wanted.trimStrings && outer.emptyToNull >= wanted.emptyToNull);
    return tidier(wanted, children, one.level, starts.length > 0, isDone);
  });
  if (field.preparers.length > 0) include(summary, [preparing]);
};
