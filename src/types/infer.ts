import type { FieldRules } from '../reader/input';
import type { IsUnknown } from '../values/is-unknown';
import type { Confirmations } from './confirmations';
import type { Cases, Facts, Has } from './facts';
import type { AsFormValues } from './form-values';
import type { FirstKey, IsAnyKey, KeyText, Unescape } from './paths';
import type { Pending } from './pending';
import type {
  Below,
  Copy,
  Demanded,
  Kept,
  Keys,
  KeysPromising,
  Names,
  Needed,
  NoChildren,
  Own,
  SomeChildPromises,
  TreeOf,
} from './tree';
import type { Common, ContainerOf, Converted, Matching, Passing } from './value';

/** `input` is what `validated()` gives, `output` what `parse` gives, and `sent` what may be given to either. */
type Side = 'input' | 'output' | 'sent';

/** Only its keys, their order and their `?` matter. A union has no order, so that comes from the tree. */
type Outline<Tree, Promised extends string> = (keyof Tree extends Names<Tree>
  ? { [Key in keyof Tree]?: unknown }
  : { [Path in keyof Tree as Exclude<FirstKey<Path>, '*'>]?: unknown }) &
  Record<Promised, unknown>;

/** The condition makes an editor show the members, and not this name. */
type Members<Tree, Of extends Side, Shape> = Shape extends unknown
  ? { [Key in keyof Shape]: ValueOf<Cases<Own<Tree, Key>>, Below<Tree, Key>, Of> }
  : never;

type Unescaped<Shape> = Shape extends unknown ? { [Key in keyof Shape as Unescape<Key>]: Shape[Key] } : never;

type ObjectOf<
  Tree,
  Of extends Side,
  Shape = Members<Tree, Of, Outline<Tree, KeysPromising<Tree, Of extends 'sent' ? Needed : Kept>>>,
> = [Keys<Tree> & `${string}\\.${string}`] extends [never] ? Shape : Unescaped<Shape>;

type RowOf<Tree, Of extends Side, Key = Keys<Tree>> = Key extends unknown
  ? ValueOf<Cases<Own<Tree, Key>>, Below<Tree, Key>, Of>
  : never;

/** The type of a field with children. */
type Container<Found, Tree, Of extends Side> =
  '*' extends Keys<Tree>
    ? 'list' extends Found
      ? RowOf<Tree, Of>[]
      : Names<Tree> extends `${bigint}`
        ? ContainerOf<RowOf<Tree, Of>, Of extends 'output' ? ('object' extends Found ? Found : 'list') : Found>
        : ObjectOf<Tree, Of> & Record<string, RowOf<Tree, Of>>
    : 'list' extends Found
      ? ObjectOf<Tree, Of> & unknown[]
      : ObjectOf<Tree, Of>;

/** The value of a field's rules, or of an object of rules. */
type OptionValue<Option, Of extends Side> = Option extends FieldRules
  ? ValueOf<Cases<Facts<Option>>, NoChildren, Of>
  : RuleSetValue<Option, Of>;

/** The tags of a union are matched as text, and `parse` gives that text. */
type TagValue<Tag, Of extends Side, Text = Tag extends string ? Tag : KeyText<Tag>> = Of extends 'output'
  ? Text
  : Matching<Text, false>;

/** An option that declares the tag keeps its own type for it, narrowed to what matches. */
type OwnTagValue<Own, Tag, Of extends Side> = unknown extends Own
  ? TagValue<Tag, Of>
  : Own extends string | number | boolean
    ? `${Own}` extends KeyText<Tag>
      ? Own
      : Extract<TagValue<Tag, 'input'>, Own>
    : never;

/** A plain object shows the tag among its members, and an instance keeps its class. */
type WithTag<Value, Key extends string, Tag, Of extends Side, All = Record<Key, unknown> & Value> =
  Value extends Record<string, unknown>
    ? { [Name in keyof All]: Name extends Key ? OwnTagValue<All[Name], Tag, Of> : All[Name] }
    : Value & Record<Key, OwnTagValue<All[Key & keyof All], Tag, Of>>;

type TaggedValue<Key, Options, Of extends Side, Tag = keyof Options> = Tag extends keyof Options
  ? WithTag<OptionValue<Options[Tag], Of>, Key & string, Tag, Of>
  : never;

type Alternatives<Found, Of extends Side> = Found extends { anyOf: infer Option } ? [OptionValue<Option, Of>] : never;

/** The `[types]` that rules state outright. */
type Stated<Found, Of extends Side> = Found extends { is: infer Type } ? [Type] : Alternatives<Found, Of>;

type Leaf<Found, Of extends Side, Said = Stated<Found, Of>> = Of extends 'output'
  ? Converted<Found, [Said] extends [never] ? Passing<Found> : Common<Said>>
  : IsUnknown<Common<Said>> extends true
    ? Passing<Found>
    : Common<Said>;

/** One side of what a schema or a data object says of itself. */
type SchemaSide<Types, Of extends Side> = Of extends keyof Types
  ? Types[Of]
  : SentTo<Types['rules' & keyof Types], Types['input' & keyof Types]>;

/** The `[types]` of a field's nested schemas, data objects and unions. */
type Shapes<Found, Of extends Side> = Found extends { shape: infer Types }
  ? [SchemaSide<Types, Of>]
  : Found extends { tag: infer Key; options: infer Options }
    ? [TaggedValue<Key, Options, Of>]
    : Found extends { nested: infer Option }
      ? [OptionValue<Option, Of>]
      : never;

/** Beside children or a schema, only an option that is a container can pass. */
type Containers<Boxes> = Boxes extends [infer Type] ? [unknown extends Type ? Type : Extract<Type, object>] : never;

type NonNull<Found, Children, Of extends Side> = [keyof Children] extends [never]
  ? [Shapes<Found, Of>] extends [never]
    ? Leaf<Found, Of>
    : Common<Shapes<Found, Of> | Containers<Alternatives<Found, Of>>>
  : Common<Shapes<Found, Of> | Containers<Alternatives<Found, Of>>> & Container<Found, Children, Of>;

/** A custom rule's `convert` has the last word. */
type Finished<Found, Children, Of extends Side, Custom = Extract<Found, { converts: unknown }>> = [Custom] extends [
  never,
]
  ? NonNull<Found, Children, Of>
  : Of extends 'output'
    ? Custom['converts' & keyof Custom]
    : NonNull<Found, Children, Of>;

/** The children of `null` are absent, so one that must be there fails it. */
type Null<Found, Children> = 'nullable' extends Found
  ? Has<Found, 'required' | 'filled'> extends true
    ? never
    : [Has<Found, 'partial'>, SomeChildPromises<Children, Demanded>] extends [false, true]
      ? never
      : null
  : never;

type ValueOf<Case, Children, Of extends Side> = Case extends [infer Found]
  ? 'opaque' extends Found
    ? unknown
    : Finished<Found, Children, Of> | Null<Found, Children>
  : never;

type TreeFor<Rules, Of extends Side> = Of extends 'sent'
  ? Copy<TreeOf<Rules> & Confirmations<TreeOf<Rules>>>
  : TreeOf<Rules>;

/** A schema's type keeps a union or `anyOf` that stood in place of its rules object under the key `~root`. */
type RootValue<Rules, Of extends Side> = string extends keyof Rules
  ? Record<string, unknown>
  : '~root' extends keyof Rules
    ? ValueOf<Cases<Facts<Rules['~root']>>, TreeFor<Omit<Rules, '~root'>, Of>, Of>
    : Container<never, TreeFor<Rules, Of>, Of>;

/** Each `infer` spares the compiler a search of all the types above, when it compares two generic rule sets. */
type RuleSetValue<Rules, Of extends Side> = Rules extends infer Given
  ? Of extends infer Which extends Side
    ? RootValue<Given, Which>
    : never
  : never;

type WholeSchemaSide<Types, Of extends Side, Rules = Types['rules' & keyof Types]> = [
  Of,
  string extends keyof Rules ? false : true,
] extends ['input', true]
  ? AsFormValues<SchemaSide<Types, Of>, InferSent<Rules>, boolean>
  : SchemaSide<Types, Of>;

type StandardSide<Schema, Of extends Side> = Schema extends {
  '~standard': { types?: Record<Of, infer Type> | undefined };
}
  ? Type
  : unknown;

/** Rules of type `any`, as `JSON.parse` gives them, must not be taken for a schema. */
type SideOf<Source, Of extends Side> = string extends keyof Source
  ? RuleSetValue<Source, Of>
  : Source extends unknown
    ? '~types' extends keyof Source
      ? '~standard' extends keyof Source
        ? WholeSchemaSide<Exclude<Source['~types'], undefined>, Of>
        : OptionValue<Source, Of>
      : '~standard' extends keyof Source
        ? StandardSide<Source, Of extends 'output' ? Of : 'input'>
        : RuleSetValue<Source, Of>
    : never;

// Both branches of the next three are alike. See `Pending` for what the condition does.

/** What `parse` gives, for a schema or a rules object. */
export type Infer<Source> = never extends Pending<Source> ? SideOf<Source, 'output'> : SideOf<Source, 'output'>;

/** What `validated()` gives, for a schema or a rules object. */
export type InferInput<Source> = never extends Pending<Source> ? SideOf<Source, 'input'> : SideOf<Source, 'input'>;

/**
 * What may be sent, for a schema or a rules object: Standard Schema's input type.
 * It is `InferInput`, but a key with a default is optional, and a `confirmed` field brings its confirmation.
 */
export type InferSent<Source> = never extends Pending<Source> ? SideOf<Source, 'sent'> : SideOf<Source, 'sent'>;

/**
 * `InferSent` for a schema whose rules are known, and else its `Input`.
 * Each `infer` hides its subject from the compiler's check of variance, so that a schema is still a `Schema<Output>`.
 */
export type SentTo<Rules, Input, Key = keyof Rules> = [Key] extends [never]
  ? Input
  : Key extends infer Written
    ? IsAnyKey<Written> extends true
      ? Input
      : [Rules] extends [infer Given]
        ? AsFormValues<InferInput<Given>, InferSent<Given>, true>
        : never
    : never;
