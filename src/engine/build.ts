import { LimitError } from '../errors';
import type { Template } from '../paths/template';
import { type Check, createCheck } from '../rules/check';
import type { Role, ValueType } from '../rules/definition';
import { isRuleUse, type RuleSet, type RuleSetOptions, type RuleUse, useRule } from '../rules/rule-set';
import { hasType } from '../rules/setup';
import { Site } from '../rules/site';
import { isIndex } from '../values/containers';
import type { Tidying } from '../values/tidy';
import { type Entry, findConditional, groupByKey, mount, mountDepth, unfold } from './entries';
import { type Branch, type Children, type Complaint, type Field, Stage, type Step } from './field';
import { buildLanes } from './lanes';

const MAX_DEPTH = 128;

/** Where a field is. Under a wildcard, `rowRank` keeps errors row by row. */
interface Slot {
  readonly template: Template;
  readonly rowRank: number | undefined;
}

const leastRank = (entries: readonly Entry[]): number =>
  entries.reduce((least, { rank }) => Math.min(least, rank), Infinity);

/** An option as the innermost rule set that gives it has it. */
function optionAt<Name extends keyof RuleSetOptions>(own: readonly Entry[], name: Name): RuleSetOptions[Name] {
  const { mounts } = own.reduce((inner, entry) =>
    mountDepth(entry) > mountDepth(inner) || entry.mounts.length > inner.mounts.length ? entry : inner,
  );
  return mounts.findLast(({ ruleSet }) => ruleSet.options[name] !== undefined)?.ruleSet.options[name];
}

function buildChildren(entries: readonly Entry[], slot: Slot): { named: Field[]; each: Field | undefined } {
  const depth = slot.template.length;
  const groups = groupByKey(entries, depth);
  const hasRows = groups.each.length > 0;
  const rowRank = slot.rowRank ?? (hasRows ? leastRank(groups.each) : undefined);
  const build = (group: Entry[], part: string | number): Field =>
    buildField(group, { template: [...slot.template, part], rowRank });
  return {
    named: [...groups.named].map(([key, group]) => build(group, key)),
    each: hasRows ? build(groups.each, depth) : undefined,
  };
}

function describeChildren(entries: Entry[], scope: Entry[], rules: RuleUse[], slot: Slot): Children | undefined {
  const depth = slot.template.length;
  const below = entries.filter(({ pattern }) => pattern.length > depth);
  const isMount = entries.some((entry) => mountDepth(entry) === depth);
  if (below.length === 0 && !isMount) return undefined;

  const { named, each } = buildChildren(below, slot);
  const outer = below.filter((entry) => mountDepth(entry) < depth);
  const isSkipped = rules.some(({ definition }) => definition.role === 'partial') || outer.length === 0;
  const keepsArray = named.every(({ key }) => isIndex(key)) && (named.length > 0 || each !== undefined);
  return {
    named,
    each,
    byKey: new Map(named.map((field) => [field.key, field])),
    whenAbsent: isSkipped ? [] : outer.length === below.length ? named : buildChildren(outer, slot).named,
    unknownKeys: optionAt(scope, 'unknownKeys') ?? 'strip',
    claimed: new Set(named.flatMap(({ steps }) => steps.flatMap(({ check }) => check.binding.claims ?? []))),
    keepsArray: keepsArray || hasType(rules, 'list'),
    promisesArray: keepsArray && each !== undefined && !hasType(rules, 'object'),
  };
}

/** Of the rules that can convert, the one whose type says most. */
function findConverter(checks: readonly Check[], rules: readonly RuleUse[]): Check | undefined {
  const staysText = hasType(rules, 'string', 'digits');
  const order: ValueType[] = ['date', 'boolean', ...(staysText ? [] : ['number' as const]), 'choice', 'digits', 'text'];
  const converters = checks.filter(({ binding }) => binding.convert);
  return order.flatMap((type) => converters.filter(({ definition }) => definition.type === type))[0];
}

function toStep(check: Check, alternatives?: Field[]): Step {
  const { definition, binding } = check;
  const stage = definition.role === 'exclude' ? Stage.exclusion : binding.implicit ? Stage.implicit : Stage.ordinary;
  return { check, stage, test: binding.test, alternatives };
}

function buildBranch(entries: readonly Entry[], slot: Slot, siteOf: (entry: Entry) => Site): Branch | undefined {
  const found = findConditional(entries, slot.template.length);
  if (!found) return undefined;
  const sides = new Map<boolean, Field | undefined>();
  return {
    check: createCheck(useRule('when', {}), siteOf(found.entry)),
    condition: found.conditional.condition,
    take(holds) {
      if (!sides.has(holds)) {
        const settled = found.settle(holds);
        sides.set(holds, settled.length > 0 ? buildField(settled, slot) : undefined);
      }
      return sides.get(holds);
    },
  };
}

function buildField(declared: readonly Entry[], slot: Slot): Field {
  const { template } = slot;
  const depth = template.length;
  if (depth > MAX_DEPTH) throw new LimitError(`The rules nest more than ${MAX_DEPTH} levels deep.`);

  const entries = unfold(declared, depth);
  const own = entries.filter(({ pattern }) => pattern.length === depth);
  const scope = own.length > 0 ? own : entries;
  const rules = own.flatMap(({ items }) => items.filter(isRuleUse));
  const rank = slot.rowRank ?? leastRank(entries);
  const siteOf = ({ pattern, mounts }: Entry, at = template): Site =>
    new Site(at, pattern.slice(0, depth), mounts, rank);
  const has = (...roles: Role[]): boolean => rules.some(({ definition }) => roles.includes(definition.role as Role));

  const bound = own.flatMap((entry) => {
    const site = siteOf(entry);
    return entry.items.flatMap((item) => {
      if (item.kind === 'rule') return toStep(createCheck(item, site, rules));
      if (item.kind !== 'alternatives') return [];
      const options = item.options.map((items) => buildField([{ ...entry, items }], slot));
      return toStep(createCheck(useRule('any_of', {}), site), options);
    });
  });
  const checks = bound.map(({ check }) => check);
  const steps = bound.filter(
    ({ check, test, alternatives }) => test || alternatives || check.binding.ask || check.binding.askMany,
  );
  const children = describeChildren(entries, scope, rules, slot);
  const below = [...(children?.named ?? []), ...(children?.each ? [children.each] : [])];
  const converter = children ? undefined : findConverter(checks, rules);
  const preparers = checks.filter(({ binding, definition }) => binding.prepare || definition.beforeValidate);
  const tidying = tidyingAt(scope);
  const complaints = new Map<Complaint, Check>();

  return {
    key: String(template.at(-1) ?? ''),
    depth,
    branch: buildBranch(declared, slot, siteOf),
    steps,
    stages: steps.reduce((stages, { stage }) => stages | stage, 0),
    lanes: buildLanes(steps, rules, children),
    bail: has('bail'),
    nullable: has('nullable'),
    sometimes: has('sometimes', 'partial'),
    promised: depth === 0 || has('present', 'default'),
    shape: (['list', 'object', 'array'] as const).find((type) => hasType(rules, type)),
    children,
    convert: converter?.binding.convert,
    keeps: converter?.binding.keeps,
    finishers: checks.filter(({ binding }) => binding.finish),
    preparers,
    tidying,
    startsTidying: tidying !== undefined && own.some((entry) => mountDepth(entry) === depth),
    prepares: preparers.length > 0 || (tidying && children) !== undefined || below.some((field) => field.prepares),
    asyncCheck:
      checks.find(({ binding }) => binding.async) ??
      [...below, ...steps.flatMap((step) => step.alternatives ?? [])].find((field) => field.asyncCheck)?.asyncCheck,
    complaint(name) {
      // An unknown key is reported at that key, one level down.
      const at = name === 'unknown_key' ? [...template, depth] : template;
      const check = complaints.get(name) ?? createCheck(useRule(name, {}), siteOf(scope.at(-1) as Entry, at));
      complaints.set(name, check);
      return check;
    },
  };
}

function tidyingAt(scope: readonly Entry[]): Tidying | undefined {
  const trimStrings = optionAt(scope, 'trimStrings') ?? false;
  const emptyToNull = optionAt(scope, 'emptyToNull') ?? false;
  return trimStrings || emptyToNull ? { trimStrings, emptyToNull } : undefined;
}

/** Binds every rule, so that a bad one throws now. */
export function buildRoot(ruleSet: RuleSet): Field {
  return buildField(mount(ruleSet), { template: [], rowRank: undefined });
}
