// `validateOnly` runs a copy of the plan from which all that does not bear on the wanted keys is cut.

import type { Pattern } from '../paths/path';
import { WILDCARD } from '../paths/path';
import type { Key } from '../values/containers';
import { isIndex } from '../values/containers';
import type { CompiledRule } from './compiled-rule';
import type { Branch, Children, Field, FieldRule, Subschema } from './field';
import { byKeyOf, childrenOf, mayChangeValue, NO_SHORTCUTS } from './field';

/** The rest of each wanted key below `key`. `undefined` stands for any row. */
function below(wanted: readonly Pattern[], key: Key | undefined): Pattern[] {
  const leadsThere = ([first]: Pattern): boolean => first === WILDCARD || key === undefined || first === String(key);
  return wanted.filter(leadsThere).map((pattern) => pattern.slice(1));
}

/** A parent's rule still excludes, modifies or ends its field. It reports nothing, and calls no check of a user's. */
function silence(rule: FieldRule, wanted: readonly Pattern[]): FieldRule[] {
  const variant = (members: Partial<FieldRule>): FieldRule[] => [Object.assign(Object.create(rule), members)];
  const { subschema } = rule;
  if (subschema?.isCalled) return variant({ isSilent: true, subschema: subschema.map((root) => narrow(root, wanted)) });
  if (subschema) {
    const changesValue = subschema.fields().some(mayChangeValue);
    const isAsync = subschema.fields().some(({ summary }) => summary.asyncRule);
    const combine = (output: unknown): unknown => output;
    const visitSilently: Subschema['visit'] = (holder, value, run) => {
      // A run that cannot wait goes on with the value as it is.
      if (isAsync && !run.answers) return { value, combine };
      const match = subschema.visit(holder, value, run);
      return match && 'combine' in match ? { ...match, combine } : match;
    };
    if (!changesValue) return [];
    return variant({ isSilent: true, subschema: Object.assign(Object.create(subschema), { visit: visitSilently }) });
  }
  if (rule.test) return variant({ isSilent: true });
  return rule.definition.modifyValue ? variant({ isAsync: false, check: { ask: () => true } }) : [];
}

/** The field for `*`, where some keys name single rows. Each row takes the side that is narrowed for it. */
function narrowRows(each: Field, wanted: readonly Pattern[]): Field | undefined {
  const forAll = wanted.filter(([first]) => first === WILDCARD);
  const narrowFor = (patterns: Pattern[]): Field | undefined =>
    patterns.length > 0 ? narrow(each, patterns) : undefined;
  const anyRow = narrowFor(below(wanted, undefined));
  if (!anyRow || forAll.length === wanted.length) return anyRow;
  const byKey = new Map<unknown, Pattern[]>();
  for (const pattern of wanted) byKey.set(pattern[0], [...(byKey.get(pattern[0]) ?? forAll), pattern]);
  const keys = new Map([...byKey.keys()].map((key, side) => [key, side + 1]));
  const sides = [forAll, ...byKey.values()].map((patterns) => narrowFor(below(patterns, undefined)));
  const branch: Branch = {
    rule: each.rules[0] as CompiledRule,
    sideCount: sides.length,
    choose: (run) => keys.get(String(run.keys[each.template.length - 1])) ?? 0,
    take: (side) => sides[side],
  };
  return { ...anyRow, branch, plainPath: undefined, plainMembers: undefined };
}

function narrowChildren(children: Children, wanted: readonly Pattern[]): Children {
  const narrowAll = (fields: readonly Field[]): Field[] =>
    fields.flatMap((field) => {
      const rest = below(wanted, field.key);
      return rest.length > 0 ? narrow(field, rest) : [];
    });
  const named = narrowAll(children.named);
  const inEveryRow = wanted.map((pattern) =>
    pattern.map((part, at) => (at === 0 || isIndex(String(part)) ? WILDCARD : part)),
  );
  return {
    ...children,
    named,
    each: children.each && narrowRows(children.each, wanted),
    byKey: byKeyOf(named),
    whenAbsent: children.whenAbsent === children.named ? named : narrowAll(children.whenAbsent),
    unknownKeys: 'strip',
    handleUnknownKeys: undefined,
    lookAhead: children.lookAhead && narrowChildren(children.lookAhead, inEveryRow),
  };
}

/** The field with only what bears on the wanted keys, which are given from the field down. */
export function narrow(field: Field, wanted: readonly Pattern[]): Field {
  if (wanted.some((pattern) => pattern.length === 0)) return field;
  const { branch } = field;
  const steps = field.steps.flatMap((rule) => silence(rule, wanted));
  const children = narrowChildren(field.children ?? NO_CHILDREN, wanted);
  const sides = new Map<number, Field | undefined>();
  const take = (side: number): Field | undefined => {
    const taken = sides.has(side) ? undefined : branch?.take(side);
    if (taken) sides.set(side, narrow(taken, wanted));
    return sides.get(side);
  };
  const asyncRule = childrenOf({ children }).find(({ summary }) => summary.asyncRule)?.summary.asyncRule;
  return {
    ...field,
    branch: branch && { ...branch, take },
    steps,
    children,
    ...NO_SHORTCUTS,
    finishers: [],
    visitAndFinish: undefined,
    preparedAs: field.preparedAs ?? field,
    summary: { ...field.summary, asyncRule },
    engineRule: () => undefined,
  };
}

/** A key that leads below a field with no children selects nothing of it. */
const NO_CHILDREN: Children = {
  named: [],
  each: undefined,
  byKey: byKeyOf([]),
  whenAbsent: [],
  areOptional: false,
  areTentative: false,
  applyTo: undefined,
  unknownKeys: 'strip',
  handleUnknownKeys: undefined,
  keepsArray: false,
  promisesArray: false,
};
