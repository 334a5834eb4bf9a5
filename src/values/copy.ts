import type { Container } from './containers';
import { copyContainer } from './containers';
import { isDate } from './instant';
import type { Copies } from './tidy';
import { mapLeaves } from './tidy';

function copyExactly(container: Container): Container {
  const copy = copyContainer(container);
  return Object.getPrototypeOf(container) === null ? Object.setPrototypeOf(copy, null) : copy;
}

const copyLeaf = (leaf: unknown): unknown => (isDate(leaf) ? new Date(leaf) : leaf);

/**
 * A date, or plain data at any depth, that shares no container and no date with `value`.
 * Calls with the same `known` copy no container twice.
 */
export function copyData(value: unknown, known?: Copies): unknown {
  return mapLeaves(value, copyLeaf, '', copyExactly, known);
}
