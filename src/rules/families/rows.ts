import en from '../../../lang/en.json';
import { builtIn } from '../../definitions/definition';
import { readOption } from '../../definitions/parameters';
import type { Cursor } from '../../definitions/reference';
import { Reference } from '../../definitions/reference';
import { parsesToNumber } from '../../definitions/setup';
import { readRows } from '../../engine/overlay';
import type { Run } from '../../engine/run';
import { forEachMatch, type Pattern, parsePattern, WILDCARD } from '../../paths/path';
import { isContainer } from '../../values/containers';
import { asNumber } from '../../values/decimal';
import { isDate } from '../../values/instant';
import { asText } from '../../values/text';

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

/** Counts a value among those at `pattern` in some container. That is read once, and not again for each row. */
function counter(pattern: Pattern, toKey: ToKey): (value: unknown, container: unknown, at: Cursor) => number {
  const count = (container: unknown): Tally => {
    const tally: Tally = new Map();
    forEachMatch(container, pattern, (row) => {
      const key = toKey(row);
      tally.set(key, (tally.get(key) ?? 0) + 1);
    });
    return tally;
  };
  return (value, container, at) =>
    isContainer(value) ? 0 : (at.remember(count, container, count).get(toKey(value)) ?? 0);
}

/** No other row has the same text. Containers always pass: `distinct` on `x.*`. */
export const distinct = builtIn('distinct', en.distinct, {
  parameters: ['...modes?'],
  compile(parameters, { site, rules }) {
    const modes = parameters.map((mode) => readOption(mode, 'strict', 'ignore_case'));
    const plainKey = parsesToNumber(rules) ? asNumber : looseKey;
    const toKey = modes.includes('ignore_case') ? caselessKey : modes.includes('strict') ? strictKey : plainKey;
    const depth = site.pattern.indexOf(WILDCARD, site.scope.depth);
    if (depth < 0) return { test: () => true };
    const rows = site.template.slice(0, depth);
    const count = counter(site.pattern.slice(depth), toKey);
    return { test: (value, at) => count(value, readRows(at as Run, rows), at) < 2, comparesRowsAt: depth };
  },
});

/** Among the values at that path; here `*` is every row: `in_array:y.*`. */
export const in_array = builtIn('in_array', en.in_array, {
  parameters: ['other'],
  compile([key], { site }) {
    const pattern = parsePattern(key);
    const { root } = site;
    const count = counter(pattern, looseKey);
    const other = new Reference([...root, ...pattern.map((part) => (part === WILDCARD ? '*' : part))]);
    return {
      test: (value, at) => count(value, at.read(root), at) > 0,
      placeholders: { other: (words) => words.label(other) },
    };
  },
});
