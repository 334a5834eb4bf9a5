import { RulepipeError } from '../errors';

/** What becomes of keys that no rule names: they are left out, fail, or are kept unchecked. */
export type UnknownKeys = 'strip' | 'reject' | 'keep';

/** Texts by field or rule, with dotted keys or nested. */
export interface Messages {
  readonly [key: string]: string | Messages;
}

/** What `compile` takes beside the rules. An option that is left out is the validator's. */
export interface RuleSetOptions {
  /** Messages by `field.rule`, `field` or `rule`. */
  messages?: Messages | undefined;
  /** Names for fields in messages. */
  aliases?: Messages | undefined;
  /** What becomes of keys that no rule names. Default `'strip'`. */
  unknownKeys?: UnknownKeys | undefined;
  /** Stops after the first field that fails. */
  stopOnFirstFailure?: boolean | undefined;
  /** Trims all text first, but for passwords. */
  trimStrings?: boolean | undefined;
  /** Turns `''`, `NaN` and an invalid `Date` into `null` first. */
  emptyToNull?: boolean | undefined;
}

export function checkOption<T>(name: string, value: T | undefined, isValid: (value: T) => boolean, fix: string): void {
  if (value !== undefined && !isValid(value)) throw new RulepipeError(`The "${name}" option must be ${fix}.`);
}
