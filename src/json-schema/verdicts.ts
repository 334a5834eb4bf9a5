import { both, either, oneOfValues, type Verdict } from './logic';

export const JSON_TYPES = ['string', 'number', 'boolean', 'array', 'object', 'null'] as const;
export const KINDS = [...JSON_TYPES, 'absent'] as const;

export type JsonType = (typeof JSON_TYPES)[number];
export type Kind = (typeof KINDS)[number];

/** What passes, for each kind of value. Rules mean different things to different kinds, and combine kind by kind. */
export type Verdicts = Readonly<Record<Kind, Verdict>>;

/** What a rule lets pass. It has `undefined` for a kind of which JSON Schema cannot say that. */
export type Reading = Readonly<Record<Kind, Verdict | undefined>>;

export function byKind<T>(verdictOn: (kind: Kind) => T): Record<Kind, T> {
  return Object.fromEntries(KINDS.map((kind) => [kind, verdictOn(kind)])) as Record<Kind, T>;
}

export const ANYTHING: Verdicts = byKind(() => true);
export const NOTHING: Verdicts = byKind(() => false);
export const UNKNOWN: Reading = byKind(() => undefined);

export const BLANK = { pattern: '^[ \\t\\n\\x0b\\r]*$' };
const NOT_BLANK = { pattern: '[^ \\t\\n\\x0b\\r]' };

export const PRESENT: Verdicts = { ...ANYTHING, absent: false };
export const MISSING: Verdicts = { ...NOTHING, absent: true };
export const FILLED: Verdicts = {
  ...PRESENT,
  null: false,
  string: NOT_BLANK,
  array: { minItems: 1 },
  object: { minProperties: 1 },
};
export const EMPTY: Verdicts = {
  ...MISSING,
  null: true,
  string: BLANK,
  array: { maxItems: 0 },
  object: { maxProperties: 0 },
};

export const intersect = (a: Verdicts, b: Verdicts): Verdicts => byKind((kind) => both(a[kind], b[kind]));

export const unite = (a: Verdicts, b: Verdicts): Verdicts => byKind((kind) => either(a[kind], b[kind]));

/** The verdicts on these types, and on an absent value. All else fails. */
export function restrict(verdicts: Verdicts, types: readonly JsonType[]): Verdicts {
  return byKind((kind) => (kind === 'absent' || types.includes(kind)) && verdicts[kind]);
}

function typeOf(value: unknown): string | undefined {
  if (typeof value === 'number' && !Number.isFinite(value)) return undefined;
  return value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value;
}

/** Passes these values alone. */
export function among(values: readonly unknown[]): Verdicts {
  const ofType = (type: Kind): unknown[] => values.filter((value) => typeOf(value) === type);
  return {
    ...byKind((kind) => oneOfValues(ofType(kind))),
    boolean: new Set(ofType('boolean')).size === 2 || oneOfValues(ofType('boolean')),
    null: values.includes(null),
  };
}

export const ACCEPTED: Verdicts = among([true, 1, '1', 'true', 'yes', 'on']);
export const DECLINED: Verdicts = among([false, 0, '0', 'false', 'no', 'off']);
