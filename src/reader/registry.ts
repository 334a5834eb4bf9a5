import type { Definition, ParsedRule, RuleDefinition } from '../definitions/definition';
import { DEFINITION, parsedRule } from '../definitions/definition';
import { toSnakeCase } from '../values/text';

/** The rules that a validator knows, by their names in snake case. */
export class Registry {
  readonly rules = new Map<string, ParsedRule>();
  /** For each other spelling, the rule's name and the parameters that it implies. */
  readonly spellings = new Map<string, [name: string, ...parameters: string[]]>();

  constructor(
    builtIn: readonly RuleDefinition[],
    /** What to tell someone who names a rule that is not here. */
    readonly adviceOn: (name: string, registry: Registry) => string,
  ) {
    for (const { [DEFINITION]: definition } of builtIn) {
      const name = definition.name as string;
      this.rules.set(name, parsedRule(name, definition, [], 'built-in'));
      for (const written of definition.spellings ?? []) {
        const [spelling, ...parameters] = written.split(':');
        this.spellings.set(spelling as string, [name, ...parameters]);
      }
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
    const [name, ...parameters] = this.spellings.get(toSnakeCase(spelling)) ?? [''];
    const rule = this.rules.get(name);
    return rule && { ...rule, parameters };
  }
}
