import { type Place, readTemplate, type Template } from '../paths/template';
import type { Relation, Test } from './binding';
import type { RuleUse } from './rule-set';

/** A field that a rule's parameter names. */
export class Reference {
  constructor(
    readonly template: Template,
    /** That field's rules, or `undefined` if the rule set does not declare it. */
    readonly declaredRules: () => readonly RuleUse[] | undefined = () => undefined,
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

  /** The test of a rule that looks at its own value and this field's. */
  relate(holds: Relation['holds']): { test: Test; relation: Relation } {
    return { test: (value, at) => holds(value, this.read(at)), relation: { other: this, holds } };
  }
}
