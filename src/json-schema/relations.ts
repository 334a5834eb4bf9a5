// Rules that look at other fields. JSON Schema can say them only of the parent, and only where it holds those fields.

import { siblingKey } from '../definitions/reference';
import { hasType } from '../definitions/setup';
import type { CompiledRule } from '../engine/compiled-rule';
import type { Field } from '../engine/field';
import { WILDCARD } from '../paths/path';
import { rulesOfOther } from '../rules/shared/declared-rules';
import type { Surroundings } from './exporter';
import { all, implies, negate, some } from './logic';
import { beforeTidying, mayBeFilled } from './preparation';
import { withKey } from './render';
import type { Condition } from './rules/presence';
import { isPlain, typesOf } from './typed-form';
import { ANYTHING, byKind, JSON_TYPES, type JsonType, restrict, type Verdicts } from './verdicts';

const QUANTIFIERS = { some, every: all, none: (verdicts) => negate(some(verdicts)) } satisfies Record<
  string,
  typeof all
>;

const isScalar = (type: JsonType): boolean => type !== 'array' && type !== 'object';

/** The parents in which the field that `name` refers to passes the condition's test. */
function testSibling(
  name: string,
  condition: Condition,
  rule: CompiledRule,
  surroundings: Surroundings,
): Verdicts | undefined {
  const { site } = rule;
  const other = site.reference(name);
  const key = siblingKey(other, site.template);
  const { siblings } = surroundings;
  if (!siblings || key === undefined) return undefined;

  const field = siblings.byKey.get(key) ?? siblings.each;
  if (field && mayBeFilled(field)) return undefined;
  // Other types fail the sibling's own schema, so the condition need not speak of them.
  const types = field && isPlain(field) ? typesOf(field) : JSON_TYPES;
  const readsTextAsBoolean = condition.compares && hasType(rulesOfOther(rule, name), 'boolean');
  if (readsTextAsBoolean && types.includes('string')) return undefined;
  return withKey(key, restrict(beforeTidying(condition.test, surroundings), types));
}

/** The parents in which a condition holds. */
export function whereHolds(condition: Condition, rule: CompiledRule, surroundings: Surroundings): Verdicts | undefined {
  const tests = condition.keys.map((name) => testSibling(name, condition, rule, surroundings));
  if (!tests.every((test) => test !== undefined)) return undefined;
  return byKind((kind) => QUANTIFIERS[condition.quantifier](tests.map((test) => test[kind])));
}

export function demandWhere(condition: Verdicts, demand: Verdicts): Verdicts {
  return byKind((kind) => implies(condition[kind], demand[kind]));
}

/** What `distinct` asks of the parent. `uniqueItems` sees one list, and tells `1` from `'1'` and `a` from `A`. */
export function distinctRows(
  { site, parameters }: CompiledRule,
  row: Field,
  isEveryRow: boolean,
): Verdicts | undefined {
  const pattern = site.pattern.slice(site.scope.depth);
  const wildcard = pattern.indexOf(WILDCARD);
  if (wildcard < 0) return ANYTHING;
  const modes = parameters.map((mode) => mode.trim());
  const types = typesOf(row);
  const comparesAlike = !modes.includes('ignore_case') && (types.length === 1 || modes.includes('strict'));
  const checksEveryRow = isEveryRow && wildcard === pattern.length - 1 && !row.nullable && !mayBeFilled(row);
  return comparesAlike && checksEveryRow && types.every(isScalar)
    ? { ...ANYTHING, array: { uniqueItems: true } }
    : undefined;
}
