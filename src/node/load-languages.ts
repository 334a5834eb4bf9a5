import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { LanguageError } from '../errors';
import { Catalog } from '../messages/catalog';
import { type LanguageFile, normalizeCode, parseLanguageFile } from '../messages/language';
import { decodeText } from './decode-text';
import { mergeLanguages } from './merge-languages';

/** In a language's own folder, from the weakest to the strongest. Both win over `<code>.json`. */
const FILE_NAMES = ['php.json', 'validation.json'];

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'it does not exist',
  ENOTDIR: 'it is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

interface Source {
  readonly code: string;
  readonly path: string;
  readonly rank: number;
}

function unreadable(path: string, cause: unknown): LanguageError {
  const { code = '', message } = cause as NodeJS.ErrnoException;
  return new LanguageError(`${path}: cannot be read, as ${CAUSES[code] ?? message}.`, { cause });
}

/** The usual spelling of a code, such as `pt-BR` or `zh-Hant`, or `undefined` for a name that is none. */
function toCode(name: string): string | undefined {
  if (!/^[a-z]{2,3}(?:[-_][a-z\d]{2,8})*$/i.test(name)) return undefined;
  const [language = '', ...parts] = normalizeCode(name).split('-');
  // Three letters are as likely to be `app` or `api`.
  if (language.length === 3 && !new Intl.DisplayNames('en', { type: 'language', fallback: 'none' }).of(language)) {
    return undefined;
  }
  const capitalize = (part: string): string => part.replace(/^..$|^.(?=...$)/, (letters) => letters.toUpperCase());
  return [language, ...parts.map(capitalize)].join('-');
}

async function sourcesAt(folder: string, name: string): Promise<Source[]> {
  const path = join(folder, name);
  const stem = name.replace(/\.json$/i, '');
  const code = toCode(stem);
  if (code === undefined) return [];
  if (stem !== name) return [{ code, path, rank: -1 }];
  const names = await readdir(path).catch((cause: NodeJS.ErrnoException) => {
    if (cause.code === 'ENOTDIR') return [];
    throw unreadable(path, cause);
  });
  return names
    .map((inner) => ({ code, path: join(path, inner), rank: FILE_NAMES.indexOf(inner.toLowerCase()) }))
    .filter(({ rank }) => rank >= 0);
}

async function readLanguageFile(path: string): Promise<LanguageFile> {
  const bytes = await readFile(path).catch((cause: unknown) => Promise.reject(unreadable(path, cause)));
  const file = parseLanguageFile(decodeText(bytes, path), path);
  // The validator would find a message of the wrong type too, but could not name the file.
  Catalog.from([file], path);
  return file as LanguageFile;
}

/**
 * Reads a folder, given as a path or a file URL, for the validator's `languages` option.
 * It takes `<code>.json`, `<code>/php.json` and `<code>/validation.json`, and merges a code's files in that order.
 */
export async function loadLanguages(folder: string | URL): Promise<Record<string, LanguageFile>> {
  const root = typeof folder === 'string' && !folder.startsWith('file:') ? folder : fileURLToPath(folder);
  const names = await readdir(root).catch((cause: unknown) => Promise.reject(unreadable(root, cause)));
  const sources = (await Promise.all(names.map((name) => sourcesAt(root, name)))).flat();
  sources.sort((a, b) => a.rank - b.rank || (a.path < b.path ? -1 : 1));
  const languages = new Map<string, LanguageFile>();
  for (const { code, path } of sources) {
    const earlier = languages.get(code);
    const file = await readLanguageFile(path);
    languages.set(code, earlier ? mergeLanguages(earlier, file) : file);
  }
  return Object.fromEntries(languages);
}
