// What `pick` and `omit` leave out is still prepared, and has types, but is not checked.

import type { ScopedDeclaration } from '../compiler/declarations';
import type { Declarations, Draft, FieldSource, Setting } from '../compiler/extension';
import type { DeclaredRule } from '../compiler/rule-set';
import { include } from '../compiler/summary';
import { IMPLICIT } from '../engine/compiled-rule';
import type { Field, Visit } from '../engine/field';
import { visitFully } from '../engine/interpreter';
import { overlaps } from '../paths/path';
import { isContainer } from '../values/containers';
import { notingDefaults, withoutHiddenDefaults } from './hidden-defaults';
import { preparing } from './preparing';

export const isChecked = ({ isBackground }: ScopedDeclaration): boolean => !isBackground;

/** A rule of the background is prepared as any other, but its hook is not called, and its default is not output. */
function asBackground(rule: DeclaredRule): DeclaredRule {
  if (rule.kind !== 'rule') return rule;
  const { role, extensions = [] } = rule.definition;
  const noting = role === 'default' ? [notingDefaults] : [];
  return {
    ...rule,
    definition: { ...rule.definition, beforeValidate: undefined, extensions: [...extensions, ...noting] },
  };
}

/** A declaration of the background as an ordinary one. */
export function inForeground(one: ScopedDeclaration): ScopedDeclaration {
  return isChecked(one) ? one : { ...one, isBackground: false, rules: one.rules.map(asBackground) };
}

/** For a field that is output whole, since none of its children is checked. One that must be there stays, if empty. */
const visitWhole: Visit = (field, value, run, isListRow) => {
  const output = visitFully(field, value, run, isListRow);
  if (!isContainer(output)) return output;
  const isWanted = isListRow || field.promised || field.steps.some(({ stage }) => stage === IMPLICIT);
  return withoutHiddenDefaults(output, run.fromRoot(run.locate(field.template)), run) ?? (isWanted ? {} : undefined);
};

/** Sees to a field all of whose children have been left out. */
export function hideDefaultsWithin(field: Draft, { setting, site }: FieldSource): void {
  const isBelow = ({ pattern }: ScopedDeclaration): boolean =>
    pattern.length > site.pattern.length && overlaps(pattern, site.pattern);
  if (!field.children && setting.background?.some(isBelow)) field.visitQuickly = visitWhole;
}

/** A field whose checks come from some of its declarations, and whose preparation comes from all. */
export function buildWithBackground(declarations: Declarations, setting: Setting): Field {
  const preparedAs = setting.build(declarations.map(inForeground), setting);
  const background = [...(setting.background ?? []), ...declarations.filter((one) => !isChecked(one))];
  const field = setting.build(declarations.filter(isChecked), { ...setting, background });
  const { lastLevel, prepare } = preparedAs.summary;
  const summary = { ...field.summary, lastLevel, prepare };
  if (prepare) include(summary, [preparing]);
  return { ...field, preparedAs, summary };
}
