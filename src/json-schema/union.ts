// `rule.union`: the value of one key, its tag, picks the rules for an object.

import type { Field } from '../engine/field';
import { ownTagOf } from '../engine/field';
import { isIndex } from '../values/containers';
import { all, both, type JsonSchema, some, type Verdict } from './logic';
import { narrow } from './narrow';
import { defaultOf } from './preparation';
import { isConvertedByUser } from './subschemas';
import { isPlain } from './typed-form';
import { among, JSON_TYPES, type Verdicts } from './verdicts';

export interface Tag {
  readonly key: string;
  /** The values that pick a side. None picks the last, which is there to report an unknown tag. */
  valuesFor(side: number): Verdicts;
}

/** The tag of a union, where the data itself must hold it as a key of the value. */
export function tagOf(union: Field): Tag | undefined {
  const { branch, children } = union;
  const key = ownTagOf(union);
  if (!branch?.tag || key === undefined || isIndex(key)) return undefined;
  const { sides } = branch.tag;
  const field = children?.byKey.get(key);
  const filler = field && defaultOf(field);
  if (filler && filler.level <= branch.rule.level) return undefined;
  return { key, valuesFor: (side) => among([...sides.keys()].filter((value) => sides.get(value) === side)) };
}

/** Whether `parse` gives a tag in one of the spellings that picked its option. */
export function keepsItsSpelling(tag: Field): boolean {
  const converter = tag.steps.find(({ check }) => check === tag.converter);
  return isPlain(tag) && !isConvertedByUser(tag) && (!converter || converter.definition.type === 'choice');
}

/** What an object's schema asks of a key that it requires. */
function demandOn(key: string, option: Verdict): Verdict {
  if (typeof option === 'boolean') return option;
  const { properties, required, allOf = [], oneOf } = option as Record<string, JsonSchema[] | undefined>;
  const inner = (schema: JsonSchema): Verdict => demandOn(key, schema);
  const isRequired = (required as unknown[] | undefined)?.includes(key);
  const own = isRequired ? (properties as Record<string, Verdict> | undefined)?.[key] : undefined;
  return all([own ?? true, ...allOf.map(inner), !oneOf || some(oneOf.map(inner))]);
}

/** `oneOf` refuses what passes two options, so it serves only where their tags are sure to tell them apart. */
export function oneOfOptions(key: string, options: readonly Verdict[]): Verdict {
  const possible = options.filter((option) => option !== false);
  const tags = possible.map((option) => JSON_TYPES.map((type) => narrow(demandOn(key, option), type)));
  const areApart = (a: Verdict[], b: Verdict[]): boolean =>
    a.every((verdict, at) => both(listedIn(verdict), listedIn(b[at] as Verdict)) === false);
  const isExclusive = tags.every((tag, at) => tags.slice(at + 1).every((other) => areApart(tag, other)));
  return isExclusive && possible.length > 0 && !possible.includes(true)
    ? { oneOf: possible.map((option) => ({ type: 'object', ...(option as JsonSchema) })) }
    : some(possible);
}

/** A verdict without its other keywords, if it lists values. */
function listedIn(verdict: Verdict): Verdict {
  return typeof verdict === 'object' && verdict.enum ? { enum: verdict.enum } : verdict;
}
