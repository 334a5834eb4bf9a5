import type { Check, Relation, Words } from '../../definitions/check';
import type { Reference } from '../../definitions/reference';

/** The check of a rule that looks at its own value and another field's. */
export function relate<T>(
  other: Reference,
  digest: (otherValue: unknown) => T,
  holds: (value: unknown, digested: T) => boolean,
): Check {
  return {
    test: (value, at) => holds(value, other.digest(at, digest)),
    relation: { other, digest, holds: holds as Relation['holds'] },
  };
}

/** A placeholder that names the fields in a list. */
export function labelsOf(
  others: readonly Reference[],
  conjunction: 'and' | 'or',
  naming: 'label' | 'quotedLabel' = 'label',
): (words: Words) => string {
  return (words) =>
    words.list(
      others.map((other) => words[naming](other)),
      conjunction,
    );
}
