import { type Place, readTemplate, type Template } from '../paths/template';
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
}
