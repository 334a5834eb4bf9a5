import type { ParseResult } from '../api/schema';
import type { Validator } from '../api/validator';
import type { Expandable, Rules } from '../compiler/input';
import type { CallOptions } from '../rules/context';
import type { Messages } from '../rules/options';
import type { Facts, Has } from '../types/facts';
import type { Infer, InferInput } from '../types/infer';

/** What every data object has besides its fields. `Name` is a field, computed or not. */
export interface DataObject<Name extends string = string> {
  /** Plain data, with casts reversed and `mapOutput` applied. */
  toObject(): Record<string, unknown>;
  /** As `toObject`, with dates as text. */
  toJSON(): Record<string, unknown>;
  /** The input as it came, before mapping, defaults and casts. */
  getOriginal(): unknown;
  /** Adds lazy fields to the output. `lines.cost` names one in a nested object, or in each of a list of them. */
  include(...names: (Name | `${Name}.${string}`)[]): this;
  /** Replaces the given fields, if the whole is then valid. Otherwise it throws `ValidationError`. */
  fill(partial: unknown, options?: CallOptions): this;
  fillAsync(partial: unknown, options?: CallOptions): Promise<this>;
}

/** A class, whose static methods give instances of it and not of its base. */
export type ClassOf<Instance> = new (state: never) => Instance;

/** What `Dto` returns. It is also a rule, for a nested object. */
export interface DtoClass<Fields = unknown, Input = unknown, Name extends string = string>
  extends Expandable<Input, 'instance'> {
  /** Only the static methods construct. A subclass's constructor hands its argument to `super`. */
  new (state: never): Fields & DataObject<Name>;
  readonly prototype: Fields & DataObject<Name>;

  /** From an object or JSON text. Throws `ValidationError`. */
  from<Self>(this: ClassOf<Self>, data: unknown, options?: CallOptions): Self;
  fromAsync<Self>(this: ClassOf<Self>, data: unknown, options?: CallOptions): Promise<Self>;
  safeFrom<Self>(this: ClassOf<Self>, data: unknown, options?: CallOptions): ParseResult<Self>;
  safeFromAsync<Self>(this: ClassOf<Self>, data: unknown, options?: CallOptions): Promise<ParseResult<Self>>;
  /** From a list, or JSON text of one. An error's key starts with the row's index. */
  collect<Self>(this: ClassOf<Self>, list: unknown, options?: CallOptions): Self[];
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

type Defaulted<Defaults> = {
  [Key in keyof Defaults]: undefined extends Made<Defaults[Key]> ? never : Key;
}[keyof Defaults];

/** The condition makes an editor show the members, and not this name. */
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
        ? CastResult<Casts[Key]> | NullIn<Given[Key & keyof Given]>
        : All[Key];
    }
  : never;

export type NameOf<Given, Computed> = (keyof Infer<Given> | keyof Computed) & string;

/** The second argument of `Dto`. */
export interface DtoOptions<Given = Rules, Casts = unknown, Defaults = unknown, Computed = Data> {
  /** For custom rules, languages, services and the time zone. */
  validator?: Validator | undefined;
  messages?: Messages | undefined;
  aliases?: Messages | undefined;
  /** Input for the fields that have none: values, or functions of the other fields. */
  defaults?: Defaults & DefaultsFor<InferInput<Given>, Infer<Given>>;
  /** From the input's keys to fields. */
  mapInput?: Mapping | undefined;
  /** From fields to the output's keys. */
  mapOutput?: Mapping | undefined;
  /** What a field's value becomes once its rules have passed. */
  casts?: Casts & CastsFor<Infer<Given>>;
  /** Fields that are never output. */
  hidden?: readonly NoInfer<NameOf<Given, Computed>>[] | undefined;
  /** Fields that are output only after `include`. */
  lazy?: readonly NoInfer<NameOf<Given, Computed>>[] | undefined;
  /** Read-only fields, worked out each time that they are read. */
  computed?: { [Key in keyof Computed]: (fields: FieldsOf<Given, Casts, Defaults>) => Computed[Key] };
}
