import type { ParsedRule, Role, ValueType } from '../definitions/definition';
import { parsesToNumber } from '../definitions/setup';
import type { Site } from '../definitions/site';
import { CompiledRule } from '../engine/compiled-rule';
import type { FieldRule } from '../engine/field';
import type { ScopedDeclaration } from './declarations';
import type { Composite } from './rule-set';

/** Of the rules that can convert a value, the one whose type comes first here does. */
const CONVERSION_ORDER: readonly (ValueType | undefined)[] = ['date', 'boolean', 'number', 'choice', 'digits', 'text'];

function precedence(converter: CompiledRule | undefined): number {
  const type = converter?.definition.type;
  return !converter || (type === 'number' && !parsesToNumber(converter.rules))
    ? Infinity
    : CONVERSION_ORDER.indexOf(type);
}

/** The rules of one field, without its children's, compiled and sorted by what they do. */
export class OwnRules {
  readonly all: FieldRule[] = [];
  readonly steps: FieldRule[] = [];
  converting: CompiledRule | undefined = undefined;
  private readonly traits: (ValueType | Role)[] = [];

  constructor(declarations: readonly ScopedDeclaration[], siteOf: (declaration: ScopedDeclaration) => Site) {
    const parsed: ParsedRule[] = [];
    for (const { rules } of declarations) {
      for (const rule of rules) {
        if (rule.kind !== 'rule') continue;
        parsed.push(rule);
        const { type, role } = rule.definition;
        if (type) this.traits.push(type);
        if (role) this.traits.push(role);
      }
    }
    for (const declaration of declarations) {
      const site = declaration.rules.length > 0 ? siteOf(declaration) : undefined;
      for (const rule of declaration.rules as readonly (ParsedRule | Composite)[]) {
        this.add(new CompiledRule(rule.kind === 'rule' ? rule : rule.rule, site as Site, parsed, declaration.level));
      }
    }
  }

  has(trait: ValueType | Role): boolean {
    return this.traits.includes(trait);
  }

  private add(rule: CompiledRule): void {
    const { test, ask, askMany, convert } = rule.check;
    this.all.push(rule);
    if (test || ask || askMany) this.steps.push(rule);
    if (convert && precedence(rule) < precedence(this.converting)) this.converting = rule;
  }
}
