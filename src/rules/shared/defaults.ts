import type { Check } from '../../definitions/check';
import { isEmpty } from '../../values/emptiness';

export function fillEmpty(makeDefault: () => unknown, isPure: boolean): Check {
  return { prepare: (value) => (isEmpty(value) ? makeDefault() : value), isPure };
}
