/** A JSON Schema, or a part of one. */
export type JsonSchema = Record<string, unknown>;

/** Which values pass: all, none, or those that keep to the keywords of draft 2020-12. */
export type Verdict = boolean | JsonSchema;

type Merge = (a: never, b: never) => unknown;

const MERGES = new Map<string, Merge>([
  ...['minimum', 'exclusiveMinimum', 'minLength', 'minItems', 'minProperties'].map((key) => [key, Math.max] as const),
  ...['maximum', 'exclusiveMaximum', 'maxLength', 'maxItems', 'maxProperties'].map((key) => [key, Math.min] as const),
]);

/** Keywords that read one another, so that two schemas cannot pool them. */
const GROUPS = [
  ['properties', 'patternProperties', 'additionalProperties', 'required'],
  ['prefixItems', 'items'],
  ['contains', 'minContains', 'maxContains'],
  ['if', 'then', 'else'],
];

const isSame = (a: unknown, b: unknown): boolean => a === b || JSON.stringify(a) === JSON.stringify(b);

/** The value of a keyword that is alone in its schema. */
export function soleKeyword(verdict: Verdict, keyword: string): unknown {
  return typeof verdict === 'object' && Object.keys(verdict).length === 1 ? verdict[keyword] : undefined;
}

export function oneOfValues(values: readonly unknown[]): Verdict {
  return values.length > 0 && { enum: [...new Set(values)] };
}

/** The keywords that are set, or `true` if none is. */
export function keywords(schema: JsonSchema): Verdict {
  const entries = Object.entries(schema).filter(([, value]) => value !== undefined);
  return entries.length === 0 || Object.fromEntries(entries);
}

export function toSchema(verdict: Verdict): JsonSchema {
  return verdict === true ? {} : verdict || { not: {} };
}

function clashes(a: JsonSchema, b: JsonSchema): boolean {
  const groups = [...GROUPS, ...Object.keys(b).flatMap((key) => (MERGES.has(key) ? [] : [[key]]))];
  return groups.some(
    (group) =>
      group.some((key) => key in a) && group.some((key) => key in b) && group.some((key) => !isSame(a[key], b[key])),
  );
}

/** Where `b` is only a list or a pattern, a list of values in `a` can take it in. */
function filterValues(a: JsonSchema, b: JsonSchema): Verdict | undefined {
  const { enum: values, ...rest } = a;
  const allowed = soleKeyword(b, 'enum') as unknown[] | undefined;
  const pattern = soleKeyword(b, 'pattern') as string | undefined;
  if (!Array.isArray(values) || (allowed ?? pattern) === undefined) return undefined;
  const passes = (value: unknown): boolean =>
    allowed?.some((other) => isSame(value, other)) ?? new RegExp(pattern as string, 'u').test(String(value));
  const kept = values.filter(passes);
  return kept.length > 0 && { enum: kept, ...rest };
}

export function both(a: Verdict, b: Verdict): Verdict {
  if (typeof a === 'boolean') return a && b;
  if (typeof b === 'boolean') return b && a;
  const filtered = filterValues(a, b) ?? filterValues(b, a);
  if (filtered !== undefined) return filtered;
  if (clashes(a, b)) return { ...a, allOf: [...((a.allOf as unknown[] | undefined) ?? []), b] };
  const merged = { ...a, ...b };
  for (const [key, merge] of MERGES) if (key in a && key in b) merged[key] = merge(a[key] as never, b[key] as never);
  return merged;
}

export function either(a: Verdict, b: Verdict): Verdict {
  if (typeof a === 'boolean') return a || b;
  if (typeof b === 'boolean') return b || a;
  if (isSame(both(a, b), a)) return b;
  if (isSame(both(b, a), b)) return a;
  const [left, right] = [a, b].map((side) => soleKeyword(side, 'enum') as unknown[] | undefined);
  if (left && right) return oneOfValues([...left, ...right]);
  return { anyOf: [a, b].flatMap((side) => soleKeyword(side, 'anyOf') ?? side) };
}

export function negate(verdict: Verdict): Verdict {
  if (typeof verdict === 'boolean') return !verdict;
  return keywords((soleKeyword(verdict, 'not') as JsonSchema | undefined) ?? { not: verdict });
}

export function implies(condition: Verdict, demand: Verdict): Verdict {
  if (typeof condition === 'boolean' || typeof demand === 'boolean') return either(negate(condition), demand);
  const opposite = soleKeyword(condition, 'not');
  // biome-ignore lint/suspicious/noThenProperty: it is JSON Schema's keyword, and never a function.
  return opposite ? { if: opposite, else: demand } : { if: condition, then: demand };
}

export const all = (verdicts: readonly Verdict[]): Verdict => verdicts.reduce(both, true);

export const some = (verdicts: readonly Verdict[]): Verdict => verdicts.reduce(either, false);

/** What `if`, `then` and `else` say, without those keywords. */
export function choose(condition: Verdict, whenTrue: Verdict = true, whenFalse: Verdict = true): Verdict {
  return both(either(negate(condition), whenTrue), either(condition, whenFalse));
}
