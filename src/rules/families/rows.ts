import { forEachMatch, type Pattern, parsePattern, WILDCARD } from '../../paths/path';
import { readTemplate } from '../../paths/template';
import { isContainer } from '../../values/containers';
import { asNumber } from '../../values/decimal';
import { isDate } from '../../values/instant';
import { asText } from '../../values/text';
import type { Position } from '../binding';
import { defineRule } from '../definition';
import { readOption } from '../parameters';
import { Reference } from '../reference';
import { parsesToNumber } from '../setup';
import type { Site } from '../site';

type ToKey = (value: unknown) => unknown;
type Tally = Map<unknown, number>;

const strictKey: ToKey = (value) => (isDate(value) ? BigInt(value.getTime()) : value);

/** Values that are equal as text share a key. Numeric text shares the number's, so that numbers need no copy. */
function looseKey(value: unknown): unknown {
  if (typeof value === 'boolean') return +value;
  if (typeof value !== 'string') return strictKey(value);
  const number = Number(value);
  return asText(number) === value ? number : value;
}

const caselessKey: ToKey = (value) => looseKey(typeof value === 'string' ? value.toUpperCase().toLowerCase() : value);

/** Counts a value among those at `pattern`. The rows are read once for each value of the rule set, not for each row. */
function counter(site: Site, pattern: Pattern, toKey: ToKey): (value: unknown, at: Position) => number {
  const { scope } = site;
  const count = (root: unknown): Tally => {
    const tally: Tally = new Map();
    forEachMatch(root, pattern, (row) => {
      const key = toKey(row);
      tally.set(key, (tally.get(key) ?? 0) + 1);
    });
    return tally;
  };
  return (value, at) =>
    isContainer(value) ? 0 : (at.rememberFor(count, readTemplate(scope, at), count).get(toKey(value)) ?? 0);
}

export const rowRules = {
  distinct: defineRule({
    parameters: ['...modes?'],
    create(parameters, { site, rules }) {
      const modes = parameters.map((mode) => readOption(mode, 'strict', 'ignore_case'));
      const plainKey = parsesToNumber(rules) ? asNumber : looseKey;
      const toKey = modes.includes('ignore_case') ? caselessKey : modes.includes('strict') ? strictKey : plainKey;
      const count = counter(site, site.pattern.slice(site.mount.depth), toKey);
      return { test: (value, at) => count(value, at) < 2 };
    },
  }),
  in_array: defineRule({
    parameters: ['other'],
    create([key], { site }) {
      const pattern = parsePattern(key);
      const count = counter(site, pattern, looseKey);
      const other = new Reference([...site.scope, ...pattern.map((part) => (part === WILDCARD ? '*' : part))]);
      return { test: (value, at) => count(value, at) > 0, placeholders: { other: (words) => words.label(other) } };
    },
  }),
};
