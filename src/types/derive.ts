import type { Builder, Rules } from '../compiler/input';
import type { Facts } from './facts';
import type { KeyText, Lineage, RestOfPath } from './paths';

/** Rules whose keys are known only at run time stay so. */
type Derived<From, Result> = string extends keyof From ? Rules : { [Key in keyof Result]: Result[Key] };

/** What `pick` and `omit` take: a key of the rules, or a parent of one. */
export type FieldKey<From> = string extends keyof From ? string : Lineage<KeyText<keyof From>>;

type IsUnder<Key, Parents> = [Lineage<KeyText<Key>> & Parents] extends [never] ? false : true;

export type Extended<From, Added> = Derived<From & Added, Omit<From, keyof Added> & Added>;

export type Picked<From, Keys> = Derived<
  From,
  {
    [Key in keyof From as IsUnder<Key, Keys> extends true
      ? Key
      : KeyText<Key> extends Lineage<Keys>
        ? Key
        : never]: From[Key];
  }
>;

export type Omitted<From, Keys> = Derived<
  From,
  { [Key in keyof From as IsUnder<Key, Keys> extends true ? never : Key]: From[Key] }
>;

type TopKeys<Key> = Key extends unknown ? (RestOfPath<Key> extends null ? Key : never) : never;

export type MadePartial<From, Top extends string = TopKeys<FieldKey<From>>> = Extended<
  From,
  { [Key in Top]: Builder<'partial' | (Key extends keyof From ? Facts<From[Key]> : never)> }
>;
