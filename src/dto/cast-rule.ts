import type { Binding } from '../rules/binding';
import { type RuleUse, useRule } from '../rules/rule-set';
import { readKey } from '../values/containers';
import { isBlank } from '../values/emptiness';
import { type BoundCast, tryCast } from './casts';
import { noteOf } from './state';

/** A cast as the last rule of its field. */
export function castRule(key: string, cast: BoundCast): RuleUse {
  const { prepare } = cast;
  const finish: Binding['finish'] = (output, { data }) => {
    const kept = noteOf(data)?.kept;
    if (kept?.has(key)) return kept.get(key);
    return tryCast(cast, (cast.readsOwnValues ? readKey(data, key) : undefined) ?? output);
  };
  return useRule('cast', {
    create(_, { rules }): Binding {
      const refusesNull = !rules.some(({ definition }) => definition.type && definition.create);
      // As with any rule, a blank that would fail is left out, and `null` needs `nullable`.
      const test: Binding['test'] = (value) =>
        value === null ? !refusesNull : !isBlank(value) || tryCast(cast, value) !== undefined;
      return { test, prepare: prepare && ((value) => prepare(value)), finish };
    },
  });
}
