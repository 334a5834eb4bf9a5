import { brand } from '../brand';
import type { DataKey } from '../paths/data-key';
import { parsePath, writePath } from '../paths/path';
import { readMember, writeKey } from '../values/containers';
import type { ErrorEntry, Issue } from './error-list';
import { byFieldAndRule, type ErrorList, entryOf } from './error-list';
import type { Wording } from './wording';

/** HTML around `:message`, which is escaped; or a function, which gets the plain text. */
export type MessageFormat = string | ((message: string, key: string) => string);

/** Messages nested like the data. */
export interface NestedMessages {
  [key: string]: string | NestedMessages | (string | NestedMessages)[];
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };
const escapeHtml = (text: string): string => text.replace(/[&<>"']/g, (character) => ENTITIES[character] as string);

/** Gives the wording at the time of reading. A bag that is made by hand has only finished messages, and needs none. */
export interface WordingSource {
  readonly wording: Wording;
}

/** An `ErrorBag` as a small validator gives it. */
export class BaseErrorBag<Data = unknown> {
  /** Whether checking stopped at `maxErrors`. */
  truncated: boolean;

  /** @internal */
  constructor(
    private readonly list: ErrorList,
    private readonly source: WordingSource | undefined,
    truncated: boolean,
  ) {
    this.truncated = truncated;
  }

  /** @internal The first exception behind an error. */
  get cause(): unknown {
    return this.entries.find(({ cause }) => cause !== undefined)?.cause;
  }

  /** @internal */
  get entries(): ErrorEntry[] {
    return this.list.entries;
  }

  /** The first message under a key, or of all, or `null` where there is none. */
  first(key?: DataKey<Data>, format?: MessageFormat): string | null {
    const [entry] = key === undefined ? this.entries : this.list.find(key);
    return entry ? this.format(entry, format) : null;
  }

  /** The messages under a key. */
  get(key: DataKey<Data>, format?: MessageFormat): string[] {
    return this.list.find(key).map((entry) => this.format(entry, format));
  }

  /** Every message, in the order of the rules. */
  all(format?: MessageFormat): string[] {
    return this.entries.map((entry) => this.format(entry, format));
  }

  /** Whether there is an error under a key. */
  has(key: DataKey<Data>): boolean {
    return this.list.find(key).length > 0;
  }

  /** How many errors there are. A field may have several. */
  count(): number {
    return this.entries.length;
  }

  /** The keys of the fields that failed, each once. */
  keys(): string[] {
    return [...new Set(this.entries.map((entry) => entry.key))];
  }

  /** Whether there are no errors. */
  isEmpty(): boolean {
    return this.entries.length === 0;
  }

  /** Whether there are any errors. */
  any(): boolean {
    return this.entries.length > 0;
  }

  /** Removes the errors under a key. */
  forget(key: DataKey<Data>): this {
    this.list.remove(key);
    return this;
  }

  /** Each field's first message. When nested, a field's own message takes the place of its children's. */
  firstOfAll(format: MessageFormat | undefined, dotNotation: true): Record<string, string>;
  /** Each field's first message, nested like the data unless `dotNotation` is true. */
  firstOfAll(format?: MessageFormat, dotNotation?: boolean): NestedMessages;
  firstOfAll(format?: MessageFormat, dotNotation = false): NestedMessages {
    const messages = {};
    for (const entry of this.entries) {
      const { key, path } = entry;
      writePath(messages, dotNotation || path.length === 0 ? [key] : path, this.format(entry, format));
    }
    return messages;
  }

  /** `{ field: { rule: message } }` */
  toArray(): Record<string, Record<string, string>> {
    return byFieldAndRule(this.entries, (entry) => this.format(entry));
  }

  /** `{ field: [message] }`, as in the body of Laravel's 422 response. */
  toJSON(): Record<string, string[]> {
    const json: Record<string, string[]> = {};
    for (const entry of this.entries) {
      const { key } = entry;
      const messages = readMember(json, key) as string[] | undefined;
      if (messages) messages.push(this.format(entry));
      else writeKey(json, key, [this.format(entry)]);
    }
    return json;
  }

  /** Each error as plain data, which `ErrorBag.from` reads back. */
  issues(): Issue[] {
    return this.entries.map((entry) => {
      const { key, path, rule, parameters } = entry;
      return { key, path: [...path], rule, parameters: [...parameters], message: this.format(entry) };
    });
  }

  /** Adds a message as it is. With no rule given, the rule is `custom`. */
  add(key: DataKey<Data>, message: string): this;
  /** Adds a message as it is, as a failure of that rule. */
  add(key: DataKey<Data>, rule: string, message: string): this;
  add(key: string, ruleOrMessage: string, message?: string): this {
    const rule = message === undefined ? 'custom' : ruleOrMessage;
    this.entries.push(entryOf({ key, path: parsePath(key), rule, parameters: [], message: message ?? ruleOrMessage }));
    return this;
  }

  /** Adds another bag's errors, under `prefix` if there is one. */
  merge(bag: { readonly truncated: boolean; issues(): Issue[] }, prefix = ''): this {
    const parents = parsePath(prefix.replace(/\.$/, ''));
    for (const issue of bag.issues()) {
      const path = [...parents, ...issue.path];
      this.entries.push(entryOf({ ...issue, key: path.join('.'), path }));
    }
    this.truncated ||= bag.truncated;
    return this;
  }

  private format(entry: ErrorEntry, format: MessageFormat = ':message'): string {
    const message = entry.messageIn(this.source?.wording as Wording);
    if (format === ':message' || format === null) return message;
    if (typeof format === 'function') return format(message, entry.key);
    return format.replace(/:message|:key/g, (placeholder) => escapeHtml(placeholder === ':key' ? entry.key : message));
  }
}

brand({ ErrorBag: BaseErrorBag });
