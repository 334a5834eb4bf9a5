/** What `create` makes, or `undefined` if it throws: a runtime may lack a part of `Intl`, as React Native does. */
function attempt<T>(create: () => T): T | undefined {
  try {
    return create();
  } catch {
    return undefined;
  }
}

/** Plurals, lists and capitals in one language. Where `Intl` cannot help, the result is plain. */
export class Grammar {
  readonly isEnglish: boolean;
  /** For `Intl`. English comes last, so that the host's own locale is never used. */
  readonly locales: readonly string[];
  private readonly plurals: Partial<Record<Intl.PluralRuleType, Intl.PluralRules>> = {};
  private readonly lists: Partial<Record<'and' | 'or', Intl.ListFormat | null>> = {};

  constructor(code: string) {
    this.isEnglish = /^en(?:-|$)/.test(code);
    this.locales = code === 'en' ? [code] : [...(attempt(() => Intl.getCanonicalLocales(code)) ?? []), 'en'];
  }

  /** The plural form for a number, such as `one` or `few`. An ordinal has none where `Intl` cannot tell. */
  pluralOf(count: number, type: Intl.PluralRuleType = 'cardinal'): string | undefined {
    this.plurals[type] ??= attempt(() => new Intl.PluralRules(this.locales, { type }));
    return this.plurals[type]?.select(count) ?? (type === 'ordinal' ? undefined : count === 1 ? 'one' : 'other');
  }

  /** Joins the items, with `word` before the last if one is given. */
  list(items: readonly string[], conjunction: 'and' | 'or', word?: string): string {
    if (items.length < 2) return items.join('');
    const format = word === undefined && this.listFormat(conjunction);
    if (format) return format.format(items);
    const last = word ?? (this.isEnglish ? conjunction : undefined);
    return items.slice(0, -1).join(', ') + (last === undefined ? ', ' : ` ${last} `) + items.at(-1);
  }

  upperCase(text: string): string {
    return this.isEnglish ? text.toUpperCase() : text.toLocaleUpperCase([...this.locales]);
  }

  private listFormat(conjunction: 'and' | 'or'): Intl.ListFormat | null {
    if (this.lists[conjunction] === undefined) {
      const type = conjunction === 'and' ? 'conjunction' : 'disjunction';
      const format = attempt(() => new Intl.ListFormat(this.locales, { type }));
      // `Intl` answers in English for many languages, even some that it claims to support.
      const isForeign = !this.isEnglish && format?.format(['1', '2']) === `1 ${conjunction} 2`;
      this.lists[conjunction] = format && !isForeign ? format : null;
    }
    return this.lists[conjunction];
  }
}
