import type { Builder, Rules } from '../reader/input';
import type { Facts } from './facts';
import type { FirstKey, KeyText, Lineage } from './paths';

/** The condition makes an editor show the rules, and not this name. */
type Shown<Result> = Result extends unknown ? { [Key in keyof Result]: Result[Key] } : never;

/** A key of a rules object, or a parent of one: what `pick` and `omit` take. */
export type FieldKey<From> = string extends keyof From ? string : Lineage<KeyText<Exclude<keyof From, '~root'>>>;

type IsUnder<Key, Parents> = [Lineage<KeyText<Key>> & Parents] extends [never] ? false : true;

/** The rules of the schema that `extend` gives. Here and below, rules with unknown keys stay so. */
export type ExtendedRules<From, Added> = string extends keyof From | keyof Added
  ? Rules
  : Shown<Omit<From, keyof Added> & Added>;

/** The rules of the schema that `pick` gives. */
export type PickedRules<From, Keys> = string extends keyof From
  ? Rules
  : Shown<{
      [Key in keyof From as IsUnder<Key, Keys> extends true
        ? Key
        : KeyText<Key> extends Lineage<Keys> | '~root'
          ? Key
          : never]: From[Key];
    }>;

/** The rules of the schema that `omit` gives. */
export type OmittedRules<From, Keys> = string extends keyof From
  ? Rules
  : Shown<{ [Key in keyof From as IsUnder<Key, Keys> extends true ? never : Key]: From[Key] }>;

/** The rules of the schema that `partial` gives. */
export type PartialRules<From> = string extends keyof From
  ? Rules
  : ExtendedRules<
      From,
      {
        [Key in FirstKey<KeyText<Exclude<keyof From, '~root'>>>]: Builder<
          'partial' | (Key extends keyof From ? Facts<From[Key]> : never)
        >;
      }
    >;
