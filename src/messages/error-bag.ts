import { brand } from '../brand';
import { parsePath } from '../paths/path';
import { isRecord } from '../values/containers';
import type { WordingSource } from './base-error-bag';
import { BaseErrorBag } from './base-error-bag';
import type { ErrorList, Issue } from './error-list';
import { entryOf } from './error-list';
import { IndexedErrorList } from './indexed-errors';

/** The errors of a validation. A key may be `email`, `email:required` or `items.*.qty`. */
export class ErrorBag<Data = unknown> extends BaseErrorBag<Data> {
  constructor();
  /** @internal */
  constructor(list: ErrorList, source: WordingSource, truncated: boolean);
  constructor(list: ErrorList = new IndexedErrorList([]), source?: WordingSource, truncated = false) {
    super(list, source, truncated);
  }

  /** Rebuilds a bag from what `issues()` or `toJSON()` gave, or from the body of a 422 response. It may be JSON text. */
  static from(
    json:
      | readonly Issue[]
      | Readonly<Record<string, string | readonly string[]>>
      | { readonly errors: Readonly<Record<string, readonly string[]>> }
      | string
      | null = null,
  ): ErrorBag {
    const source: unknown = typeof json === 'string' ? JSON.parse(json) : json;
    const bag = new ErrorBag();
    if (Array.isArray(source)) {
      for (const { key, path = parsePath(key), rule = 'custom', parameters = [], message } of source as Issue[]) {
        bag.entries.push(entryOf({ key, path, rule, parameters, message }));
      }
    } else if (isRecord(source)) {
      for (const [key, messages] of Object.entries(isRecord(source.errors) ? source.errors : source)) {
        for (const message of [messages].flat()) bag.add(key, String(message));
      }
    }
    return bag;
  }

  /** @internal What Node, Deno and Bun show when the bag is logged. */
  [Symbol.for('nodejs.util.inspect.custom')](
    _: number,
    options: object,
    inspect?: (value: unknown, options: object) => string,
  ): unknown {
    return inspect ? `ErrorBag ${inspect(this.toJSON(), { ...options, depth: 2 })}` : this.toJSON();
  }
}

brand({ ErrorBag });
