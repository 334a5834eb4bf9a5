import type { ParseResult } from '../api/base-schema';
import type { Schema } from '../api/schema';
import type { Validator } from '../api/validator';
import type { CallOptions } from '../definitions/context';
import type { Expandable, Rules } from '../reader/input';
import type { Facts, Has } from '../types/facts';
import type { Infer, InferInput, InferSent } from '../types/infer';
import type { AliasesFor, MessagesFor } from '../types/message-keys';
import type { JsonOf, Layout, WithWireKeys } from './json-type';
import type { WireCase } from './wire-case';

/** What every data object has besides its fields. `Name` is a field, computed or not. */
export interface DataObject<Name extends string = string, Fields = unknown, Keys extends Layout = Layout> {
  /** Plain data, with casts reversed and `mapOutput` applied. */
  toObject(): Record<string, unknown>;
  /** As `toObject`, with dates as text. */
  toJSON<Json extends JsonOf<Fields, Keys> = JsonOf<Fields, Keys>>(): NoInfer<Json>;
  /**
   * As `JSON.stringify` calls it. `types` is for the compiler alone.
   * Since there are two generic signatures, a subclass may replace the method with one that gives anything.
   */
  toJSON<Json extends JsonOf<Fields, Keys> = JsonOf<Fields, Keys>, Types extends [Fields, Keys] = never>(
    key: string,
    types?: Types,
  ): NoInfer<Json>;
  /** The input as it came, before mapping, defaults and casts. */
  getOriginal(): unknown;
  /** Adds lazy fields to the output. `lines.cost` names one in a nested object, or in each of a list of them. */
  include(...names: (Name | `${Name}.${string}`)[]): this;
  /** Replaces the given fields, or for a dotted key a part of one, if the whole is then valid. Otherwise it throws `ValidationError`. */
  fill(partial: unknown, options?: CallOptions): this;
  /** As `fill`, for rules that may be async. */
  fillAsync(partial: unknown, options?: CallOptions): Promise<this>;
}

/** A class, whose static methods give instances of it and not of its base. */
export type ClassOf<Instance> = new (state: never) => Instance;

/** A class as a rule. For a class that holds itself, write `rule.lazy((): ClassRule<Folder> => Folder)`. */
export interface ClassRule<Instance> extends Expandable<unknown, 'instance'> {
  /** From this the compiler learns what the instances are. */
  readonly prototype: Instance;
}

/** What `Dto` returns. It is also a rule, for a nested object, and a Standard Schema. */
export interface DtoClass<
  Fields = unknown,
  Input = unknown,
  Name extends string = string,
  Keys extends Layout = Layout,
  Sent = Input,
> extends Expandable<Input, 'instance'> {
  /** Only the static methods construct. A subclass's constructor hands its argument to `super`. */
  new (state: never): Fields & DataObject<Name, Fields, Keys>;
  /** From this the compiler learns what a subclass's instances are. */
  readonly prototype: Fields & DataObject<Name, Fields, Keys>;
  /** Standard Schema v1. Its value is an instance. */
  readonly '~standard': Schema<
    Fields & DataObject<Name, Fields, Keys>,
    WithWireKeys<Sent, Keys['wireCase']>
  >['~standard'];

  /** From an object or JSON text. Throws `ValidationError`. */
  from<Self>(this: ClassOf<Self>, data: unknown, options?: CallOptions): Self;
  /** As `from`, for rules that may be async. */
  fromAsync<Self>(this: ClassOf<Self>, data: unknown, options?: CallOptions): Promise<Self>;
  /** As `from`, but it gives the errors and does not throw them. */
  safeFrom<Self>(this: ClassOf<Self>, data: unknown, options?: CallOptions): ParseResult<Self>;
  /** As `safeFrom`, for rules that may be async. */
  safeFromAsync<Self>(this: ClassOf<Self>, data: unknown, options?: CallOptions): Promise<ParseResult<Self>>;
  /** From a list, or JSON text of one. An error's key starts with the row's index. */
  collect<Self>(this: ClassOf<Self>, list: unknown, options?: CallOptions): Self[];
  /** As `collect`, for rules that may be async. */
  collectAsync<Self>(this: ClassOf<Self>, list: unknown, options?: CallOptions): Promise<Self[]>;
  /** From command-line options, such as `process.argv.slice(2)`. */
  fromArgs<Self>(this: ClassOf<Self>, argv: readonly string[], options?: CallOptions): Self;
  /** Maps, converts and casts trusted data, without checking it. */
  unchecked<Self>(this: ClassOf<Self>, data: unknown): Self;
}

type Data = Record<string, unknown>;

/** As a method, it lets the function name a narrower parameter than the rules promise. */
type Callback<Value, Result> = { call(value: Value): Result }['call'];

/** Dotted paths, from key to key, or a function of the whole. */
export type Mapping = Readonly<Record<string, string>> | Callback<Data, object>;

type Present<Value> = unknown extends Value ? unknown : NonNullable<Value>;

type CastFor<Value> = Callback<Value, unknown> | { cast(value: Value): unknown; uncast?(value: never): unknown };

type CastsFor<Parsed> = { [Key in keyof Parsed]?: CastFor<Present<Parsed[Key]>> };

/** `unknown` would swallow the function beside it, whose parameter would then have no type. */
type Spelt<Value> = unknown extends Value ? NonNullable<unknown> | null : Value;

type DefaultsFor<Input, Parsed> = {
  [Key in keyof Input]?: Readonly<Spelt<Input[Key]>> | ((fields: Parsed) => Input[Key] | undefined);
};

type Made<Given> = Given extends (...parameters: never[]) => infer Result ? Result : Given;

type CastResult<Given> = Exclude<Made<Given extends { cast: infer Convert } ? Convert : Given>, undefined>;

type NullIn<FieldRules, Found = Facts<FieldRules>> = [
  Has<Found, 'nullable'>,
  Has<Found, 'required' | 'filled'>,
] extends [true, false]
  ? null
  : never;

type RulesIn<Given> = Given extends Schema<unknown, unknown, infer Held> ? Held : Given;

type Defaulted<Defaults> = {
  [Key in keyof Defaults]: undefined extends Made<Defaults[Key]> ? never : Key;
}[keyof Defaults];

/** The fields of an instance. The condition makes an editor show the members, and not this name. */
export type FieldsOf<
  Given,
  Casts,
  Defaults,
  Computed = unknown,
  Parsed = Infer<Given>,
  All = Parsed & Required<Pick<Parsed, Defaulted<Defaults> & keyof Parsed>> & Readonly<Computed>,
> = All extends unknown
  ? {
      [Key in keyof All]: Key extends keyof Casts
        ? CastResult<Casts[Key]> | NullIn<RulesIn<Given>[Key & keyof RulesIn<Given>]>
        : All[Key];
    }
  : never;

/** The names of the fields, computed or not. */
export type NameOf<Given, Computed> = (keyof Infer<Given> | keyof Computed) & string;

/** What the casts' `uncast` functions give, by field. A field whose cast has none is output as it is held. */
export type UncastOf<Casts> = Casts extends unknown ? { -readonly [Key in keyof Casts]: Uncast<Casts[Key]> } : never;

type Uncast<Given> = 'uncast' extends keyof Given ? Made<NonNullable<Given['uncast']>> : CastResult<Given>;

/** The class that `Dto` makes of rules and options. */
export type DtoClassOf<Given, Casts, Defaults, Computed, Hidden, Lazy, MapOutput, Case> = DtoClass<
  FieldsOf<Given, Casts, Defaults, Computed>,
  InferInput<Given>,
  NameOf<Given, Computed>,
  { hidden: Hidden; lazy: Lazy; mapOutput: MapOutput; wireCase: Case; uncast: UncastOf<Casts> },
  InferSent<Given>
>;

/** The second argument of `Dto`. */
export interface DtoOptions<
  Given = Rules,
  Casts = unknown,
  Defaults = unknown,
  Computed = Data,
  Hidden = never,
  Lazy = never,
  MapOutput = unknown,
  Case = WireCase,
> {
  /** For custom rules, languages, services and the time zone. */
  validator?: Validator | undefined;
  /** As for `compile`, by the names of the fields. */
  messages?: NoInfer<MessagesFor<RulesIn<Given>>> | undefined;
  /** The names of the fields in messages. */
  aliases?: NoInfer<AliasesFor<RulesIn<Given>>> | undefined;
  /** Input for the fields that have none: values, or functions of the other fields. */
  defaults?: Defaults & DefaultsFor<InferInput<Given>, Infer<Given>>;
  /** The case of the keys in input, output and errors. `mapInput` and `mapOutput` win over it. */
  wireCase?: Case | undefined;
  /** From the input's keys to fields. */
  mapInput?: Mapping | undefined;
  /** From fields to the output's keys. */
  mapOutput?: (MapOutput & Mapping) | NoInfer<Mapping> | undefined;
  /** What a field's value becomes once its rules have passed. */
  casts?: Casts & CastsFor<Infer<Given>>;
  /** Fields that are never output. */
  hidden?: readonly (Hidden | NoInfer<NameOf<Given, Computed>>)[] | undefined;
  /** Fields that are output only after `include`. */
  lazy?: readonly (Lazy | NoInfer<NameOf<Given, Computed>>)[] | undefined;
  /** Read-only fields, worked out each time that they are read. */
  computed?: { [Key in keyof Computed]: (fields: FieldsOf<Given, Casts, Defaults>) => Computed[Key] };
}
