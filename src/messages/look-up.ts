import type { Path } from '../paths/path';
import type { Check } from '../rules/check';
import type { Catalog } from './catalog';
import { type Language, shippedEnglish } from './language';
import { overridesOf, type Wording } from './wording';

export interface Question {
  readonly check: Check;
  readonly path: Path;
  readonly variant: string | undefined;
  /** The rule whose message to take from a language file. */
  readonly wordedAs: string;
  /** What the rule returned, or else its `message`. */
  readonly ownMessage: string | undefined;
  count(): number;
}

/** A message with its placeholders still in it, and the language whose grammar fills them. */
export type Found = [template: string, language: Language];

/** The catalogs that users gave directly, from the validation to the validator, each with the path as it sees it. */
function overridesFor(kind: 'messages' | 'aliases', check: Check, path: Path, wording: Wording): [Catalog, Path][] {
  const { local, shared } = wording.settings;
  const catalogs: [Catalog, Path][] = local ? [[local.catalog(kind), path]] : [];
  for (const { ruleSet, depth } of check.site.mounts) {
    if (ruleSet.options[kind]) catalogs.push([overridesOf(ruleSet).catalog(kind), path.slice(depth)]);
  }
  catalogs.push([shared.catalog(kind), path]);
  return catalogs;
}

export function findMessage(question: Question, wording: Wording): Found {
  const { check, path, variant, wordedAs, ownMessage } = question;
  const current = wording.languages[0] as Language;

  const forRule = (node: Catalog | undefined, language: Language, name: string): string | undefined =>
    node?.at(name)?.choose(variant, () => language.pluralOf(question.count()));
  const forAnySpelling = (node: Catalog, language: Language): string | undefined =>
    forRule(node, language, check.use.spelling) ?? forRule(node, language, check.name);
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

  for (const [catalog, field] of overridesFor('messages', check, path, wording)) {
    const text = forField(catalog, field, current) ?? forAnySpelling(catalog, current);
    if (text !== undefined) return [text, current];
  }
  return (
    inLanguages(wording.chosen, wordedAs) ??
    (ownMessage === undefined ? undefined : [ownMessage, current]) ??
    inLanguages([...wording.fallbacks, shippedEnglish()], wordedAs) ??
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

export function findAlias(check: Check, path: Path, wording: Wording): string | undefined {
  for (const [catalog, field] of overridesFor('aliases', check, path, wording)) {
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
    shared.catalog('translations'),
    ...(wording.chosen.includes(language) ? languages : languages.slice(wording.chosen.length)).map(({ catalog }) =>
      catalog.child('translations'),
    ),
  ].reduce<string | undefined>((found, catalog) => found ?? catalog?.find([word]), undefined);
}
