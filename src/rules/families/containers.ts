import { type Container, isContainer, isRecord, presentKeys, presentValues, readKey } from '../../values/containers';
import { Identities } from '../../values/equality';
import { valuesSpelledBy } from '../../values/text';
import type { Binding } from '../binding';
import { defineRule, type RuleDefinition } from '../definition';

type ContainerTest = (container: Container) => boolean;

function containerBinding(test: ContainerTest): Binding {
  return { test: (value) => isContainer(value) && test(value) };
}

/** A rule on a container, given a list of keys or values. The message joins the list with `conjunction`. */
function listing(
  conjunction: 'and' | 'or',
  createTest: (texts: string[]) => ContainerTest,
): RuleDefinition<undefined, undefined> {
  return defineRule({
    parameters: ['...values'],
    create: (texts) => ({
      ...containerBinding(createTest(texts)),
      placeholders: { values: (words) => words.list(texts, conjunction) },
    }),
  });
}

function hasOnlyKeys(keys: string[]): ContainerTest {
  const allowed = new Set(keys);
  return (container) => presentKeys(container).every((key) => allowed.has(key));
}

function holds(container: Container, text: string): boolean {
  const values = presentValues(container);
  return valuesSpelledBy(text).some((wanted) => values.includes(wanted));
}

function hasUniqueValues(container: Container): boolean {
  const identities = new Identities();
  const values = presentValues(container);
  return new Set(values.map((value) => identities.of(value))).size === values.length;
}

export const containerRules = {
  array: defineRule({
    type: 'array',
    parameters: ['...values?'],
    create(keys): Binding {
      if (keys.length === 0) return { test: isContainer, guard: { list: {}, record: {} } };
      return {
        ...containerBinding(hasOnlyKeys(keys)),
        wordedAs: (value) => (isContainer(value) ? 'array_keys' : undefined),
      };
    },
  }),
  list: defineRule({ type: 'list', create: () => ({ test: Array.isArray, guard: { list: {} } }) }),
  object: defineRule({ type: 'object', create: () => ({ test: isRecord, guard: { record: {} } }) }),

  array_keys: listing('or', hasOnlyKeys),
  required_array_keys: listing('and', (keys) => (value) => keys.every((key) => readKey(value, key) !== undefined)),
  in_array_keys: listing('or', (keys) => (value) => keys.some((key) => readKey(value, key) !== undefined)),
  contains: listing('and', (texts) => (container) => texts.every((text) => holds(container, text))),
  doesnt_contain: listing('or', (texts) => (container) => !texts.some((text) => holds(container, text))),
  contains_unique: defineRule({ create: () => containerBinding(hasUniqueValues) }),
};
