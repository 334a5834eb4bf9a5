import { RulepipeError } from '../errors';
import { tooDeep, tooLarge, tooManyFields, unsupportedType } from './answers';

/** The most bytes that a body of each kind may have. */
export interface BodyLimits {
  /** Default 1 MB. */
  json?: number | undefined;
  /** For URL-encoded forms. Default 1 MB. */
  form?: number | undefined;
  /** For all files and fields together. Default 25 MB. */
  multipart?: number | undefined;
  /** Not bytes: how many files and fields a multipart body may have. Default 10,000. */
  parts?: number | undefined;
}

export type BodyKind = Exclude<keyof BodyLimits, 'parts'>;

const MEGABYTE = 1024 * 1024;
const DEFAULT_LIMITS = { json: MEGABYTE, form: MEGABYTE, multipart: 25 * MEGABYTE, parts: 10_000 };

const MAX_FIELDS = 50_000;
const MAX_NESTING = 100_000;
const MAX_HEADER_SIZE = 2 * MEGABYTE;

/** A limit such as `'1mb'` would otherwise be no limit at all. */
export function checkLimits(limits: BodyLimits): void {
  for (const [kind, limit] of Object.entries(limits)) {
    if (kind in DEFAULT_LIMITS && (limit === undefined || (typeof limit === 'number' && limit >= 0))) continue;
    throw new RulepipeError('The "limits" option takes numbers: json, form and multipart in bytes, and parts.');
  }
}

export const limitOf = (name: keyof BodyLimits, limits: BodyLimits): number => limits[name] ?? DEFAULT_LIMITS[name];

/** Refuses a body that has reached this size. Only an empty one may be of an unknown kind. */
export function checkSize(size: number, kind: BodyKind | undefined, limits: BodyLimits): void {
  if (!kind && size > 0) throw unsupportedType();
  const limit = kind ? limitOf(kind, limits) : 0;
  if (size > limit) throw tooLarge(limit);
}

/** A route that allows larger forms than the default allows more of what is in them. */
function scaled(bound: number, limits: BodyLimits): number {
  const growthOf = (name: keyof BodyLimits): number => limitOf(name, limits) / DEFAULT_LIMITS[name];
  return Math.floor(bound * Math.max(1, growthOf('form'), growthOf('parts')));
}

/** For the headers of all the parts of a multipart body, which are far slower to read than their content. */
export const maxHeaderSize = (limits: BodyLimits): number => scaled(MAX_HEADER_SIZE, limits);

/**
 * Gives a function to call with each name of one form. It refuses the form once it has too many fields, or too much
 * nesting in all: a few bytes of a name can ask for a whole object.
 */
export function formCounter(limits: BodyLimits): (name: string) => void {
  const maxFields = scaled(MAX_FIELDS, limits);
  const maxNesting = scaled(MAX_NESTING, limits);
  let fields = 0;
  let nesting = 0;
  return (name) => {
    if (++fields > maxFields) throw tooManyFields(maxFields);
    for (const opener of ['[', '.']) {
      for (let at = name.indexOf(opener); at >= 0; at = name.indexOf(opener, at + 1)) {
        if (++nesting > maxNesting) throw tooDeep(maxNesting);
      }
    }
  };
}
