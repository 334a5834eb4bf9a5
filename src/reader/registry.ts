import type { Definition, ParsedRule, RuleDefinition } from '../definitions/definition';
import { DEFINITION, parsedRule } from '../definitions/definition';
import { spellings } from '../rules/spellings';
import { toSnakeCase } from '../values/text';

/** The rule that a name stands for, and the parameters that it implies. */
export function meaningOf(name: string): [rule: string, ...parameters: string[]] {
  const key = toSnakeCase(name);
  return (Object.hasOwn(spellings, key) ? spellings[key as keyof typeof spellings] : key).split(':') as [string];
}

/** The rules that a validator knows, by their names in snake case. */
export class Registry {
  readonly rules = new Map<string, ParsedRule>();

  constructor(
    builtIn: readonly RuleDefinition[],
    /** What to tell someone who names a rule that is not here. */
    readonly adviceOn: (name: string, registry: Registry) => string,
  ) {
    for (const { [DEFINITION]: definition } of builtIn) {
      const name = definition.name as string;
      this.rules.set(name, parsedRule(name, definition, [], 'built-in'));
    }
  }

  set(name: string, definition: Definition): void {
    const origin = definition.isBuiltIn && definition.name === name ? 'built-in' : 'registered';
    this.rules.set(toSnakeCase(name), parsedRule(name, definition, [], origin));
  }

  /** The rule, with the parameters that its spelling implies. */
  find(spelling: string): ParsedRule | undefined {
    const named = this.rules.get(spelling) ?? this.rules.get(toSnakeCase(spelling));
    if (named) return named;
    const [name, ...parameters] = meaningOf(spelling);
    const rule = this.rules.get(name);
    return rule && { ...rule, parameters };
  }
}
