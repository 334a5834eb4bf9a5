import { brand } from '../brand';
import { RulepipeError } from '../errors';
import { BaseErrorBag } from './base-error-bag';
import type { ErrorBag } from './error-bag';
import { ErrorList } from './error-list';

/** What `validated()` and `parse()` throw for data that failed. */
export class ValidationError extends RulepipeError {
  override name = 'ValidationError';

  /** An error with these messages, by field. Thrown in a form request's method, it is answered with a 422. */
  static withMessages(messages: Readonly<Record<string, string | readonly string[]>>): ValidationError {
    const errors = new BaseErrorBag(new ErrorList([]), undefined, false);
    for (const [key, texts] of Object.entries(messages)) for (const text of [texts].flat()) errors.add(key, text);
    return new ValidationError(errors as ErrorBag);
  }

  constructor(
    /** All the errors. `message` has only the first. */
    readonly errors: ErrorBag,
  ) {
    const others = errors.count() - 1;
    const { cause } = errors;
    super(
      `${errors.first() ?? 'The data is not valid.'}${others > 0 ? ` (+${others})` : ''}`,
      cause === undefined ? {} : { cause },
    );
  }
}

brand({ ValidationError });
