import type { Scope } from '../definitions/site';
import type { Path } from '../paths/path';
import type { Catalog } from './catalog';
import type { Failed, FailedRule } from './failed';
import { Language } from './language';
import { overridesOf } from './overrides';
import type { Wording } from './wording';

/** A message with its placeholders still in it. */
export interface Found {
  readonly template: string;
  /** The language whose grammar fills them. */
  readonly language: Language;
  /** Whether it is a language's message for the rule, and so was not written for one application. */
  readonly isStock?: boolean;
}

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

/** A message lists no more values than this. */
const MAX_LISTED = 10;

function hasTooManyValues({ definition, parameters }: FailedRule): boolean {
  const names = definition.parameters ?? [];
  return parameters.length - names.length >= MAX_LISTED && /^\.{3}values/.test(names.at(-1) ?? '');
}

/** `count` gives the number that a plural form goes by. */
export function findMessage(failure: Failed, count: () => number, wording: Wording): Found {
  const { source, scopes, path, variant = hasTooManyValues(source) ? 'unlisted' : undefined } = failure;
  const { name: wordedAs, english } = failure.wordedAs ?? { name: source.name, english: source.definition.english };
  const ownMessage = failure.returned ?? source.definition.message;
  const current = wording.languages[0] as Language;

  const forRule = (node: Catalog | undefined, { grammar }: Language): string | undefined =>
    node?.choose(variant, () => grammar.pluralOf(count()));
  const forAnySpelling = (node: Catalog, language: Language): string | undefined =>
    forRule(node.at(source.parsed.spelling), language) ??
    forRule(node.at(source.name), language) ??
    node.findPartial(source.name, (rule) => forRule(rule, language));
  const forField = (catalog: Catalog, field: Path, language: Language): string | undefined =>
    catalog.find(field, (node) => forAnySpelling(node, language)) ??
    catalog.find(field, (node) => node.text ?? node.child('*')?.text);
  const inLanguages = (languages: readonly Language[], name: string): Found | undefined => {
    for (const language of languages) {
      const custom = language.catalog.child('custom');
      const own = custom && (forField(custom, path, language) ?? custom.findAbove(path));
      const template = own ?? forRule(language.catalog.at(name), language);
      if (template !== undefined) return { template, language, isStock: own === undefined };
    }
    return undefined;
  };

  for (const [catalog, field] of overridesFor('messages', scopes, path, wording)) {
    const template = forField(catalog, field, current) ?? forAnySpelling(catalog, current) ?? catalog.findAbove(field);
    if (template !== undefined) return { template, language: current };
  }
  return (
    inLanguages(wording.chosen, wordedAs) ??
    (ownMessage === undefined ? undefined : { template: ownMessage, language: current }) ??
    inLanguages([...wording.fallbacks, new Language('en', [{ [wordedAs]: english }])], wordedAs) ??
    (inLanguages(wording.languages, 'invalid') as Found)
  );
}

function firstOf<T>(sources: readonly T[], find: (source: T) => string | undefined): string | undefined {
  for (const source of sources) {
    const text = find(source);
    if (text !== undefined) return text;
  }
  return undefined;
}

/** An empty alias is no name. Laravel's files hold some, for a translator to fill in. */
const nameAt = (node: Catalog): string | undefined => node.text || undefined;

/** A key for the field itself, in any source, comes before one that reaches it from above. */
export function findAlias(scopes: readonly Scope[], path: Path, wording: Wording): string | undefined {
  const catalogs: [Catalog | undefined, Path][] = overridesFor('aliases', scopes, path, wording);
  for (const { catalog } of wording.languages) catalogs.push([catalog.child('attributes'), path]);
  return (
    firstOf(catalogs, ([catalog, field]) => catalog?.find(field, nameAt)) ??
    firstOf(catalogs, ([catalog, field]) => catalog?.findAbove(field) || undefined)
  );
}

/** A language's name for the keys inside a row, or for the last of them. */
export function findNameInRow(keys: Path, wording: Wording): string | undefined {
  return firstOf(wording.languages, ({ catalog }) =>
    firstOf([keys, keys.slice(-1)], (path) => catalog.child('attributes')?.find(path, nameAt)),
  );
}

export function findValueName(path: Path, value: string, wording: Wording): string | undefined {
  return firstOf(wording.languages, ({ catalog }) =>
    catalog.child('values')?.find(path, (node) => node.at(value)?.text ?? node.child('*')?.text),
  );
}

/** Words that a message can do without, and that are better left out than put in English among another language. */
const OPTIONAL_WORDS = ['item', 'ordinal', 'quoted'];

/** A single word, such as `or`. A message that fell back to English takes English words. */
export function findWord(word: string, language: Language, wording: Wording, plural?: string): string | undefined {
  const { chosen, languages, settings } = wording;
  const isOptional = OPTIONAL_WORDS.includes(word) && !language.grammar.isEnglish;
  const asked = chosen.includes(language) ? (isOptional ? chosen : languages) : languages.slice(chosen.length);
  const catalogs = [
    settings.local?.catalog('translations'),
    settings.shared?.catalog('translations'),
    ...asked.map(({ catalog }) => catalog.child('translations')),
  ];
  return firstOf(catalogs, (catalog) =>
    catalog?.find([word], (node) => (plural ? node.choose(undefined, () => plural) : node.text)),
  );
}
