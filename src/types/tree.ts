/** A tree is an object of facts by dotted path. The tree of a field holds the paths below that field. */
import type { Cases, Facts, Has } from './facts';
import type { FirstKey, KeyText, RestOfPath } from './paths';

/** The compiler works out renamed keys again for each `keyof`, but those of a copy only once. */
export type Copy<Renamed> = { [Key in keyof Renamed]: Renamed[Key] };

type FactsByPath<Rules> = { -readonly [Path in keyof Rules]-?: Facts<Rules[Path]> };

export type TreeOf<Rules> = FactsByPath<
  keyof Rules extends string ? Rules : Copy<{ [Path in keyof Rules as KeyText<Path>]: Rules[Path] }>
>;

/** All fields without children share this tree, so that the compiler works each of their types out once. */
export type NoChildren = Record<never, never>;

type DottedPaths<Tree> = keyof Tree & `${string}.${string}`;

/** The keys of a tree's top level, among them `*` for its rows. The first case is the same, at less cost. */
export type Keys<Tree> = [DottedPaths<Tree>] extends [never] ? keyof Tree : FirstKey<keyof Tree>;

export type Names<Tree> = '*' extends Keys<Tree> ? Exclude<Keys<Tree>, '*'> : Keys<Tree>;

/** The keys that have children. Below `*`, any key has. */
type Parents<Tree, Heads = FirstKey<DottedPaths<Tree>>> = '*' extends Heads ? string : Heads;

/** The facts of one key. The rules for `*` apply to the named keys as well. */
export type Own<Tree, Key> = Tree[(Key | '*') & keyof Tree];

export type Below<Tree, Key> =
  Key extends Parents<Tree>
    ? Copy<{ [Path in keyof Tree & `${(Key & string) | '*'}.${string}` as RestOfPath<Path>]: Tree[Path] }>
    : NoChildren;

/** The roles that make a key be there, and those that take the promise back. */
interface Promising {
  by: string;
  unless: string;
}

type Conditional = 'sometimes' | 'partial' | 'exclude' | 'opaque';

/** The key is in the output. */
export type Kept = { by: 'required' | 'present' | 'default'; unless: Conditional };

/** The key fails when it is absent, or else gets its default. */
export type Demanded = { by: 'required' | 'present'; unless: Conditional };

/** The key must be sent. */
export type Needed = { by: 'required' | 'present'; unless: Conditional | 'default' };

/** Whether a field or a named child of it makes the promise: `true`, `false`, or both where that depends. */
type Promises<Case, Children, What extends Promising> = Case extends [infer Found]
  ? Has<Found, What['unless']> extends true
    ? false
    : Has<Found, What['by']> extends true
      ? true
      : SomeChildPromises<Children, What>
  : never;

export type SomeChildPromises<Tree, What extends Promising> = [KeysPromising<Tree, What>] extends [never]
  ? false
  : true;

export type KeysPromising<Tree, What extends Promising, Key = Names<Tree>> = Key extends string
  ? Promises<Cases<Own<Tree, Key>>, Below<Tree, Key>, What> extends true
    ? Key
    : never
  : never;
