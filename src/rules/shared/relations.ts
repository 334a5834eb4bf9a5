import type { Check, Relation, Words } from '../../definitions/check';
import type { Cursor, Reference } from '../../definitions/reference';

/** The check of a rule that looks at its own value and another field's. */
export function relate<T>(
  other: Reference,
  digest: (otherValue: unknown) => T,
  holds: (value: unknown, digested: T, at: Cursor) => boolean,
): Check {
  return {
    test: (value, at) => holds(value, other.digest(at, digest), at),
    relation: { other, digest, holds: holds as Relation['holds'] },
  };
}

/** Another field's name within the language's quotation marks, if it puts field names in any. */
export function quotedLabel(words: Words, other: Reference): string {
  return words.fill(words.word('quoted') ?? ':attribute', (name) =>
    name === 'attribute' ? words.label(other) : undefined,
  );
}

/** A placeholder that names the fields in a list. */
export function labelsOf(
  others: readonly Reference[],
  conjunction: 'and' | 'or',
  naming = (words: Words, other: Reference): string => words.label(other),
): (words: Words) => string {
  return (words) =>
    words.list(
      others.map((other) => naming(words, other)),
      conjunction,
    );
}
