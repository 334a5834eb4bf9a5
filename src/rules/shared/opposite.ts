import { isThenable } from '../../values/promises';

/** A message means failure; anything else that is no verdict is passed on, to be reported. */
export function opposite(result: unknown): unknown {
  if (isThenable(result)) return result.then(opposite);
  return typeof result === 'boolean' || typeof result === 'string' ? result !== true : result;
}
