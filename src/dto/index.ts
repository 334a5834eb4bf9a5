export { type Cast, type CastLike, cast, type DateCastOptions } from './casts';
export { Dto } from './dto';
export type { JsonOf, JsonValue, Layout, WithWireKeys } from './json-type';
export { type Morph, morph } from './morph';
export type {
  ClassOf,
  ClassRule,
  DataObject,
  DtoClass,
  DtoClassOf,
  DtoOptions,
  FieldsOf,
  Mapping,
  NameOf,
  UncastOf,
} from './types';
export type { WireCase } from './wire-case';
