import type { Check, Test } from '../definitions/check';
import type { FieldSetup } from '../definitions/definition';

/** Turns the check that a built-in rule made of these parameters into the one that Laravel makes. */
export type Adapter = (check: Check, parameters: readonly string[], field: FieldSetup) => Check;

/** The check, made on what `view` gives for a value. Its guard stays, so `view` must keep guarded values passing. */
export function seenThrough(view: (value: unknown) => unknown, check: Check): Check {
  const { convert, variant } = check;
  const test = check.test as Test;
  return {
    ...check,
    test: (value, at) => test(view(value), at),
    convert: convert && ((value) => convert(view(value))),
    variant: variant && ((value, at) => variant(view(value), at)),
  };
}
