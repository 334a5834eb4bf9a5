import type { Path } from '../paths/path';
import type { Words } from '../rules/check';
import { parameterNames } from '../rules/parameters';
import type { Reference } from '../rules/reference';
import type { Key } from '../values/containers';
import { isIndex } from '../values/containers';
import { preview } from '../values/preview';
import { toSnakeCase } from '../values/text';
import type { Failed } from './failed';
import { type Language, shippedEnglish } from './language';
import { findAlias, findValueName, findWord } from './look-up';
import { fillTemplate } from './template';
import type { Wording } from './wording';

/** Rakit's names for Laravel's placeholders. */
const SYNONYMS = new Map([
  ['allowed_values', 'values'],
  ['disallowed_values', 'values'],
  ['allowed_types', 'values'],
  ['field', 'other'],
  ['time', 'date'],
  ['length', 'digits'],
]);

const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth'];
const ROW = /^(?:([a-z]+)-)?(index|position)$/;
const PARAMETER = /^param(?:(\d+)|s\((\d+)\))$/;

function rowNumber(name: string, path: Path): string | undefined {
  const [, ordinal = 'first', kind] = ROW.exec(name) ?? [];
  const index = kind && path.filter(isIndex)[ORDINALS.indexOf(ordinal)];
  return index === undefined ? undefined : String(kind === 'index' ? index : +index + 1);
}

function pathInWords(path: Path): string {
  const words = path.map((key) => (typeof key === 'number' ? key + 1 : toSnakeCase(preview(key)).replaceAll('_', ' ')));
  return words.filter((word) => word !== '*').join(' ') || path.join(' ');
}

/** Gives the placeholders of one failure's message. */
export class Filler implements Words {
  /** Whether the data went into the message, so that it holds for this failure alone. */
  usedData = false;
  private readonly path: Path;
  language: Language = shippedEnglish();

  constructor(
    private readonly failure: Failed,
    private readonly wording: Wording,
  ) {
    this.path = failure.path;
  }

  fill(template: string, resolve = (name: string): string | undefined => this.resolve(name)): string {
    return fillTemplate(template, resolve, (text) => this.language.upperCase(text));
  }

  /** The number that the plural form goes by: the rule's last parameter. */
  count(): number {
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
    return this.labelOf(this.pathOf(other));
  }

  display(value: unknown, other?: Reference): string {
    const text = preview(value);
    const name = findValueName(other ? this.pathOf(other) : this.path, text, this.wording);
    return name ?? (other && (value === undefined || value === null) ? (this.word('empty') as string) : text);
  }

  list(items: readonly string[], conjunction: 'and' | 'or'): string {
    if (items.length < 2) return items.join('');
    const word = this.word(conjunction);
    if (word === undefined) return this.language.list(items, conjunction);
    return `${items.slice(0, -1).join(', ')} ${word} ${items.at(-1)}`;
  }

  valueName(text: string): string | undefined {
    return findValueName(this.path, text, this.wording);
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

  labelOf(path: Path): string {
    const alias = findAlias(this.failure.scopes, path, this.wording);
    if (alias === undefined) return path.length === 0 ? (this.word('data') as string) : pathInWords(path);
    return this.fill(alias, (name) => {
      if (name === 'attribute') return pathInWords(path);
      return rowNumber(name, path) ?? (name === 'input' ? this.resolve(name) : undefined);
    });
  }

  private resolve(name: string): string | undefined {
    const { source, placeholders } = this.failure;
    const own = placeholders?.get(name) ?? this.ofRule(name) ?? this.ofRule(SYNONYMS.get(name) ?? '');
    if (own !== undefined) return own;
    if (name === 'attribute') return this.labelOf(this.path);
    if (name === 'input' || name === 'value') return this.display(this.input());
    if (name === 'param' || name === 'params') return this.list(source.parameters, 'or');
    const [isParameter, fromOne, fromZero] = PARAMETER.exec(name) ?? [];
    if (!isParameter) return rowNumber(name, this.path);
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
