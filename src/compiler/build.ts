import { Site } from '../definitions/site';
import type { CompiledRule } from '../engine/compiled-rule';
import type { Children, Field } from '../engine/field';
import { childrenOf, FieldsByKey } from '../engine/field';
import { LimitError } from '../errors';
import { buildBranch } from '../extensions/branching';
import { preparersOf, tidiersOf } from '../extensions/preparing';
import { findShortcuts, NO_SHORTCUTS } from '../extensions/shortcuts';
import { WILDCARD } from '../paths/path';
import type { Template } from '../paths/template';
import { isIndex } from '../values/containers';
import type { ScopedDeclaration } from './declarations';
import { groupByKey, isTentative, leastRank, open, placeRuleSet, scopeOf } from './declarations';
import { engineRules } from './engine-rules';
import { OwnRules } from './own-rules';
import type { DeclaredRule, RuleSet } from './rule-set';
import { summarize } from './summary';

const MAX_DEPTH = 128;
const SHAPES = ['list', 'object', 'array'] as const;

type Declarations = readonly ScopedDeclaration[];

/** What a field takes from those above it. */
interface Setting {
  readonly template: Template;
  /** Under a wildcard all fields have one rank, which keeps their errors row by row. */
  readonly rowRank?: number | undefined;
  /** Whether the field is a row that is output even where nothing declares it, as its parent is taken whole. */
  readonly isKept?: boolean | undefined;
  readonly hasBackground?: boolean | undefined;
  readonly defaultLevel?: number | undefined;
  /** Whether the caller has tidied the data. */
  readonly isTidied?: boolean | undefined;
}

function buildChildFields(below: Declarations, setting: Setting, keepsRows: boolean): Pick<Children, 'named' | 'each'> {
  const { template, hasBackground } = setting;
  const groups = groupByKey(below, template.length);
  const hasRows = groups.each.length > 0;
  const rowRank = setting.rowRank ?? (hasRows ? leastRank(groups.each) : undefined);
  const build = (group: Declarations, part: string | number, isKept?: boolean): Field =>
    buildField(group, { template: [...template, part], rowRank, isKept, hasBackground });
  const named: Field[] = [];
  for (const [key, group] of groups.named) named.push(build(group, key));
  return { named, each: hasRows ? build(groups.each, template.length, keepsRows) : undefined };
}

function buildChildren(all: Declarations, own: OwnRules, site: Site, setting: Setting): Children | undefined {
  const depth = setting.template.length;
  const below = all.filter(({ pattern }) => pattern.length > depth);
  const startsObject = all.some(
    (one) => one.role === 'start' && one.pattern.length === depth && !scopeOf(one).ruleSet.isValue,
  );
  if (below.length === 0 && !startsObject) return undefined;

  const areTentative = !startsObject && below.every(isTentative);
  const keepsRows = areTentative && (setting.isKept || all.length > below.length);
  const { named, each } = buildChildFields(below, setting, keepsRows);
  const outer = depth === 0 ? below : below.filter((one) => scopeOf(one).depth < depth);
  const hasOnlyRows = below.length > 0 && named.every(({ key }) => isIndex(key));
  const children: Children = {
    named,
    each,
    byKey: new FieldsByKey(named),
    whenAbsent:
      depth === 0 ? [] : outer.length === below.length ? named : buildChildFields(outer, setting, false).named,
    areOptional: own.has('partial'),
    areTentative,
    takesEveryKey: below.some((one) => one.appliesTo[depth] === WILDCARD && (areTentative || !isTentative(one))),
    unknownKeys: site.option('unknownKeys') ?? 'strip',
    hasBackground: setting.hasBackground ?? false,
    keepsArray: hasOnlyRows || own.has('list'),
    promisesArray: hasOnlyRows && each !== undefined && !own.has('object'),
    maxRows: own.steps.reduce((most, { check }) => Math.min(most, check.guard?.list?.max ?? most), Infinity),
    lookAhead: undefined,
  };
  const fields = each ? childrenOf({ children }) : [];
  const looksAhead = fields.some(({ summary }) => summary.modifies && summary.comparesRowsAt.includes(depth));
  return looksAhead ? { ...children, lookAhead: children } : children;
}

const isChecked = ({ role }: ScopedDeclaration): boolean => role !== 'background';

/** A declaration of the background as an ordinary one, but for its hooks, which are not to be called. */
function inForeground(one: ScopedDeclaration): ScopedDeclaration {
  const withoutHooks = (rule: DeclaredRule): DeclaredRule =>
    rule.kind === 'rule' ? { ...rule, definition: { ...rule.definition, beforeValidate: undefined } } : rule;
  return isChecked(one) ? one : { ...one, role: undefined, rules: one.rules.map(withoutHooks) };
}

/** A field whose checks come from some of its declarations, and whose preparation comes from all. */
function buildWithBackground(declarations: Declarations, setting: Setting): Field {
  const preparedAs = buildField(declarations.map(inForeground), setting);
  const field = buildField(declarations.filter(isChecked), { ...setting, hasBackground: true });
  const { lastLevel, size } = preparedAs.summary;
  return { ...field, preparedAs, summary: { ...field.summary, lastLevel, size: size + field.summary.size } };
}

function buildField(given: Declarations, setting: Setting): Field {
  const depth = setting.template.length;
  if (depth > MAX_DEPTH) throw new LimitError(`The rules nest more than ${MAX_DEPTH} levels deep.`);
  const declarations = open(given, depth, false);
  if (!declarations.every(isChecked)) return buildWithBackground(declarations, setting);

  const all = open(declarations, depth, true);
  if (all.every(isChecked)) return assemble(declarations, all, setting);
  // Only a side has a background. That must be prepared, but is no part of what the field is said to check.
  const preparedAs = assemble(declarations, all.map(inForeground), setting);
  return { ...buildWithBackground(all, setting), ...NO_SHORTCUTS, branch: preparedAs.branch, preparedAs };
}

/** `all` is `declarations` with every side of the field's conditionals opened. */
function assemble(declarations: Declarations, all: Declarations, setting: Setting): Field {
  const { template } = setting;
  const depth = template.length;
  const ofField = all.filter(({ pattern }) => pattern.length === depth);
  const innermost = all.reduce((inner, one) => (one.scopes.length > inner.scopes.length ? one : inner));
  const rank = setting.rowRank ?? leastRank(all);
  const siteAt = ({ pattern, scopes }: ScopedDeclaration): Site =>
    new Site(template, pattern.length === depth ? pattern : pattern.slice(0, depth), scopes, rank);
  const site = siteAt(innermost);
  const siteOf = (one: ScopedDeclaration): Site => (one === innermost ? site : siteAt(one));
  const own = new OwnRules(ofField, siteOf, (option) => buildField([option], { template, rowRank: setting.rowRank }));
  const children = buildChildren(all, own, site, setting);

  const skipsDefault = ({ definition: { role } }: CompiledRule): boolean => role === 'sometimes' || role === 'partial';
  const defaultLevel =
    setting.defaultLevel ?? own.all.reduce((most, rule) => (skipsDefault(rule) ? Math.max(most, rule.level) : most), 0);
  const preparers = [...tidiersOf(ofField, innermost, children, setting.isTidied), ...preparersOf(own, defaultLevel)];
  const summary = summarize(own.steps, childrenOf({ children }));
  for (const { level } of preparers) summary.lastLevel = Math.max(summary.lastLevel, level);
  const buildSide = (taken: Declarations, holder: ScopedDeclaration): Field | undefined => {
    if (taken.length === 0 && !setting.isKept) return undefined;
    return buildField(taken.length > 0 ? taken : [{ ...holder, rules: [] }], { ...setting, defaultLevel });
  };
  const branch =
    all === declarations ? undefined : buildBranch(declarations, depth, siteOf, summary.lastLevel > 0, buildSide);
  const { fastPaths, plainPath, plainMembers } = branch ? NO_SHORTCUTS : findShortcuts(own, children, summary);
  const key = depth === 0 ? '' : `${template[depth - 1]}`;

  return {
    key,
    isReserved: key in Object.prototype,
    template,
    branch,
    rules: own.all,
    steps: own.steps,
    bail: own.has('bail'),
    nullable: own.has('nullable'),
    sometimes: own.has('sometimes') || own.has('partial'),
    isDeclared: setting.isKept ? own.all.length > 0 : ofField.length > 0,
    promised:
      depth === 0 || own.has('present') || own.has('default') || (setting.isKept === true && own.all.length === 0),
    nullIsAbsent:
      typeof template[depth - 1] === 'string' &&
      ofField.every(({ rules }) => rules.length > 0 && rules.every(isPartial)),
    shape: SHAPES.find((shape) => own.has(shape)),
    children,
    converter: children && !children.areTentative ? undefined : own.converter,
    finishers: own.finishers,
    preparers,
    preparedAs: undefined,
    summary,
    fastPaths,
    plainPath,
    plainMembers,
    engineRule: engineRules(site, all, setting.rowRank),
  };
}

const isPartial = (rule: DeclaredRule): boolean => rule.kind === 'rule' && rule.definition.role === 'partial';

/** Compiles every rule, so that a bad one throws now. */
export function buildRoot(ruleSet: RuleSet, isTidied?: boolean): Field {
  return buildField(placeRuleSet(ruleSet), { template: [], isTidied });
}
