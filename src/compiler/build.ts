import { Site } from '../definitions/site';
import type { Children, Field } from '../engine/field';
import { byKeyOf, childrenOf } from '../engine/field';
import { LimitError, missingPart } from '../errors';
import { isIndex } from '../values/containers';
import type { RuleSetScope, ScopedDeclaration } from './declarations';
import { groupByKey, leastRank, placeRuleSet, scopeOf } from './declarations';
import { engineRules } from './engine-rules';
import type { Declarations, Draft, Extension, FieldSource, Setting } from './extension';
import { OwnRules } from './own-rules';
import type { Parts, RuleSet } from './rule-set';
import { summarize } from './summary';

const MAX_DEPTH = 128;
const NONE: readonly never[] = [];
const SHAPES = ['list', 'object', 'array'] as const;

/** Whether it marks where the rules for an object begin. */
export const startsObject = (one: ScopedDeclaration): boolean => one.isStart && !scopeOf(one).ruleSet.isValue;

export function buildChildFields(below: Declarations, setting: Setting): Pick<Children, 'named' | 'each'> {
  const { template, build, keepsRows, background } = setting;
  const groups = groupByKey(below, template.length);
  const hasRows = groups.each.length > 0;
  const rowRank = setting.rowRank ?? (hasRows ? leastRank(groups.each) : undefined);
  const buildAt = (group: Declarations, part: string | number, isKept?: boolean): Field =>
    build(group, { template: [...template, part], build, rowRank, isKept, background });
  const named: Field[] = [];
  for (const [key, group] of groups.named) named.push(buildAt(group, key));
  return { named, each: hasRows ? buildAt(groups.each, template.length, keepsRows) : undefined };
}

function buildChildren(all: Declarations, own: OwnRules, setting: Setting): Children | undefined {
  const depth = setting.template.length;
  const below = all.filter(({ pattern }) => pattern.length > depth);
  if (below.length === 0 && !all.some(startsObject)) return undefined;

  const { named, each } = buildChildFields(below, setting);
  const hasOnlyRows = below.length > 0 && named.every(({ key }) => isIndex(key));
  return {
    named,
    each,
    byKey: byKeyOf(named),
    whenAbsent: depth === 0 ? NONE : named,
    areOptional: false,
    areTentative: false,
    applyTo: undefined,
    unknownKeys: 'strip',
    handleUnknownKeys: undefined,
    keepsArray: hasOnlyRows || own.has('list'),
    promisesArray: hasOnlyRows && each !== undefined && !own.has('object'),
    lookAhead: undefined,
  };
}

/** Builds a field from plain rules. `adjust` comes before the other extensions. */
export function assemble(
  all: Declarations,
  setting: Setting,
  adjust?: Extension,
  innermost = all[0] as ScopedDeclaration,
): Field {
  const { template } = setting;
  const depth = template.length;
  if (depth > MAX_DEPTH) throw new LimitError(`The rules nest more than ${MAX_DEPTH} levels deep.`);
  const ofField = all.filter(({ pattern }) => pattern.length === depth);
  const rank = setting.rowRank ?? leastRank(all);
  const siteAt = ({ pattern, scopes }: ScopedDeclaration): Site =>
    new Site(template, pattern.length === depth ? pattern : pattern.slice(0, depth), scopes, rank);
  const site = siteAt(innermost);
  const siteOf = (one: ScopedDeclaration): Site => (one === innermost ? site : siteAt(one));
  const own = new OwnRules(ofField, siteOf);
  const children = buildChildren(all, own, setting);

  const summary = summarize(own, childrenOf({ children }));
  const { parts } = (innermost.scopes[0] as RuleSetScope).ruleSet;
  const key = depth === 0 ? '' : `${template[depth - 1]}`;

  const field: Draft = {
    key,
    isReserved: key in Object.prototype,
    template,
    branch: undefined,
    rules: own.all,
    steps: own.steps,
    bail: own.has('bail'),
    nullable: own.has('nullable'),
    sometimes: own.has('sometimes'),
    isDeclared: ofField.length > 0,
    promised: depth === 0 || own.has('present') || own.has('default'),
    nullIsAbsent: typeof template[depth - 1] === 'string' && ofField.length === 0,
    shape: SHAPES.find((shape) => own.has(shape)),
    children,
    converter: children ? undefined : own.converting?.check,
    finishers: NONE,
    visitAndFinish: undefined,
    modifyingWalk: undefined,
    readFileList: parts.forms?.readFileList,
    preparers: NONE,
    preparedAs: undefined,
    summary,
    visitQuickly: undefined,
    fastPaths: NONE,
    plainPath: undefined,
    plainMembers: undefined,
    engineRule: engineRules(site),
  };
  const source: FieldSource = { all, innermost, own, setting, site, siteOf };
  const extend = (extension: Parts['tidying']): void => (extension as Extension | undefined)?.(field, source);
  extend(adjust);
  extend(parts.tidying);
  extend(parts.unknownKeys);
  summary.extensions.forEach(extend);
  extend(parts.shortcuts);
  return field;
}

/** Compiles every rule, so that a bad one throws now. */
export function buildRoot(ruleSet: RuleSet): Field {
  const holders = ruleSet.parts.compose
    ? NONE
    : ruleSet.declarations.flatMap(({ rules }) => rules).filter(({ kind }) => kind !== 'rule');
  const compose = ruleSet.parts.compose ?? holders.find((rule) => 'compose' in rule)?.compose;
  if (compose) return compose(ruleSet);
  if (holders.length > 0) throw missingPart('nestedSchemas');
  return assemble(placeRuleSet(ruleSet), { template: [], build: assemble });
}
