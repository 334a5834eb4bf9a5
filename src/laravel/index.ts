import type { ValidatorOptions } from '../api/options';
import type { Validator } from '../api/validator';
import { LaravelValidator } from './validator';

/**
 * A validator that answers as a Laravel application does, for rules that a server and a client share.
 * `trimStrings` and `emptyToNull` are on unless the options turn them off.
 */
export function laravel(options: ValidatorOptions = {}): Validator {
  return new LaravelValidator({
    ...options,
    trimStrings: options.trimStrings ?? true,
    emptyToNull: options.emptyToNull ?? true,
  });
}
