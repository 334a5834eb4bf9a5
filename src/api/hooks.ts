import { AsyncRuleError } from '../errors';
import { abandon, abortable, isAsyncFunction, isThenable } from '../values/promises';

export type Hook = (validation: never) => unknown;

/** A `Validation`, as far as it is needed here. */
interface Hooked {
  awaitedHooks: number;
  abandonResult(error: unknown): never;
}

const asyncHookError = (): AsyncRuleError => new AsyncRuleError('An after() hook is async. Call validateAsync().');

/** So that no rule is run for a result that cannot be had. */
export function refuseAsyncHooks(hooks: readonly Hook[], validation: Hooked): void {
  if (hooks.some(isAsyncFunction)) validation.abandonResult(asyncHookError());
}

export function runHooks(hooks: readonly Hook[], validation: Hooked): void {
  try {
    for (const hook of hooks) {
      const returned = hook(validation as never);
      if (!isThenable(returned)) continue;
      abandon(returned);
      throw asyncHookError();
    }
  } catch (error) {
    validation.abandonResult(error);
  }
}

/**
 * While a hook is awaited, `awaitedHooks` counts it and nothing passes, since it may yet add an error.
 * A hook itself may ask how things stand, so it gets the validation with that count hidden.
 */
export async function awaitHooks(
  hooks: readonly Hook[],
  validation: Hooked,
  signal: AbortSignal | undefined,
): Promise<void> {
  const asSeenByHooks = new Proxy(validation, {
    get: (target, key, receiver) => (key === 'awaitedHooks' ? 0 : Reflect.get(target, key, receiver)),
  });
  try {
    for (const hook of hooks) {
      const returned = hook(asSeenByHooks as never);
      if (isThenable(returned)) {
        validation.awaitedHooks++;
        try {
          await abortable(returned, signal);
        } finally {
          validation.awaitedHooks--;
        }
      }
      signal?.throwIfAborted();
    }
  } catch (error) {
    validation.abandonResult(error);
  }
}
