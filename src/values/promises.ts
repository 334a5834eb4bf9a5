export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/** Whether a function is known to be async without calling it. */
export function isAsyncFunction(callback: object): boolean {
  const known = callback as { async?: unknown; [Symbol.toStringTag]?: unknown };
  return known.async === true || known[Symbol.toStringTag] === 'AsyncFunction';
}

/** Keeps a promise that nobody will await from becoming an unhandled rejection. */
export function abandon(promise: PromiseLike<unknown>): void {
  promise.then(undefined, () => {});
}

/** Settles as `work` does, or rejects as soon as the signal aborts. */
export function abortable<T>(work: T | PromiseLike<T>, signal: AbortSignal | undefined): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal?.reason);
    if (signal?.aborted) abort();
    signal?.addEventListener('abort', abort);
    Promise.resolve(work)
      .then(resolve, reject)
      .then(() => signal?.removeEventListener('abort', abort));
  });
}
