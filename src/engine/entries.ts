import { type Pattern, WILDCARD } from '../paths/path';
import type { Conditional, Item, Mount, RuleSet, RuleSetOptions } from '../rules/rule-set';

/** A declaration at its place in the whole data. A nested schema's become entries under the field that holds it. */
export interface Entry {
  readonly pattern: Pattern;
  readonly items: readonly Item[];
  readonly mounts: readonly Mount[];
  /** The position of the outermost declaration that it comes from. */
  readonly rank: number;
}

export function mountDepth({ mounts }: Entry): number {
  return (mounts.at(-1) as Mount).depth;
}

export function leastRank(entries: readonly Entry[]): number {
  return entries.reduce((least, { rank }) => Math.min(least, rank), Infinity);
}

/** An option, as the innermost rule set that gives it has it. */
export function optionOf<Name extends keyof RuleSetOptions>({ mounts }: Entry, name: Name): RuleSetOptions[Name] {
  return mounts.findLast(({ ruleSet }) => ruleSet.options[name] !== undefined)?.ruleSet.options[name];
}

/** A rule set's entries under `holder`, led by one that marks where it begins. */
export function mount(ruleSet: RuleSet, holder?: Entry): Entry[] {
  const prefix = holder?.pattern ?? [];
  const mounts = [...(holder?.mounts ?? []), { ruleSet, depth: prefix.length }];
  return [
    { pattern: prefix, items: [], mounts, rank: holder?.rank ?? 0 },
    ...ruleSet.declarations.map(({ pattern, items }, index) => ({
      pattern: holder ? prefix.concat(pattern) : pattern,
      items,
      mounts,
      rank: holder?.rank ?? index,
    })),
  ];
}

/** Opens the nested schemas of the field at `depth`. Both sides of a conditional are kept. */
export function unfold(entries: readonly Entry[], depth: number, unfolded: Entry[] = []): Entry[] {
  for (const entry of entries) {
    unfolded.push(entry);
    for (const item of entry.pattern.length === depth ? entry.items : []) {
      if (item.kind === 'nested') unfold(mount(item.ruleSet, entry), depth, unfolded);
      if (item.kind !== 'conditional') continue;
      unfold([{ ...entry, items: [...item.whenTrue, ...(item.whenFalse ?? [])] }], depth, unfolded);
    }
  }
  return unfolded;
}

/** The entries with one conditional replaced by the side that it took. */
export function settle(entries: readonly Entry[], entry: Entry, conditional: Conditional, holds: boolean): Entry[] {
  const taken = holds ? conditional.whenTrue : conditional.whenFalse;
  const items = entry.items.flatMap((item) => (item === conditional ? (taken ?? []) : item));
  return entries.flatMap((other) => (other !== entry ? other : taken ? { ...entry, items } : []));
}

/** The entries below `depth` by their next key. Those for `*` apply to every named key as well. */
export function groupByKey(entries: readonly Entry[], depth: number): { named: Map<string, Entry[]>; each: Entry[] } {
  const named = new Map<string, Entry[]>();
  const each: Entry[] = [];
  for (const entry of entries) {
    const key = entry.pattern[depth];
    if (key === WILDCARD) {
      for (const group of [each, ...named.values()]) group.push(entry);
    } else if (key !== undefined) {
      const group = named.get(key) ?? each.slice();
      named.set(key, group);
      group.push(entry);
    }
  }
  return { named, each };
}
