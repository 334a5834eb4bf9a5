import { test } from 'vitest';

/** For a test that spies on the inner parts, which the built package does not export. */
export const testOnSource = test.skipIf(process.env.BUILT);
