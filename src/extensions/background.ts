// What `pick` and `omit` leave out is still prepared, and has types, but is not checked.

import type { ScopedDeclaration } from '../compiler/declarations';
import type { Declarations, Setting } from '../compiler/extension';
import type { DeclaredRule } from '../compiler/rule-set';
import { include } from '../compiler/summary';
import type { Field } from '../engine/field';
import { preparing } from './preparing';

export const isChecked = ({ isBackground }: ScopedDeclaration): boolean => !isBackground;

/** A declaration of the background as an ordinary one, but for its hooks, which are not to be called. */
export function inForeground(one: ScopedDeclaration): ScopedDeclaration {
  const withoutHooks = (rule: DeclaredRule): DeclaredRule =>
    rule.kind === 'rule' ? { ...rule, definition: { ...rule.definition, beforeValidate: undefined } } : rule;
  return isChecked(one) ? one : { ...one, isBackground: false, rules: one.rules.map(withoutHooks) };
}

/** A field whose checks come from some of its declarations, and whose preparation comes from all. */
export function buildWithBackground(declarations: Declarations, setting: Setting): Field {
  const preparedAs = setting.build(declarations.map(inForeground), setting);
  const field = setting.build(declarations.filter(isChecked), { ...setting, hasBackground: true });
  const { lastLevel, prepare } = preparedAs.summary;
  const summary = { ...field.summary, lastLevel, prepare };
  if (prepare) include(summary, [preparing]);
  return { ...field, preparedAs, summary };
}
