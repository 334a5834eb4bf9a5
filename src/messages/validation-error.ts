import { brand } from '../brand';
import { RulepipeError } from '../errors';
import type { ErrorBag } from './error-bag';

/** What `validated()` and `parse()` throw for data that failed. */
export class ValidationError extends RulepipeError {
  override name = 'ValidationError';

  constructor(readonly errors: ErrorBag) {
    const others = errors.count() - 1;
    super(`${errors.first() ?? 'The data is not valid.'}${others > 0 ? ` (+${others})` : ''}`);
  }
}

brand({ ValidationError });
