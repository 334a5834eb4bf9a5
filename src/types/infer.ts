import type { FieldRules } from '../compiler/input';
import type { Cases, Facts, Has } from './facts';
import type { FirstKey, KeyText, RestOfPath } from './paths';
import type { Common, ContainerOf, Converted, Passing, Side } from './value';

/** A field is a union of entries: the facts that are declared at a path below it, or at `null` for itself. */
interface Entry<Path = unknown, Found = unknown> {
  path: Path;
  facts: Found;
}

type EntriesOf<Rules> = { [Key in keyof Rules]-?: Entry<KeyText<Key>, Facts<Rules[Key]>> }[keyof Rules];

type OwnFacts<Field> = Field extends Entry<null> ? Field['facts'] : never;

type Descend<Field> = Field extends Entry ? Entry<RestOfPath<Field['path']>, Field['facts']> : never;

/** The compiler works out renamed keys again for each `keyof`, but those of a copy only once. */
type Copy<Renamed> = { [Key in keyof Renamed]: Renamed[Key] };

/** A field's children by key, with its rows under `*`. */
type ChildrenOf<Field> = Copy<{ [One in Field as FirstKey<One['path' & keyof One]> & string]: Descend<One> }>;

type Names<Children> = Exclude<keyof Children, '*'>;

/** The rules for `*` apply to the named children as well. */
type Child<Children, Key> = Children[(Key | '*') & keyof Children];

type Demand = 'required' | 'present';

/** Whether a field or a named child of it has one of the roles: `true`, `false`, or both where that depends. */
type Promises<Field, Roles, Case = Cases<OwnFacts<Field>>> = Case extends [infer Found]
  ? Has<Found, 'sometimes' | 'partial' | 'exclude' | 'opaque'> extends true
    ? false
    : Has<Found, Roles> extends true
      ? true
      : SomeChildPromises<ChildrenOf<Field>, Roles>
  : never;

type SomeChildPromises<Children, Roles> = [KeysPromising<Children, Roles>] extends [never] ? false : true;

type KeysPromising<Children, Roles, Key = Names<Children>> = Key extends unknown
  ? Promises<Child<Children, Key>, Roles> extends true
    ? Key
    : never
  : never;

/** Only its keys, their order and their `?` matter. */
type Outline<Children, Order> = { [Key in keyof Order as Exclude<Key, '*'>]?: unknown } & {
  [Key in KeysPromising<Children, Demand | 'default'> & string]: unknown;
};

/** The condition makes an editor show the members, and not this name. */
type ObjectOf<Children, Of extends Side, Order, Keys = Outline<Children, Order>> = Keys extends unknown
  ? { [Key in keyof Keys]: ValueOf<Child<Children, Key>, Of> }
  : never;

type RowOf<Children, Of extends Side, Key = keyof Children> = Key extends unknown
  ? ValueOf<Child<Children, Key>, Of>
  : never;

/** As `describeChildren` and `visitChildren`. */
type Container<Found, Children, Of extends Side, Order = Children> = '*' extends keyof Children
  ? 'list' extends Found
    ? RowOf<Children, Of>[]
    : Names<Children> extends `${bigint}`
      ? ContainerOf<RowOf<Children, Of>, Of extends 'input' ? Found : 'object' extends Found ? Found : 'list'>
      : ObjectOf<Children, Of, Order> & Record<string, RowOf<Children, Of>>
  : 'list' extends Found
    ? ObjectOf<Children, Of, Order> & unknown[]
    : ObjectOf<Children, Of, Order>;

type OptionValue<Option, Of extends Side> = Option extends FieldRules
  ? ValueOf<Entry<null, Facts<Option>>, Of>
  : RuleSetValue<Option, Of>;

/** The `[types]` that rules state outright. */
type Stated<Found, Of extends Side> = Found extends { is: infer Type }
  ? [Type]
  : Found extends { anyOf: infer Option }
    ? [OptionValue<Option, Of>]
    : never;

type Leaf<Found, Of extends Side, Said = Stated<Found, Of>> = Of extends 'output'
  ? Converted<Found, [Said] extends [never] ? Passing<Found> : Common<Said>>
  : unknown extends Common<Said>
    ? Passing<Found>
    : Common<Said>;

type Shapes<Found, Of extends Side> = Found extends { shape: Record<Of, infer Type> } ? [Type] : never;

type NonNull<Found, Children, Of extends Side> = [keyof Children] extends [never]
  ? [Shapes<Found, Of>] extends [never]
    ? Leaf<Found, Of>
    : Common<Shapes<Found, Of>>
  : Common<Shapes<Found, Of>> & Container<Found, Children, Of>;

/** The children of `null` are absent, so one that must be there fails it. */
type Null<Found, Children> = 'nullable' extends Found
  ? Has<Found, 'required' | 'filled'> extends true
    ? never
    : [Has<Found, 'partial'>, SomeChildPromises<Children, Demand>] extends [false, true]
      ? never
      : null
  : never;

type ValueOf<Field, Of extends Side, Case = Cases<OwnFacts<Field>>> = Case extends [infer Found]
  ? 'opaque' extends Found
    ? unknown
    : NonNull<Found, ChildrenOf<Field>, Of> | Null<Found, ChildrenOf<Field>>
  : never;

/** A union has no order, so the top level takes its own from the rules. */
type AsDeclared<Rules> = { -readonly [Key in keyof Rules as FirstKey<KeyText<Key>> & string]: unknown };

type RuleSetValue<Rules, Of extends Side> = Rules extends unknown
  ? string extends keyof Rules
    ? Record<string, unknown>
    : Container<never, ChildrenOf<EntriesOf<Rules>>, Of, AsDeclared<Rules>>
  : never;

/** Rules of type `any`, as `JSON.parse` gives them, must not be taken for a schema. */
type SideOf<Source, Of extends Side> = string extends keyof Source
  ? RuleSetValue<Source, Of>
  : Source extends { '~standard': { types?: Record<Of, infer Type> | undefined } }
    ? Type
    : RuleSetValue<Source, Of>;

/** What `parse` gives, for a schema or a rules object. */
export type Infer<Source> = SideOf<Source, 'output'>;

/** What `validated()` gives, for a schema or a rules object. */
export type InferInput<Source> = SideOf<Source, 'input'>;
