import type { Path } from '../paths/path';
import type { Scope } from '../rules/site';
import type { Catalog } from './catalog';
import type { Failed } from './failed';
import { type Language, shippedEnglish } from './language';
import { overridesOf } from './overrides';
import type { Wording } from './wording';

/** A message with its placeholders still in it, and the language whose grammar fills them. */
export type Found = [template: string, language: Language];

/** The catalogs that users gave directly, from the validation to the validator, each with the path as it sees it. */
function overridesFor(
  kind: 'messages' | 'aliases',
  scopes: readonly Scope[],
  path: Path,
  wording: Wording,
): [Catalog, Path][] {
  const { local, shared } = wording.settings;
  const catalogs: [Catalog, Path][] = local ? [[local.catalog(kind), path]] : [];
  for (const { options, depth } of scopes) {
    if (options[kind]) catalogs.push([overridesOf(options).catalog(kind), path.slice(depth)]);
  }
  if (shared) catalogs.push([shared.catalog(kind), path]);
  return catalogs;
}

/** `count` gives the number that a plural form goes by. */
export function findMessage(failure: Failed, count: () => number, wording: Wording): Found {
  const { source, scopes, path, variant } = failure;
  const { name: wordedAs, english } = failure.wordedAs ?? { name: source.name, english: source.definition.english };
  const ownMessage = failure.returned ?? source.definition.message;
  const current = wording.languages[0] as Language;

  const forRule = (node: Catalog | undefined, language: Language, name: string): string | undefined =>
    node?.at(name)?.choose(variant, () => language.pluralOf(count()));
  const forAnySpelling = (node: Catalog, language: Language): string | undefined =>
    forRule(node, language, source.parsed.spelling) ?? forRule(node, language, source.name);
  const forField = (catalog: Catalog | undefined, field: Path, language: Language): string | undefined =>
    catalog?.find(field, (node) => forAnySpelling(node, language)) ?? catalog?.find(field);
  const inLanguages = (languages: readonly Language[], name: string): Found | undefined => {
    for (const language of languages) {
      const { catalog } = language;
      const text = forField(catalog.child('custom'), path, language) ?? forRule(catalog, language, name);
      if (text !== undefined) return [text, language];
    }
    return undefined;
  };

  for (const [catalog, field] of overridesFor('messages', scopes, path, wording)) {
    const text = forField(catalog, field, current) ?? forAnySpelling(catalog, current);
    if (text !== undefined) return [text, current];
  }
  return (
    inLanguages(wording.chosen, wordedAs) ??
    (ownMessage === undefined ? undefined : [ownMessage, current]) ??
    inLanguages([...wording.fallbacks, shippedEnglish(wordedAs, english)], wordedAs) ??
    (inLanguages(wording.languages, 'invalid') as Found)
  );
}

/** The first text that any language has under a reserved key. */
function inSection(section: string, path: Path, wording: Wording): string | undefined {
  for (const { catalog } of wording.languages) {
    const text = catalog.child(section)?.find(path);
    if (text !== undefined) return text;
  }
  return undefined;
}

export function findAlias(scopes: readonly Scope[], path: Path, wording: Wording): string | undefined {
  for (const [catalog, field] of overridesFor('aliases', scopes, path, wording)) {
    const alias = catalog.find(field);
    if (alias !== undefined) return alias;
  }
  return inSection('attributes', path, wording);
}

export function findValueName(path: Path, value: string, wording: Wording): string | undefined {
  return inSection('values', [...path, value], wording);
}

/** A single word, such as `or`. A message that fell back to English takes English words. */
export function findWord(word: string, language: Language, wording: Wording): string | undefined {
  const { local, shared } = wording.settings;
  const { languages } = wording;
  return [
    local?.catalog('translations'),
    shared?.catalog('translations'),
    ...(wording.chosen.includes(language) ? languages : languages.slice(wording.chosen.length)).map(({ catalog }) =>
      catalog.child('translations'),
    ),
  ].reduce<string | undefined>((found, catalog) => found ?? catalog?.find([word]), undefined);
}
