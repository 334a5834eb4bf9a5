import { isIndex } from '../../values/containers';
import { all, type JsonSchema, negate, some, type Verdict } from '../logic';
import { render } from '../render';
import { byKind, NOTHING, type Verdicts } from '../verdicts';
import { matchingTexts } from './choices';
import type { ByRuleName, Translation } from './translation';

/** Ajv's strict mode wants each required key among the properties. */
export function anyValues(keys: Iterable<string>): JsonSchema {
  return Object.fromEntries([...keys].map((key) => [key, {}]));
}

/** The most rows that a list can have if these are its only keys. */
export function rowsWithin(keys: { has(key: string): boolean }): number {
  let count = 0;
  while (keys.has(String(count))) count++;
  return count;
}

function withOnlyKeys(keys: readonly string[]): Verdicts {
  return {
    ...NOTHING,
    array: { maxItems: rowsWithin(new Set(keys)) },
    object: { properties: anyValues(keys), additionalProperties: false },
  };
}

function withKeys(keys: readonly string[]): Verdicts {
  return {
    ...NOTHING,
    array: all(keys.map((key) => isIndex(key) && { minItems: Number(key) + 1 })),
    object: { properties: anyValues(keys), required: [...new Set(keys)] },
  };
}

function holdingNone(texts: readonly string[]): Verdicts {
  const other = { not: render(matchingTexts(texts)) };
  return { ...NOTHING, array: { items: other }, object: { additionalProperties: other } };
}

function holding(text: string): Verdicts {
  // `contains` implies the minimum, but without it Ajv 8 passes an empty list that follows a matching one.
  const array = { contains: render(matchingTexts([text])), minItems: 1 };
  return { ...NOTHING, array, object: negate(holdingNone([text]).object) };
}

function combine(options: readonly Verdicts[], join: (verdicts: Verdict[]) => Verdict): Verdicts {
  return byKind((kind) => join(options.map((option) => option[kind])));
}

export const containerTranslations: ByRuleName<Translation> = {
  array: (keys) => (keys.length > 0 ? withOnlyKeys(keys) : { ...NOTHING, array: true, object: true }),
  list: () => ({ ...NOTHING, array: true }),
  object: () => ({ ...NOTHING, object: true }),
  array_keys: withOnlyKeys,
  required_array_keys: withKeys,
  in_array_keys: (keys) =>
    combine(
      keys.map((key) => withKeys([key])),
      some,
    ),
  contains: (texts) => combine(texts.map(holding), all),
  doesnt_contain: holdingNone,
  contains_unique: () => ({ ...NOTHING, array: { uniqueItems: true }, object: undefined }),
};
