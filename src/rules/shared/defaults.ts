import { isEmpty } from '../../values/emptiness';
import type { Check } from '../check';

export function fillEmpty(makeDefault: () => unknown, isPure: boolean): Check {
  return { prepare: (value) => (isEmpty(value) ? makeDefault() : value), isPure };
}
