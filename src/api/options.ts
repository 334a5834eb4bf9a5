import type { Services } from '../definitions/environment';
import type { RuleSetOptions } from '../definitions/options';
import { checkOption } from '../definitions/options';
import type { LanguageFile } from '../messages/language';

/** What `new Validator()` takes. Those of `SchemaOptions` are the defaults for all its rule sets. */
export interface ValidatorOptions extends RuleSetOptions, Services {
  /** Language files by code, as objects or JSON text. */
  languages?: Readonly<Record<string, LanguageFile | string>> | undefined;
  /** Default `'en'`. */
  locale?: string | undefined;
  /** The zone of dates that have no offset, and of relative dates. Default `'UTC'`. */
  timezone?: string | undefined;
  /** The clock for relative dates. */
  now?: (() => Date) | undefined;
  /** Checking stops at this many errors. Default 1000. */
  maxErrors?: number | undefined;
  /** How many async checks may be under way at once. Default 16. */
  concurrency?: number | undefined;
  /** With `false`, `new Function` is never touched. */
  codegen?: boolean | undefined;
  /** With `'skip'`, a check whose service was not given passes, as in a browser that shares a server's rules. */
  missingServices?: 'throw' | 'skip' | undefined;
}

export const SCHEMA_OPTIONS = [
  'messages',
  'aliases',
  'unknownKeys',
  'stopOnFirstFailure',
  'trimStrings',
  'emptyToNull',
];

export const VALIDATOR_OPTIONS = [
  ...SCHEMA_OPTIONS,
  ...'languages locale timezone now maxErrors concurrency codegen missingServices presence dns verifyPassword isCompromised'.split(
    ' ',
  ),
];

const isPositiveCount = (count: number): boolean => count >= 1 && Math.floor(count) === count;

/** A wrong option would otherwise show only as a wrong verdict. */
export function checkOptions(options: ValidatorOptions): void {
  checkOption(
    'unknownKeys',
    options.unknownKeys,
    (mode) => /^(?:strip|reject|keep)$/.test(mode),
    'strip, reject or keep',
  );
  checkOption('maxErrors', options.maxErrors, isPositiveCount, 'a whole number above 0');
  checkOption('concurrency', options.concurrency, isPositiveCount, 'a whole number above 0');
}
