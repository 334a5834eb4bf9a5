import { definitionOf } from '../src/definitions/definition';
import { builtInRules } from '../src/rules/built-in';

/** Each other spelling of a built-in rule, with what it stands for, as in `zip: 'postal_code:US'`. */
export const spellings = Object.fromEntries(
  Object.entries(builtInRules).flatMap(([name, rule]) =>
    definitionOf(rule).spellings.map((spelling) => [spelling.split(':')[0], spelling.replace(/^[^:]*/, name)]),
  ),
);
