import en from '../../lang/en.json';
import type { Check } from '../definitions/check';
import type { ParsedRule } from '../definitions/definition';
import { parsedRule } from '../definitions/definition';
import { finishing } from '../extensions/finishing';
import { preparing } from '../extensions/preparing';
import { readKey } from '../values/containers';
import { isBlank } from '../values/emptiness';
import { type BoundCast, runCast, tryCast } from './casts';
import { attempt, thrownAt } from './cause';
import { originOf } from './state';

/** A cast as the last rule of its field. */
export function castRule(key: string, cast: BoundCast): ParsedRule {
  const { prepare } = cast;
  const finish: Check['finish'] = (output, { data }) => {
    const kept = originOf(data)?.kept;
    if (kept?.has(key)) return kept.get(key);
    const value = (cast.readsOwnValues ? readKey(data, key) : undefined) ?? output;
    return attempt(() => runCast(cast, value), originOf(data), key);
  };
  return parsedRule('cast', {
    english: en.cast,
    capturesCause: true,
    extensions: [preparing, finishing],
    compile(_, { rules, site }): Check {
      const refusesNull = !rules.some(({ definition }) => definition.type && definition.compile);
      // As with any rule, a blank that would fail is left out, and `null` needs `nullable`.
      const test: Check['test'] = (value) =>
        value === null ? !refusesNull : !isBlank(value) || tryCast(cast, value) !== undefined;
      return { test, prepare: prepare && ((value) => prepare(value)), finish, capture: thrownAt(site, key) };
    },
  });
}
