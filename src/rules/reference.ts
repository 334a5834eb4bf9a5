import { type Place, readTemplate, type Template } from '../paths/template';
import type { Binding, Position, Relation, Words } from './binding';
import type { RuleUse } from './rule-set';

const SHORT_TEXT = 100;

/** A field that a rule's parameter names. */
export class Reference {
  constructor(
    readonly template: Template,
    /** That field's rules, or `undefined` if the rule set does not declare it. */
    readonly declaredRules?: () => readonly RuleUse[] | undefined,
  ) {}

  read(place: Place): unknown {
    return readTemplate(this.template, place);
  }

  /** The field's key, if it has the same parent as the field at `own`. */
  siblingKey(own: Template): string | undefined {
    const { template } = this;
    const key = template.at(-1);
    const isSibling = template.length === own.length && template.slice(0, -1).every((part, at) => part === own[at]);
    return isSibling && typeof key === 'string' ? key : undefined;
  }

  /**
   * What `digest` makes of the field's value. For a large value the result is kept, since a rule under a wildcard
   * would otherwise cost that value's size again in every row.
   */
  digest<T>(at: Position, digest: (value: unknown) => T): T {
    const value = this.read(at);
    const isLarge = typeof value === 'string' ? value.length > SHORT_TEXT : typeof value === 'object';
    return isLarge ? at.rememberFor(this, value, digest) : digest(value);
  }

  /** The test of a rule that looks at its own value and this field's. */
  relate<T>(digest: (otherValue: unknown) => T, holds: (value: unknown, other: T) => boolean): Binding {
    return {
      test: (value, at) => holds(value, this.digest(at, digest)),
      relation: { other: this, digest, holds: holds as Relation['holds'] },
    };
  }
}

/** A placeholder that names the fields in a list. */
export function labelsOf(others: readonly Reference[], conjunction: 'and' | 'or'): (words: Words) => string {
  return (words) =>
    words.list(
      others.map((other) => words.label(other)),
      conjunction,
    );
}
