import type { Path } from '../paths/path';
import { type Key, readKey } from '../values/containers';
import { TEXT } from './element';

/** What a path has found in several parents: for each, an element or the list of its repeated ones. */
export class Matches {
  constructor(readonly groups: readonly unknown[]) {}
}

function step(groups: readonly unknown[], key: Key): unknown[] {
  if (typeof key === 'number') return groups.map((group) => [group].flat()[key]);
  // An element with no attributes and no children is held as its text.
  return groups
    .flat()
    .map((element) => (key === TEXT && typeof element === 'string' ? element : readKey(element, key)));
}

/** The value at a path. A name goes through each of the repeated elements, and an index picks one, even of one. */
export function select(root: unknown, path: Path): unknown {
  const groups = path.reduce<unknown[]>((found, key) => step(found, key).filter((one) => one !== undefined), [root]);
  return groups.length > 1 ? new Matches(groups) : groups[0];
}
