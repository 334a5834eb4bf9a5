import type { Messages } from '../definitions/options';
import type { TextKind } from '../messages/overrides';
import type { DataKey } from '../paths/data-key';
import type { TextsFor } from '../types/message-keys';

/** The setters that a validator and a validation have in common. */
export abstract class Worded<Data = unknown> {
  /** `key` is `field.rule`, `field` or `rule`. */
  setMessage(key: DataKey<Data>, message: string): this {
    return this.setMessages({ [key]: message });
  }

  /** Messages by `field.rule`, `field` or `rule`. They add to those already set. */
  setMessages(messages: TextsFor<DataKey<Data>>): this {
    return this.reword('messages', messages);
  }

  /** The name of a field in messages. */
  setAlias(key: DataKey<Data>, alias: string): this {
    return this.setAliases({ [key]: alias });
  }

  /** Names for fields in messages, by key. They add to those already set. */
  setAliases(aliases: TextsFor<DataKey<Data>>): this {
    return this.reword('aliases', aliases);
  }

  /** A single word in messages: `or`, `and`, `empty` or `data`. */
  setTranslation(word: string, translation: string): this {
    return this.setTranslations({ [word]: translation });
  }

  /** As `setTranslation`, for several words. */
  setTranslations(translations: Readonly<Record<string, string>>): this {
    return this.reword('translations', translations);
  }

  protected abstract reword(kind: TextKind, texts: Messages): this;
}
