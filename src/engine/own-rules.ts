import { Check } from '../rules/check';
import type { Role, ValueType } from '../rules/definition';
import { type Item, type RuleUse, useRule } from '../rules/rule-set';
import { parsesToNumber } from '../rules/setup';
import type { Site } from '../rules/site';
import type { Entry } from './entries';
import { type Field, Stage, type Step } from './field';

/** Of the rules that can convert a value, the one whose type comes first here does. */
const CONVERSION_ORDER: readonly (ValueType | undefined)[] = ['date', 'boolean', 'number', 'choice', 'digits', 'text'];

/** The rules of one field, without its children's, bound and sorted by what they do. */
export class OwnRules {
  readonly steps: Step[] = [];
  readonly preparers: Check[] = [];
  readonly finishers: Check[] = [];
  converter: Check | undefined = undefined;
  asyncCheck: Check | undefined = undefined;
  private readonly traits: (ValueType | Role | undefined)[] = [];

  constructor(
    entries: readonly Entry[],
    siteOf: (entry: Entry) => Site,
    buildOption: (entry: Entry, items: readonly Item[]) => Field,
  ) {
    const rules: RuleUse[] = [];
    for (const { items } of entries) {
      for (const item of items) if (item.kind === 'rule') rules.push(item);
    }
    for (const { definition } of rules) this.traits.push(definition.type, definition.role);
    for (const entry of entries) {
      const site = siteOf(entry);
      for (const item of entry.items) {
        if (item.kind === 'rule') this.add(new Check(item, site, rules));
        if (item.kind !== 'alternatives') continue;
        const options = item.options.map((items) => buildOption(entry, items));
        this.add(new Check(useRule('any_of', {}), site), options);
      }
    }
  }

  has(trait: ValueType | Role): boolean {
    return this.traits.includes(trait);
  }

  private add(check: Check, alternatives?: Field[]): void {
    const { test, ask, askMany, prepare, finish, convert } = check.binding;
    const { role, beforeValidate } = check.definition;
    const stage = role === 'exclude' ? Stage.exclusion : check.implicit ? Stage.implicit : Stage.ordinary;
    if (test || ask || askMany || alternatives) this.steps.push({ check, stage, test, alternatives });
    if (prepare || beforeValidate) this.preparers.push(check);
    if (finish) this.finishers.push(check);
    if (convert && this.precedence(check) < this.precedence(this.converter)) this.converter = check;
    this.asyncCheck ??= check.async ? check : alternatives?.find((option) => option.asyncCheck)?.asyncCheck;
  }

  private precedence(converter: Check | undefined): number {
    const type = converter?.definition.type;
    return !converter || (type === 'number' && !parsesToNumber(converter.rules))
      ? Infinity
      : CONVERSION_ORDER.indexOf(type);
  }
}
