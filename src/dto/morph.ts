import en from '../../lang/en.json';
import { tagged } from '../builders/union';
import type { ParsedRule } from '../definitions/definition';
import { parsedRule } from '../definitions/definition';
import { Reference } from '../definitions/reference';
import type { Site } from '../definitions/site';
import { RuleParameterError } from '../errors';
import { WILDCARD } from '../paths/path';
import type { Expandable } from '../reader/input';
import { EXPAND } from '../reader/input';
import type { ClassOf } from './types';

type InstanceOf<Class> = Class extends ClassOf<infer Instance> ? Instance : never;
type InputOf<Class> = Class extends { '~types'?: { input: infer Input } } ? Input : never;

/** What `morph` returns. */
export interface Morph<Class> extends Expandable<InputOf<Class>, InstanceOf<Class>> {}

/** The field that names the type: the sibling, or for a row of a list, which has none, its own member. */
function typeField(site: Site, key: string): Reference {
  if (key.includes('.')) return site.reference(key);
  const holder = site.pattern.at(-1) === WILDCARD ? site.template : site.template.slice(0, -1);
  return new Reference([...holder, key]);
}

function unknownType(key: string, types: string[]): ParsedRule {
  return parsedRule(
    'morph',
    {
      parameters: ['...values'],
      compile: (_, { site }) => ({
        test: () => false,
        wordedAs: () => ({ name: 'in', english: en.in }),
        placeholders: {
          attribute: (words) => words.label(typeField(site, key)),
          values: (words) => words.list(types, 'or'),
        },
      }),
    },
    types,
  );
}

/** A rule that picks a nested object's class by the value of the field `key` beside it. */
export function morph<const Classes extends Readonly<Record<string, Expandable & ClassOf<object>>>>(
  key: string,
  classes: Classes,
): Morph<Classes[keyof Classes]> {
  const choices = Object.entries(classes);
  if (choices.length === 0 || choices.some(([, Class]) => !Class?.[EXPAND])) {
    throw new RuleParameterError(`morph("${key}") needs a class for each type, such as { post: Post }.`);
  }
  return {
    [EXPAND]: (reader) => [
      tagged(
        (site) => typeField(site, key).template,
        choices.map(([type, Class]) => [type, Class[EXPAND](reader)]),
        [unknownType(key, Object.keys(classes))],
      ),
    ],
  };
}
