import type { ReadHeader } from './headers';
import type { RequestOptions } from './incoming';

// Precognition is Laravel's live validation: a page sends its form early, to learn whether it would pass.

type Options = Pick<RequestOptions, 'precognition'>;

export const isPrecognitive = (header: ReadHeader, { precognition }: Options): boolean =>
  Boolean(precognition) && header('precognition') === 'true';

/** The headers that every answer of the route has. The client rejects an answer that lacks `Precognition`. */
export function precognitionHeaders(header: ReadHeader, options: Options): Record<string, string> | undefined {
  if (!options.precognition) return undefined;
  return isPrecognitive(header, options) ? { vary: 'Precognition', precognition: 'true' } : { vary: 'Precognition' };
}

export const wouldPass = (): Response =>
  new Response(null, { status: 204, headers: { 'precognition-success': 'true' } });
