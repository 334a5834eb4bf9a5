export { type Cast, cast, type DateCastOptions } from './casts';
export { Dto } from './dto';
export { type Morph, morph } from './morph';
export type { DataObject, DtoClass, DtoOptions } from './types';
