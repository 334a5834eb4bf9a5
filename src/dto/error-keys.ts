import { dataClassOf } from '../api/data-class';
import type { Field } from '../engine/field';
import type { Failure } from '../messages/failure';
import type { Wording } from '../messages/wording';
import type { Path } from '../paths/path';
import { childFieldOf, wireKeyOf } from './keys';
import { startsWith } from './mapper';
import type { ClassMetadata } from './metadata';

/** A path in a class as its input has it. The first `length` keys are the class's own, and the rest are done. */
function asSent(path: Path, length: number, { plan, mapInput }: ClassMetadata): Path {
  let field: Field | undefined = plan.root;
  const cased = path.map((key, depth) => {
    const wireKey = depth < length && typeof key === 'string' ? wireKeyOf(field, key) : key;
    field = childFieldOf(field, String(key));
    return wireKey;
  });
  const move = mapInput.moves.find(({ to }) => startsWith(path, to));
  return move ? [...move.from, ...cased.slice(move.to.length)] : cased;
}

/** The failure under the key that the client sent, where a class has a wire case. It is worded by the field's name. */
export function underInputKey(failure: Failure): Failure {
  let { path } = failure;
  let end = path.length;
  for (const { options, depth } of failure.scopes.toReversed()) {
    const { metadata } = (dataClassOf(options) ?? {}) as { metadata?: ClassMetadata };
    if (metadata?.wireCase) path = [...path.slice(0, depth), ...asSent(path.slice(depth), end - depth, metadata)];
    if (metadata) end = depth;
  }
  if (path === failure.path) return failure;
  const messageIn = (wording: Wording): string => failure.messageIn(wording);
  return Object.assign(Object.create(failure), { path, fieldPath: failure.path, key: path.join('.'), messageIn });
}
