import en from '../../lang/en.json';
import { LanguageError } from '../errors';
import { Catalog } from './catalog';
import { Grammar } from './grammar';

/** Messages by rule, nested or with flat keys. `attributes`, `custom`, `values` and `translations` are reserved. */
export interface LanguageFile {
  readonly [key: string]: string | LanguageFile | readonly string[];
}

/** `pt_BR` and `pt-br` are one code. */
export function normalizeCode(code: unknown): string {
  return String(code).trim().replaceAll('_', '-').toLowerCase();
}

/** The line of JSON text that an error from parsing it is about, or 0. */
export type LineOfFault = (json: string, error: Error) => number;

/** Reads JSON text as a language file. `origin` names it in errors. */
export function parseLanguageFile(text: string, origin: string, lineOf?: LineOfFault): unknown {
  const json = text.replace(/^\ufeff/, '');
  try {
    return JSON.parse(json);
  } catch (cause) {
    const line = lineOf?.(json, cause as Error);
    throw new LanguageError(`${origin}: broken JSON${line ? ` on line ${line}` : ''}: ${(cause as Error).message}`, {
      cause,
    });
  }
}

/** Each rule's English is a language of its own, and they share what `Intl` is slow to make. */
const ENGLISH = /* @__PURE__ */ new Grammar('en');

/** One language's files, merged, with its grammar. */
export class Language {
  readonly catalog: Catalog;
  readonly grammar: Grammar;

  constructor(
    readonly code: string,
    readonly files: readonly unknown[] = [],
  ) {
    this.catalog = Catalog.from(files, `Language "${code}"`);
    this.grammar = code === 'en' ? ENGLISH : new Grammar(code);
  }
}

/** Our English for the words that belong to no rule. */
export const SHIPPED_ENGLISH = new Language('en', [{ invalid: en.invalid, translations: en.translations }]);
