import type { ScopedDeclaration } from '../compiler/declarations';
import { scopeOf } from '../compiler/declarations';
import type { OwnRules } from '../compiler/own-rules';
import type { Scope } from '../definitions/site';
import { optionIn } from '../definitions/site';
import type { CompiledRule } from '../engine/compiled-rule';
import { Context } from '../engine/context';
import type { Children, Preparer } from '../engine/field';
import type { Container } from '../values/containers';
import { copyContainer, defineKey, isPlainObject, isRecord, readKey } from '../values/containers';
import type { Tidying } from '../values/tidy';
import { tidy } from '../values/tidy';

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

/** `defaultLevel` is the first at which it is known whether the field has `sometimes`, which would skip a default. */
function preparerOf(rule: CompiledRule, defaultLevel: number): Preparer {
  const { check, definition, site } = rule;
  const level = definition.role === 'default' ? Math.max(rule.level, defaultLevel) : rule.level;
  const apply: Preparer['apply'] = (value, run) => {
    const context = (check.isPure ? undefined : new Context(rule, run)) as Context;
    definition.beforeValidate?.(context);
    return check.prepare ? check.prepare(value, context) : value;
  };
  return { level, rule, isInner: site.scope.depth === site.template.length, apply };
}

/** The preparers for the tidying options. `declarations` are those of the field itself. */
export function tidiersOf(
  declarations: readonly ScopedDeclaration[],
  innermost: ScopedDeclaration,
  children: Children | undefined,
  isTidied = false,
): Preparer[] {
  const starts = declarations.filter(({ role }) => role === 'start');
  if (starts.length === 0 && !children) return [];
  // Of the rule sets that start under the same conditions, the innermost decides.
  const decides = (one: ScopedDeclaration): boolean =>
    !starts.some((other) => other.level === one.level && other.scopes.length > one.scopes.length);
  return (starts.length > 0 ? starts.filter(decides) : [innermost]).flatMap((one) => {
    const tidying = tidyingOf(one.scopes);
    if (!tidying) return [];
    const outer = tidyingOf(one.scopes.filter((scope) => !starts.some((start) => scopeOf(start) === scope)));
    const isDone =
      isTidied ||
      (outer !== undefined && outer.trimStrings >= tidying.trimStrings && outer.emptyToNull >= tidying.emptyToNull);
    return tidier(tidying, children, one.level, starts.length > 0, isDone);
  });
}

/** The preparers of a field's own rules, and after them those of the schemas that it calls. */
export function preparersOf({ all }: OwnRules, defaultLevel: number): Preparer[] {
  const preparers: Preparer[] = [];
  for (const rule of all) {
    if (rule.check.prepare || rule.definition.beforeValidate) preparers.push(preparerOf(rule, defaultLevel));
  }
  for (const rule of all) {
    const apply = rule.subschema?.prepare?.bind(rule.subschema);
    if (apply) preparers.push({ level: rule.level, rule, isInner: true, apply });
  }
  return preparers;
}
