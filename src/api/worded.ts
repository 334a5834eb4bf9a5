import type { TextKind } from '../messages/overrides';
import type { Messages } from '../rules/options';

/** The setters that a validator and a validation have in common. */
export abstract class Worded {
  /** `key` is `field.rule`, `field` or `rule`. */
  setMessage(key: string, message: string): this {
    return this.setMessages({ [key]: message });
  }

  setMessages(messages: Messages): this {
    return this.reword('messages', messages);
  }

  /** The name of a field in messages. */
  setAlias(key: string, alias: string): this {
    return this.setAliases({ [key]: alias });
  }

  setAliases(aliases: Messages): this {
    return this.reword('aliases', aliases);
  }

  /** A single word in messages: `or`, `and`, `empty` or `data`. */
  setTranslation(word: string, translation: string): this {
    return this.setTranslations({ [word]: translation });
  }

  setTranslations(translations: Readonly<Record<string, string>>): this {
    return this.reword('translations', translations);
  }

  protected abstract reword(kind: TextKind, texts: Messages): this;
}
