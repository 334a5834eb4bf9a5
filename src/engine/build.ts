import { LimitError } from '../errors';
import type { Template } from '../paths/template';
import { Check } from '../rules/check';
import { type RuleSet, useRule } from '../rules/rule-set';
import { Site } from '../rules/site';
import { isIndex } from '../values/containers';
import type { Tidying } from '../values/tidy';
import { type Entry, groupByKey, leastRank, mount, mountDepth, optionOf, settle, unfold } from './entries';
import type { Branch, Children, Complaint, Field } from './field';
import { buildLanes } from './lanes';
import { OwnRules } from './own-rules';

const MAX_DEPTH = 128;
const SHAPES = ['list', 'object', 'array'] as const;

/** Where a field is. Under a wildcard all fields have one `rowRank`, which keeps their errors row by row. */
interface Slot {
  readonly template: Template;
  readonly rowRank: number | undefined;
}

function buildChildFields(entries: readonly Entry[], slot: Slot): Pick<Children, 'named' | 'each'> {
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

function buildChildren(entries: Entry[], innermost: Entry, own: OwnRules, slot: Slot): Children | undefined {
  const depth = slot.template.length;
  const below = entries.filter(({ pattern }) => pattern.length > depth);
  if (below.length === 0 && mountDepth(innermost) < depth) return undefined;

  const { named, each } = buildChildFields(below, slot);
  const outer = below.filter((entry) => mountDepth(entry) < depth);
  const hasOnlyRows = named.every(({ key }) => isIndex(key)) && below.length > 0;
  return {
    named,
    each,
    byKey: new Map(named.map((field) => [field.key, field])),
    whenAbsent: outer.length === below.length ? named : buildChildFields(outer, slot).named,
    areOptional: own.has('partial'),
    unknownKeys: optionOf(innermost, 'unknownKeys') ?? 'strip',
    claims: (key) => named.some(({ steps }) => steps.some(({ check }) => check.binding.claims === key)),
    keepsArray: hasOnlyRows || own.has('list'),
    promisesArray: hasOnlyRows && each !== undefined && !own.has('object'),
  };
}

function buildBranch(entries: readonly Entry[], slot: Slot, siteOf: (entry: Entry) => Site): Branch | undefined {
  for (const entry of entries) {
    const conditional = entry.items.find((item) => item.kind === 'conditional');
    if (!conditional || entry.pattern.length !== slot.template.length) continue;
    const sides = new Map<boolean, Field | undefined>();
    return {
      check: new Check(useRule('when', {}), siteOf(entry)),
      condition: conditional.condition,
      take(holds) {
        if (!sides.has(holds)) {
          const settled = settle(entries, entry, conditional, holds);
          sides.set(holds, settled.length > 0 ? buildField(settled, slot) : undefined);
        }
        return sides.get(holds);
      },
    };
  }
  return undefined;
}

/** An unknown key is reported at that key, after the fields that are declared beside it. */
function unknownKeySite(entries: readonly Entry[], { pattern, mounts }: Entry, { template, rowRank }: Slot): Site {
  const rank = rowRank ?? entries.reduce((last, entry) => Math.max(last, entry.rank), 0);
  return new Site([...template, template.length], pattern, mounts, rank);
}

function tidyingOf(entry: Entry): Tidying | undefined {
  const trimStrings = optionOf(entry, 'trimStrings') ?? false;
  const emptyToNull = optionOf(entry, 'emptyToNull') ?? false;
  return trimStrings || emptyToNull ? { trimStrings, emptyToNull } : undefined;
}

function buildField(declared: readonly Entry[], slot: Slot): Field {
  const { template } = slot;
  const depth = template.length;
  if (depth > MAX_DEPTH) throw new LimitError(`The rules nest more than ${MAX_DEPTH} levels deep.`);

  const entries = unfold(declared, depth);
  const innermost = entries.reduce((inner, entry) => (entry.mounts.length > inner.mounts.length ? entry : inner));
  const rank = slot.rowRank ?? leastRank(entries);
  const siteOf = ({ pattern, mounts }: Entry): Site => new Site(template, pattern.slice(0, depth), mounts, rank);
  const own = new OwnRules(
    entries.filter(({ pattern }) => pattern.length === depth),
    siteOf,
    (entry, items) => buildField([{ ...entry, items }], slot),
  );
  const children = buildChildren(entries, innermost, own, slot);
  const below = children ? children.named.concat(children.each ?? []) : [];
  const conversion = children ? undefined : own.converter?.binding;
  const tidying = children && tidyingOf(innermost);
  const key = String(template.at(-1) ?? '');
  const branch = buildBranch(declared, slot, siteOf);
  const lanes = buildLanes(own, children);
  const [lane] = lanes;
  const isPlain = !branch && own.finishers.length === 0 && lane?.unguarded.length === 0;
  const hasOnlyMembers = lane?.kind === 'record' && children?.unknownKeys === 'strip' && !children.each;
  const complaints: Partial<Record<Complaint, Check>> = {};

  return {
    key,
    isReserved: key in Object.prototype,
    depth,
    branch,
    steps: own.steps,
    lanes,
    plainLane: isPlain && !children && (!conversion || conversion.keeps === lane.kind) ? lane : undefined,
    plainMembers: isPlain && hasOnlyMembers ? children.named : undefined,
    bail: own.has('bail'),
    nullable: own.has('nullable'),
    sometimes: own.has('sometimes') || own.has('partial'),
    promised: depth === 0 || own.has('present') || own.has('default'),
    shape: SHAPES.find((shape) => own.has(shape)),
    children,
    convert: conversion?.convert,
    keeps: conversion?.keeps,
    finishers: own.finishers,
    preparers: own.preparers,
    tidying,
    startsTidying: mountDepth(innermost) === depth,
    prepares: own.preparers.length > 0 || tidying !== undefined || below.some((field) => field.prepares),
    size: below.reduce((size, field) => size + field.size, 1 + own.steps.length),
    branchLevels: below.reduce((most, field) => Math.max(most, field.branchLevels), 0) + (branch ? 1 : 0),
    asyncCheck: own.asyncCheck ?? below.find((field) => field.asyncCheck)?.asyncCheck,
    complaint(name) {
      complaints[name] ??= new Check(
        useRule(name, {}),
        name === 'unknown_key' ? unknownKeySite(entries, innermost, slot) : siteOf(innermost),
      );
      return complaints[name];
    },
  };
}

/** Binds every rule, so that a bad one throws now. */
export function buildRoot(ruleSet: RuleSet): Field {
  return buildField(mount(ruleSet), { template: [], rowRank: undefined });
}
