import { RulepipeError } from '../errors';
import { isFile } from '../values/emptiness';
import { tooDeep, tooLarge, tooManyFields, tooManyFiles, tooMuchText, unsupportedType } from './answers';

/** The most bytes that a body of each kind may have, and the most things that it may hold. */
export interface BodyLimits {
  /** Default 1 MB. */
  json?: number | undefined;
  /** For URL-encoded forms. Default 1 MB. */
  form?: number | undefined;
  /** For all files and fields together. Default 25 MB, of which the fields may have 1 MB, or a raised `form`. */
  multipart?: number | undefined;
  /** Not bytes: how many files and fields a multipart body may have. Default 10,000. */
  parts?: number | undefined;
  /** How many of the parts may be files. Default 100, in step with a raised `multipart`; or `parts`, if that is given. */
  files?: number | undefined;
  /** How many fields a form or a query may have. Default 10,000, in step with a raised `form` or `parts`. */
  fields?: number | undefined;
  /** How many objects and lists a JSON body may have. Default 100,000, in step with a raised `json`. */
  containers?: number | undefined;
}

export type BodyKind = 'json' | 'form' | 'multipart';

const MEGABYTE = 1024 * 1024;
const DEFAULT_LIMITS = {
  json: MEGABYTE,
  form: MEGABYTE,
  multipart: 25 * MEGABYTE,
  parts: 10_000,
  files: 100,
  fields: 10_000,
  containers: 100_000,
};

const MAX_NESTING = 30_000;
const MAX_HEADER_SIZE = 2 * MEGABYTE;

/** A limit such as `'1mb'` would otherwise be no limit at all. */
export function checkLimits(limits: BodyLimits): void {
  for (const [kind, limit] of Object.entries(limits)) {
    if (kind in DEFAULT_LIMITS && (limit === undefined || (typeof limit === 'number' && limit >= 0))) continue;
    throw new RulepipeError(
      'The "limits" option takes numbers: json, form and multipart in bytes, and parts, files, fields and containers.',
    );
  }
}

export const limitOf = (name: keyof BodyLimits, limits: BodyLimits): number => limits[name] ?? DEFAULT_LIMITS[name];

/** Refuses a body that has reached this size. Only an empty one may be of an unknown kind. */
export function checkSize(size: number, kind: BodyKind | undefined, limits: BodyLimits): void {
  if (!kind && size > 0) throw unsupportedType();
  const limit = kind ? limitOf(kind, limits) : 0;
  if (size > limit) throw tooLarge(limit);
}

/** A route that raises one of these limits allows more of what is in a body, in step. */
function scaled(bound: number, limits: BodyLimits, ...names: (keyof BodyLimits)[]): number {
  return Math.floor(bound * Math.max(1, ...names.map((name) => limitOf(name, limits) / DEFAULT_LIMITS[name])));
}

/** For the headers of all the parts of a multipart body, which are far slower to read than their content. */
export const maxHeaderSize = (limits: BodyLimits): number => scaled(MAX_HEADER_SIZE, limits, 'form', 'parts');

export const maxContainers = (limits: BodyLimits): number =>
  limits.containers ?? scaled(DEFAULT_LIMITS.containers, limits, 'json');

/** Rules read all of a text, and only a little of a file. So text has a form's limit, unless `multipart` is given. */
const maxTextSize = (limits: BodyLimits): number =>
  Math.max(DEFAULT_LIMITS.form, limits.form ?? 0, limits.multipart ?? 0);

/**
 * Gives a function to call with each field of one form. It refuses the form once it has too many fields or files, or
 * too much text or nesting in all: a few bytes of a name can ask for a whole object.
 */
export function formCounter(limits: BodyLimits): (name: string, value: unknown) => void {
  const maxFields = limits.fields ?? scaled(DEFAULT_LIMITS.fields, limits, 'form', 'parts');
  const maxFiles = limits.files ?? limits.parts ?? scaled(DEFAULT_LIMITS.files, limits, 'multipart');
  const maxNesting = scaled(MAX_NESTING, limits, 'form', 'parts', 'fields');
  const maxText = maxTextSize(limits);
  let text = 0;
  let fields = 0;
  let files = 0;
  let nesting = 0;
  return (name, value) => {
    if (++fields > maxFields) throw tooManyFields(maxFields);
    if (typeof value === 'string') text += value.length;
    if (text > maxText) throw tooMuchText(maxText);
    // A file input left unfilled does not count.
    if (isFile(value) && (value.size > 0 || value.name) && ++files > maxFiles) throw tooManyFiles(maxFiles);
    for (const opener of ['[', '.']) {
      for (let at = name.indexOf(opener); at >= 0; at = name.indexOf(opener, at + 1)) {
        if (++nesting > maxNesting) throw tooDeep(maxNesting);
      }
    }
  };
}
