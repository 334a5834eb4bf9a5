// The compiler for rules that hold other rules: nested schemas, conditionals, `anyOf` and `lazy`.
// It opens them up for the core, which knows only plain rules, and adds what the core cannot see.

import { assemble, startsObject } from '../compiler/build';
import type { ScopedDeclaration } from '../compiler/declarations';
import type { Declarations, Draft, Extension, FieldSource, Setting } from '../compiler/extension';
import type { Compose, Conditional, DeclaredRule } from '../compiler/rule-set';
import type { Field } from '../engine/field';
import { NO_SHORTCUTS } from '../engine/field';
import { anyChildApplies } from '../engine/tentative';
import { buildWithBackground, hideDefaultsWithin, inForeground, isChecked } from './background';
import { buildBranch, insistOnTag, isTentative } from './branching';
import { childrenWhenAbsent, open, placeWhole } from './nesting';
import { addSubschemas } from './subschemas';

const isPartial = (rule: DeclaredRule): boolean => rule.kind === 'rule' && rule.definition.role === 'partial';

const isComposite = ({ kind }: DeclaredRule): boolean => kind === 'composite';
const holdsSubschema = ({ rules }: ScopedDeclaration): boolean => rules.some(isComposite);

/** After `partial()`, a field may be absent, and its children with it. */
function allowForPartial(field: Draft, { all }: FieldSource): void {
  const { template, children } = field;
  field.sometimes = true;
  field.nullIsAbsent =
    typeof template.at(-1) === 'string' &&
    all.every(({ pattern, rules }) => pattern.length > template.length || (rules.length > 0 && rules.every(isPartial)));
  if (children) children.areOptional = true;
}

/** `all` is `declarations` with every side of the field's conditionals opened. */
function buildOpened(declarations: Declarations, all: Declarations, setting: Setting): Field {
  const depth = setting.template.length;
  const isBelow = ({ pattern }: ScopedDeclaration): boolean => pattern.length > depth;
  const areTentative = all.some(isBelow) && all.every((one) => (isBelow(one) ? isTentative(one) : !startsObject(one)));
  const keepsRows = areTentative && (setting.isKept === true || !all.every(isBelow));
  const adjust: Extension = (field, source) => {
    const { children } = field;
    const { own } = source;
    if (all.some(holdsSubschema)) addSubschemas(field, source);
    if (own.has('partial')) allowForPartial(field, source);
    if (all.some((one) => one.isUnknownTag && !isBelow(one))) insistOnTag(field);
    if (setting.isKept) {
      field.isDeclared = own.all.length > 0;
      field.promised ||= !field.isDeclared;
    }
    if (children && depth > 0) children.whenAbsent = childrenWhenAbsent(children, source);
    if (children && areTentative) {
      children.areTentative = true;
      children.applyTo = anyChildApplies;
      field.converter = own.converting?.check;
    }
    hideDefaultsWithin(field, source);
    if (all !== declarations) field.branch = buildBranch(field, declarations, source);
  };
  const innermost = all.reduce((inner, one) => (one.scopes.length > inner.scopes.length ? one : inner));
  return assemble(all, keepsRows || setting.keepsRows ? { ...setting, keepsRows } : setting, adjust, innermost);
}

function build(given: Declarations, setting: Setting): Field {
  const depth = setting.template.length;
  const declarations = open(given, depth, false);
  if (!declarations.every(isChecked)) return buildWithBackground(declarations, setting);

  const all = open(declarations, depth, true);
  if (all.every(isChecked)) return buildOpened(declarations, all, setting);
  // Only a side has a background. That must be prepared, but is no part of what the field is said to check.
  const preparedAs = buildOpened(declarations, all.map(inForeground), setting);
  return { ...buildWithBackground(all, setting), ...NO_SHORTCUTS, branch: preparedAs.branch, preparedAs };
}

export const compose: Compose = (ruleSet, isTidied) => build(placeWhole(ruleSet), { template: [], build, isTidied });

/** Rules of which a condition or a tag picks one side. */
export function choiceOf(sides: Conditional['sides'], by: Pick<Conditional, 'condition' | 'tag'>): Conditional {
  return { kind: 'conditional', sides, ...by, compose };
}
