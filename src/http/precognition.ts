import type { FormGuide } from '../paths/form-name';
import { keysOfName } from '../paths/form-name';
import { Refusal, withinFormLimits } from './answers';
import type { ReadHeader } from './headers';
import type { RequestOptions } from './incoming';

// Precognition is Laravel's live validation: a page sends its form early, to learn whether it would pass.

/** A key with `*` is weighed against every other, so a long header could ask for millions of steps. */
const MAX_KEY_PAIRS = 20_000;

type Options = Pick<RequestOptions, 'precognition'>;

export const asksForPrecognition = (header: ReadHeader, { precognition }: Options): boolean =>
  Boolean(precognition) && header('precognition') === 'true';

/** The headers that every answer of the route has. The client rejects an answer that lacks `Precognition`. */
export function precognitionHeaders(header: ReadHeader, options: Options): Record<string, string> | undefined {
  if (!options.precognition) return undefined;
  return asksForPrecognition(header, options)
    ? { vary: 'Precognition', precognition: 'true' }
    : { vary: 'Precognition' };
}

/** The keys that a precognitive request asks about, or `undefined` for all. */
export function keysToCheck(header: ReadHeader, guide: FormGuide): string[] | undefined {
  const names = header('precognition-validate-only')?.split(',');
  if (!names) return undefined;
  if (names.filter((name) => name.includes('*')).length * names.length > MAX_KEY_PAIRS) {
    throw new Refusal(400, 'Precognition-Validate-Only has too many keys with a wildcard.');
  }
  // A client may give an input's name, such as `items[0][qty]`, in place of its key.
  const toKey = (name: string): string =>
    keysOfName(name, guide)
      .filter(Boolean)
      .map((key) => key.replaceAll('.', '\\.'))
      .join('.');
  const keys = withinFormLimits(() => names.map((name) => name.trim()).flatMap((name) => [name, toKey(name)]));
  return [...new Set(keys)].filter(Boolean);
}

export const wouldPass = (): Response =>
  new Response(null, { status: 204, headers: { 'precognition-success': 'true' } });
