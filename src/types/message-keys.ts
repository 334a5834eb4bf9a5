import type { Messages, RuleSetOptions } from '../definitions/options';
import type { KeyText, Lineage } from './paths';
import type { UsedNames } from './used-names';

/** A union in place of the rules object has no keys but the compiler's own. */
type Declared<Given> = Exclude<keyof Given, '~meaning' | '~types'>;

type MessageKey<Given, Key = Declared<Given>> = Key extends keyof Given
  ? KeyText<Key> | `${KeyText<Key>}.${UsedNames<Given[Key]>}`
  : never;

/** `Messages`, in which an editor offers these keys. */
export type TextsFor<Keys extends string> = Messages | (Messages & { readonly [Key in Keys]?: string | Messages });

/** `Messages`, in which an editor offers each field of the rules, alone and with each of its rules. */
export type MessagesFor<Given> = TextsFor<MessageKey<Given>>;

/** `Messages`, in which an editor offers each field of the rules. */
export type AliasesFor<Given> = TextsFor<Lineage<KeyText<Declared<Given>>>>;

/** `SchemaOptions`, with the keys of the rules on offer in `messages` and `aliases`. */
export interface SchemaOptionsFor<Given> extends RuleSetOptions {
  /** Messages by `field.rule`, `field` or `rule`. */
  messages?: MessagesFor<Given> | undefined;
  /** Names for fields in messages. */
  aliases?: AliasesFor<Given> | undefined;
}
