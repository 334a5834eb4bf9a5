import type { Check } from '../../definitions/check';
import type { RuleContext } from '../../definitions/context';
import type { FieldSetup } from '../../definitions/definition';
import type { PresenceCondition, PresenceQuery, PresenceValue, StoredValue } from '../../definitions/presence-verifier';
import { findService, withoutService } from '../../definitions/setup';
import { isBytes } from '../../values/bytes';
import { isIndex } from '../../values/containers';
import { isDate } from '../../values/instant';
import { DistinctPairs } from './distinct-pairs';

/** What a rule string or a builder says. */
export interface LookUp {
  readonly table: string;
  readonly column?: string | undefined;
  readonly conditions: readonly PresenceCondition<StoredValue>[];
  readonly idColumn?: string;
  readonly ignoredId?: unknown;
  /** In place of `ignoredId`: the field that holds it. */
  readonly idField?: string | undefined;
}

/** The place of a value that is not looked up, since no column holds it. */
const NOWHERE = -1;

/** Whether a column could hold it. No verifier sees any other value, which an ORM might take for an operator. */
function isStorable(value: unknown): value is NonNullable<PresenceValue> {
  const type = typeof value;
  return type === 'string' || Number.isFinite(value) || type === 'bigint' || type === 'boolean' || isDate(value);
}

export function isStorableOrBytes(value: unknown): value is NonNullable<StoredValue> {
  return isStorable(value) || isBytes(value);
}

function withoutBytes(condition: PresenceCondition<StoredValue>): PresenceCondition<StoredValue> {
  const { values } = condition;
  return values.some(isBytes) ? { ...condition, values: values.filter((value) => !isBytes(value)) } : condition;
}

/** With `mustExist`, a value or each member of a list must be found; without, none may be. */
export function lookUpCheck(mustExist: boolean, lookUp: LookUp, field: FieldSetup): Check {
  const { table, conditions, idColumn = 'id', ignoredId, idField } = lookUp;
  const column = lookUp.column ?? field.site.pattern.findLast((part) => typeof part === 'string' && !isIndex(part));
  const names = [...table.split('.'), column, idColumn, ...conditions.map((condition) => condition.column)];
  if (!names.every(Boolean)) throw new SyntaxError('A table or a column has no name. Write one.');
  const verifier = findService(field, 'presence', "sqlPresence({ dialect, query }) from 'rulepipe/sql'");
  if (!verifier) return withoutService();

  const isAccepted = verifier.acceptsBytes ? isStorableOrBytes : isStorable;
  const accepted = verifier.acceptsBytes ? conditions : conditions.map(withoutBytes);

  const find = async (
    { values, ids }: Pick<DistinctPairs, 'values' | 'ids'>,
    signal?: AbortSignal,
  ): Promise<readonly boolean[]> => {
    if (values.length === 0) return [];
    const ignore = ids.some((id) => id !== undefined) ? { column: idColumn, ids } : undefined;
    const found = await verifier.exists({
      table,
      column,
      values,
      conditions: accepted,
      ignore,
      signal,
    } as PresenceQuery);
    // A missing answer must not pass for "not found".
    if (values.every((_, at) => typeof found?.[at] === 'boolean')) return found;
    throw new TypeError('presence.exists() must give a boolean for each value.');
  };

  const askMany = async (values: unknown[], contextOf: (row: number) => RuleContext): Promise<boolean[]> => {
    const { signal } = contextOf(0);
    // The run asks about equal plain values only once, so a long list of them needs no second table.
    if (!idField && ignoredId === undefined && values.every((value) => typeof value !== 'object' && isStorable(value)))
      return (await find({ values: values.slice() as StoredValue[], ids: [] }, signal))
        .slice(0, values.length)
        .map((isFound) => isFound === mustExist);
    const pairs = new DistinctPairs();
    const places = values.map((value, row) => {
      const given = idField ? contextOf(row).getValue(idField) : ignoredId;
      const id = isAccepted(given) ? given : undefined;
      const placeOf = (member: unknown): number => (isAccepted(member) ? pairs.placeOf(member, id) : NOWHERE);
      if (value === null) return pairs.placeOf(null, id);
      return Array.isArray(value)
        ? Int32Array.from({ length: value.length }, (_, at) => placeOf(value[at]))
        : placeOf(value);
    });
    const found = await find(pairs, signal);
    const passes = (place: number): boolean => (place !== NOWHERE && found[place]) === mustExist;
    return places.map((place) => (typeof place === 'number' ? passes(place) : place.every(passes)));
  };

  return { async: true, asksService: true, askMany, readsValueAlone: !idField };
}
