import { type Pattern, WILDCARD } from '../paths/path';
import type { Conditional, Item, Mount, RuleSet } from '../rules/rule-set';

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

/** A rule set's entries under `holder`, led by one that marks where it begins. */
export function mount(ruleSet: RuleSet, holder?: Entry): Entry[] {
  const pattern = holder?.pattern ?? [];
  const mounts = [...(holder?.mounts ?? []), { ruleSet, depth: pattern.length }];
  return [
    { pattern, items: [], mounts, rank: holder?.rank ?? 0 },
    ...ruleSet.declarations.map((declaration, index) => ({
      pattern: [...pattern, ...declaration.pattern],
      items: declaration.items,
      mounts,
      rank: holder?.rank ?? index,
    })),
  ];
}

/** Opens the nested schemas of the field at `depth`. Both sides of a conditional are kept. */
export function unfold(entries: readonly Entry[], depth: number): Entry[] {
  return entries.flatMap((entry) => {
    if (entry.pattern.length !== depth) return entry;
    const inner = entry.items.flatMap((item) => {
      if (item.kind === 'nested') return mount(item.ruleSet, entry);
      return item.kind === 'conditional' ? { ...entry, items: [...item.whenTrue, ...(item.whenFalse ?? [])] } : [];
    });
    return [entry, ...unfold(inner, depth)];
  });
}

/** The field's first conditional, and the entries with it settled one way or the other. */
export function findConditional(
  entries: readonly Entry[],
  depth: number,
): { entry: Entry; conditional: Conditional; settle(holds: boolean): Entry[] } | undefined {
  for (const entry of entries) {
    const at = entry.pattern.length === depth ? entry.items.findIndex((item) => item.kind === 'conditional') : -1;
    if (at < 0) continue;
    const conditional = entry.items[at] as Conditional;
    const settle = (holds: boolean): Entry[] => {
      const taken = holds ? conditional.whenTrue : conditional.whenFalse;
      const items = [...entry.items.slice(0, at), ...(taken ?? []), ...entry.items.slice(at + 1)];
      return entries.flatMap((other) => (other !== entry ? other : taken ? { ...entry, items } : []));
    };
    return { entry, conditional, settle };
  }
  return undefined;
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
      const group = named.get(key) ?? [...each];
      named.set(key, group);
      group.push(entry);
    }
  }
  return { named, each };
}
