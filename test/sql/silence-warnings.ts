import { beforeEach, vi } from 'vitest';

/** Makes `console.warn` a fresh, silent spy in each test. */
export function silenceWarnings() {
  beforeEach(() => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    return () => warn.mockRestore();
  });
}
