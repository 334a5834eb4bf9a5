import type { FormGuide } from '../paths/form-name';
import { keysOfName } from '../paths/form-name';
import { withinFormLimits } from './answers';
import type { ReadHeader } from './headers';
import type { RequestOptions } from './incoming';

// Precognition is Laravel's live validation: a page sends its form early, to learn whether it would pass.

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
  // A client may give an input's name, such as `items[0][qty]`, in place of its key.
  const toKey = (name: string): string =>
    keysOfName(name, guide)
      .filter(Boolean)
      .map((key) => key.replaceAll('.', '\\.'))
      .join('.');
  const keys = withinFormLimits(() => names?.map((name) => name.trim()).flatMap((name) => [name, toKey(name)]));
  return keys && [...new Set(keys)].filter(Boolean);
}

export const wouldPass = (): Response =>
  new Response(null, { status: 204, headers: { 'precognition-success': 'true' } });
