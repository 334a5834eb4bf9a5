import type { Words } from '../definitions/check';
import { parameterNames } from '../definitions/parameters';
import type { Reference } from '../definitions/reference';
import { type Path, WILDCARD } from '../paths/path';
import type { Key } from '../values/containers';
import { isIndex } from '../values/containers';
import { preview } from '../values/preview';
import type { Failed } from './failed';
import { divideName, keysInWords, withRows } from './field-name';
import type { Language } from './language';
import { findAlias, findMessage, findNameInRow, findValueName, findWord } from './look-up';
import { rowNumber } from './row-number';
import { fillTemplate } from './template';
import type { Wording } from './wording';

/**
 * What a placeholder gives where the rule has none of that name: Laravel's for Rakit's names, and the plain parameter
 * for the readable forms, which a rule that replaces a built-in one does not have.
 */
const STAND_INS = new Map([
  ['allowed_values', ['values']],
  ['disallowed_values', ['values']],
  ['allowed_types', ['values']],
  ['field', ['other']],
  ['time', ['date']],
  ['length', ['digits']],
  ['limit', ['date', 'value', 'max', 'min', 'size']],
  ['lower_limit', ['min']],
  ['upper_limit', ['max']],
  ['example', ['format']],
  ['answer', ['value', 'values']],
  ['labels', ['values', 'other', 'fields']],
]);

const SIZE_RULES = ['min', 'max', 'size', 'between'];
const PARAMETER = /^param(?:(\d+)|s\((\d+)\))$/;

/** Gives the placeholders of one failure's message. */
export class Filler implements Words {
  /** Whether the data went into the message, so that it holds for this failure alone. */
  usedData = false;
  private readonly path: Path;
  private language: Language;
  /** Whether the message is a language's own for the rule. */
  private isStock = false;
  /** Whether `:attribute` is being filled, for which a rule may name another field in place of its own. */
  private isSubject = false;

  constructor(
    private readonly failure: Failed,
    private readonly wording: Wording,
  ) {
    this.path = failure.path;
    this.language = wording.languages[0] as Language;
  }

  get locales(): readonly string[] {
    return this.language.grammar.locales;
  }

  get variant(): string | undefined {
    return this.failure.variant;
  }

  /** Finds the message, whose language then fills it. */
  findTemplate(): string {
    const { template, language, isStock = false } = findMessage(this.failure, () => this.count(), this.wording);
    this.language = language;
    this.isStock = isStock;
    return template;
  }

  fill(template: string, resolve = (name: string): string | undefined => this.resolve(name)): string {
    return fillTemplate(template, resolve, (text) => this.language.grammar.upperCase(text));
  }

  /** The number that the plural form goes by: the rule's last parameter. */
  private count(): number {
    const { definition, parameters } = this.failure.source;
    const names = parameterNames(definition);
    const name = names[Math.min(parameters.length, names.length) - 1];
    return Number(name && this.ofRule(name));
  }

  captured(): unknown {
    this.usedData = true;
    return this.failure.facts().captured;
  }

  label(other: Reference): string {
    const isWildcard = (depth: number): boolean =>
      typeof other.template[depth - this.failure.offset] === 'number' ||
      (depth < this.failure.offset && this.isWildcard(depth));
    return this.labelOf(this.pathOf(other), isWildcard, this.isSubject ? undefined : this.path);
  }

  display(value: unknown, other?: Reference): string {
    const text = preview(value);
    const name = this.valueName(text, other);
    return name ?? (other && (value === undefined || value === null) ? (this.word('empty') as string) : text);
  }

  list(items: readonly string[], conjunction: 'and' | 'or'): string {
    return this.language.grammar.list(items, conjunction, items.length > 1 ? this.word(conjunction) : undefined);
  }

  valueName(text: string, other?: Reference): string | undefined {
    return findValueName(other ? this.pathOf(other) : this.path, text, this.wording);
  }

  word(word: string): string | undefined {
    return findWord(word, this.language, this.wording);
  }

  private input(): unknown {
    this.usedData = true;
    return this.failure.facts().input;
  }

  /** Another field's rows are those of the field that failed. */
  private pathOf({ template }: Reference): Path {
    const { path, offset } = this.failure;
    const own = template.map((part) =>
      typeof part === 'number' ? (path[offset + part] as Key) : isIndex(part) ? +part : part,
    );
    return [...path.slice(0, offset), ...own];
  }

  private isWildcard(depth: number): boolean {
    return this.failure.pattern[depth] === WILDCARD;
  }

  private labelOf(path: Path, isWildcard: (depth: number) => boolean, beside?: Path): string {
    const { wording } = this;
    const { scopes } = this.failure;
    const { names, named, rows } = divideName(path, isWildcard, beside);
    const inRows = (name: string): string => (rows.length > 0 ? withRows(name, rows, this.word('item')) : name);

    const alias = findAlias(scopes, path, wording);
    if (alias !== undefined) return this.fillAlias(alias, path, () => inRows(keysInWords(names)));
    if (path.length === 0) return this.word('data') as string;
    if (names.length === 0 || names.length === path.length) return inRows(keysInWords(names)) || path.join(' ');
    const listAlias = named.length < path.length ? findAlias(scopes, named, wording) : undefined;
    const name = listAlias ?? findNameInRow(names, wording);
    return inRows(name === undefined ? keysInWords(names) : this.fillAlias(name, path, () => keysInWords(names)));
  }

  private fillAlias(alias: string, path: Path, defaultName: () => string): string {
    return this.fill(alias, (name) => {
      if (name === 'attribute') return defaultName();
      return name === 'input' ? this.resolve(name) : rowNumber(name, path, this.language, this.wording);
    });
  }

  private resolve(name: string): string | undefined {
    const { source, placeholders, wordedAs } = this.failure;
    this.isSubject = name === 'attribute';
    for (const one of [name, ...(STAND_INS.get(name) ?? [])]) {
      const own = placeholders?.get(one) ?? this.ofRule(one);
      if (own !== undefined) return own;
    }
    if (name === 'attribute') return this.labelOf(this.path, (depth) => this.isWildcard(depth));
    // Some of Laravel's translations write `:value` for the limit, and the input may be a password.
    const rule = wordedAs?.name ?? source.name;
    if (name === 'value' && this.isStock && SIZE_RULES.includes(rule)) return this.ofRule(rule) ?? this.ofRule('max');
    if (name === 'input' || name === 'value') return this.display(this.input());
    if (name === 'param' || name === 'params') return this.list(source.parameters, 'or');
    const [isParameter, fromOne, fromZero] = PARAMETER.exec(name) ?? [];
    if (!isParameter) return rowNumber(name, this.path, this.language, this.wording);
    return source.parameters[fromOne ? +fromOne - 1 : Number(fromZero)] ?? '';
  }

  private ofRule(name: string): string | undefined {
    const { check, definition, parameters } = this.failure.source;
    const placeholder =
      check.placeholders && Object.hasOwn(check.placeholders, name) ? check.placeholders[name] : undefined;
    if (placeholder !== undefined) return typeof placeholder === 'function' ? placeholder(this) : placeholder;
    const at = parameterNames(definition).indexOf(name);
    if (at < 0) return undefined;
    if (!definition.parameters?.[at]?.startsWith('...')) return parameters[at] ?? '';
    const shown = parameters.slice(at).map((text) => this.valueName(text) ?? text);
    return this.list(shown, 'or');
  }
}
