import type { Template } from '../paths/template';
import type { Key } from '../values/containers';

const SHORT_TEXT = 100;

/** Where a run is in the data, as a built-in rule sees it. */
export interface Cursor {
  /** The key of the current row, at the depth of each wildcard. */
  readonly keys: readonly Key[];
  read(template: Template): unknown;
  /** What `compute` gives for `input` in this run. For each key, only the latest input is kept. */
  remember<Input, T>(key: object, input: Input, compute: (input: Input) => T): T;
}

/** A field that a rule's parameter names. */
export class Reference {
  constructor(readonly template: Template) {}

  read(at: Cursor): unknown {
    return at.read(this.template);
  }

  /**
   * What `digest` makes of the field's value. For a large value the result is kept, since a rule under a wildcard
   * would otherwise cost that value's size again in every row.
   */
  digest<T>(at: Cursor, digest: (value: unknown) => T): T {
    const value = at.read(this.template);
    const isLarge = typeof value === 'string' ? value.length > SHORT_TEXT : typeof value === 'object' && value !== null;
    return isLarge ? at.remember(this, value, digest) : digest(value);
  }
}

/** A field's key, if it has the same parent as the field at `own`. */
export function siblingKey({ template }: Reference, own: Template): string | undefined {
  const key = template.at(-1);
  const isSibling = template.length === own.length && template.slice(0, -1).every((part, at) => part === own[at]);
  return isSibling && typeof key === 'string' ? key : undefined;
}
