import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { LanguageError } from '../errors';
import { Catalog } from '../messages/catalog';
import { lineOfFault } from '../messages/json-fault';
import { type LanguageFile, normalizeCode, parseLanguageFile } from '../messages/language';
import { warnOnce } from '../warnings';
import { decodeText } from './decode-text';
import { mergeLanguages } from './merge-languages';
import { parsePhpLanguage } from './php-language';

/** In a language's own folder, from the weakest to the strongest. All win over `<code>.json`. */
const FILE_NAMES = ['php.json', 'validation.php', 'validation.json'];

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'it does not exist',
  ENOTDIR: 'it is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

interface Source {
  readonly code: string;
  readonly path: string;
  /** The place of its name in `FILE_NAMES`, or -1 for `<code>.json`. */
  readonly rank: number;
}

const isPhp = (path: string): boolean => /\.php$/i.test(path);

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

/** The files to read, from the weakest to the strongest. */
async function findSources(folder: string): Promise<Source[]> {
  const names = await readdir(folder).catch((cause: unknown) => Promise.reject(unreadable(folder, cause)));
  const sources = (await Promise.all(names.map((name) => sourcesAt(folder, name)))).flat();
  // In a Laravel application, `<code>.json` translates the interface, where a key such as "date" is only a word.
  const laravelCodes = new Set(sources.filter(({ path }) => isPhp(path)).map(({ code }) => code));
  return sources
    .filter(({ code, rank }) => rank >= 0 || !laravelCodes.has(code))
    .sort((a, b) => a.rank - b.rank || (a.path < b.path ? -1 : 1));
}

async function readLanguageFile(path: string): Promise<LanguageFile> {
  const bytes = await readFile(path).catch((cause: unknown) => Promise.reject(unreadable(path, cause)));
  const text = decodeText(bytes, path);
  const file = isPhp(path) ? await parsePhpLanguage(text, path) : parseLanguageFile(text, path, lineOfFault);
  // The validator would find a message of the wrong type too, but could not name the file.
  Catalog.from([file], path);
  return file as LanguageFile;
}

/** A PHP file is not needed where JSON lies beside it, which is most often a dump of that very file. */
function isDispensable({ code, path }: Source, sources: readonly Source[]): boolean {
  return isPhp(path) && sources.some((other) => other.code === code && !isPhp(other.path));
}

/**
 * Reads a folder, given as a path or a file URL, for the validator's `languages` option. It takes `<code>.json`,
 * `<code>/php.json`, `<code>/validation.php` and `<code>/validation.json`, and merges a code's files in that order.
 * A PHP file needs the `php-parser` package and is never run. Beside one, `<code>.json` is not read.
 */
export async function loadLanguages(folder: string | URL): Promise<Record<string, LanguageFile>> {
  const root = typeof folder === 'string' && !folder.startsWith('file:') ? folder : fileURLToPath(folder);
  const sources = await findSources(root);
  if (sources.length === 0) {
    const wanted = ['<code>.json', ...FILE_NAMES.map((name) => `<code>/${name}`)].join(', ');
    warnOnce(`${root} holds no language files. Looked for ${wanted}, with a code such as de or pt_BR.`);
  }
  const languages = new Map<string, LanguageFile>();
  for (const source of sources) {
    try {
      const earlier = languages.get(source.code);
      const file = await readLanguageFile(source.path);
      languages.set(source.code, earlier ? mergeLanguages(earlier, file) : file);
    } catch (error) {
      if (!isDispensable(source, sources)) throw error;
      warnOnce(`${(error as Error).message} Only the JSON beside it is used.`);
    }
  }
  return Object.fromEntries(languages);
}
