import en from '../../../lang/en.json';
import type { Check } from '../../definitions/check';
import type { Definition } from '../../definitions/definition';
import { builtIn } from '../../definitions/definition';
import type { Cursor } from '../../definitions/reference';
import { type Container, isContainer, isRecord, presentKeys, presentValues, readKey } from '../../values/containers';
import { valuesSpelledBy } from '../../values/text';
import { numberingAt } from '../shared/equality';

type ContainerTest = (container: Container, at: Cursor) => boolean;

function containerCheck(test: ContainerTest): Check {
  return { test: (value, at) => isContainer(value) && test(value, at), looksInside: true };
}

/** A rule on a container, given a list of keys or values. The message joins the list with `conjunction`. */
function listing(
  conjunction: 'and' | 'or',
  createTest: (texts: string[]) => ContainerTest,
): Definition<string[], undefined, undefined> {
  return {
    parameters: ['...values'],
    compile: (texts) => ({
      ...containerCheck(createTest(texts)),
      placeholders: { values: (words) => words.list(texts, conjunction) },
    }),
  };
}

function hasOnlyKeys(keys: string[]): ContainerTest {
  const allowed = new Set(keys);
  return (container) => presentKeys(container).every((key) => allowed.has(key));
}

function holds(container: Container, text: string): boolean {
  const values = presentValues(container);
  return valuesSpelledBy(text).some((wanted) => values.includes(wanted));
}

function hasUniqueValues(container: Container, at: Cursor): boolean {
  const values = presentValues(container);
  return values.length < 2 || new Set(values.map(numberingAt(at))).size === values.length;
}

/** A list or an object. */
export const array = builtIn('array', en.array, {
  type: 'array',
  parameters: ['...values?'],
  compile(keys): Check {
    if (keys.length === 0) return { test: isContainer, guard: { list: {}, record: {} } };
    return {
      ...containerCheck(hasOnlyKeys(keys)),
      wordedAs: (value) => (isContainer(value) ? { name: 'array_keys', english: en.array_keys } : undefined),
    };
  },
});

/** An array. */
export const list = builtIn('list', en.list, {
  type: 'list',
  compile: () => ({ test: Array.isArray, guard: { list: {} } }),
});
/** A plain object, or an instance of your class. */
export const object = builtIn('object', en.object, {
  type: 'object',
  compile: () => ({ test: isRecord, guard: { record: {} } }),
});

/** A container with no other keys: `array_keys:a,b`. */
export const array_keys = builtIn('array_keys', en.array_keys, listing('or', hasOnlyKeys));
/** It has all of the keys: `required_array_keys:a,b`. */
export const required_array_keys = builtIn(
  ['required_array_keys', 'array_has_keys'],
  en.required_array_keys,
  listing('and', (keys) => (value) => keys.every((key) => readKey(value, key) !== undefined)),
);
/** It has at least one of the keys: `in_array_keys:a,b`. */
export const in_array_keys = builtIn(
  'in_array_keys',
  en.in_array_keys,
  listing('or', (keys) => (value) => keys.some((key) => readKey(value, key) !== undefined)),
);
/** It holds all of the values: `contains:a,b`. */
export const contains = builtIn(
  ['contains', 'list_contains'],
  en.contains,
  listing('and', (texts) => (container) => texts.every((text) => holds(container, text))),
);
/** It holds none of the values: `doesnt_contain:a,b`. */
export const doesnt_contain = builtIn(
  'doesnt_contain',
  en.doesnt_contain,
  listing('or', (texts) => (container) => !texts.some((text) => holds(container, text))),
);
/** No two members are equal, strictly and deeply. */
export const contains_unique = builtIn('contains_unique', en.contains_unique, {
  compile: () => containerCheck(hasUniqueValues),
});
