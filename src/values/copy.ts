import type { Container } from './containers';
import { copyContainer } from './containers';
import { isDate } from './instant';
import { mapLeaves } from './tidy';

function copyExactly(container: Container): Container {
  const copy = copyContainer(container);
  return Object.getPrototypeOf(container) === null ? Object.setPrototypeOf(copy, null) : copy;
}

/** A date, or plain data at any depth, that shares no container and no date with `value`. */
export function copyData(value: unknown): unknown {
  return mapLeaves(value, (leaf) => (isDate(leaf) ? new Date(leaf) : leaf), '', copyExactly);
}
