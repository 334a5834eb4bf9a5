import type { Failed } from './failed';
import type { LineOfFault } from './language';
import { Language, type LanguageFile, normalizeCode, parseLanguageFile, SHIPPED_ENGLISH } from './language';
import type { Overrides } from './overrides';

/** Rewrites a rule's message before its placeholders are filled. */
export type Replacer = (message: string, key: string, rule: string, parameters: readonly string[]) => string;

interface Settings {
  /** The validation's own, if it has any. */
  readonly local?: Overrides | undefined;
  /** The validator's. */
  readonly shared?: Overrides | undefined;
  readonly languages: ReadonlyMap<string, Language>;
  readonly locale: string;
  readonly replacers?: ReadonlyMap<string, Replacer>;
  /** Words a failure, where the validator has replacers and keeps messages. */
  readonly wordMessage?: ((failure: Failed, wording: Wording) => string) | undefined;
}

/** The languages for `pt-BR`, and then for `pt`, that have been added. */
function languagesFor(locale: unknown, languages: Settings['languages']): Language[] {
  const parts = normalizeCode(locale).split('-', 8);
  return parts.flatMap((_, dropped) => languages.get(parts.slice(0, parts.length - dropped).join('-')) ?? []);
}

/** All that decides how failures are worded. It never changes, so what it has worded can be kept. */
export class Wording {
  /** The chosen language, from the most specific file. */
  readonly chosen: readonly Language[];
  /** The user's English, then ours. */
  readonly fallbacks: readonly Language[];
  /** Every language to ask, in order. */
  readonly languages: readonly Language[];
  /** For each rule, its messages that are the same for all data, by variant and row. */
  readonly worded = new WeakMap<object, Map<string, string>>();
  private readonly byLocale = new Map<string, Wording>();

  constructor(readonly settings: Settings) {
    const english = settings.languages.get('en');
    const chosen = languagesFor(settings.locale, settings.languages);
    this.chosen = chosen.length === 0 && english ? [english] : chosen;
    this.fallbacks = english ? [english] : [];
    this.languages = [...this.chosen, ...this.fallbacks, SHIPPED_ENGLISH];
  }

  with(change: Partial<Settings>): Wording {
    return new Wording({ ...this.settings, ...change });
  }

  withLanguage(code: string, file: LanguageFile | string, lineOf?: LineOfFault): Wording {
    const key = normalizeCode(code);
    const { languages } = this.settings;
    const read = typeof file === 'string' ? parseLanguageFile(file, `Language "${key}"`, lineOf) : file;
    const language = new Language(key, [...(languages.get(key)?.files ?? []), read]);
    return this.with({ languages: new Map(languages).set(key, language) });
  }

  /** A locale for which there is no language leaves the choice as it is. */
  inLocale(locale: string | undefined): Wording {
    if (locale === undefined) return this;
    const isEnglish = /^en(?:-|$)/.test(normalizeCode(locale));
    const code = languagesFor(locale, this.settings.languages)[0]?.code ?? (isEnglish ? 'en' : this.settings.locale);
    if (code === this.settings.locale) return this;
    const wording = this.byLocale.get(code) ?? this.with({ locale: code });
    this.byLocale.set(code, wording);
    return wording;
  }
}
