import type { Definition, ParsedRule, RuleDefinition } from '../definitions/definition';
import { DEFINITION, parsedRule } from '../definitions/definition';
import { toSnakeCase } from '../values/text';

/** Built-in rules by name, which many validators may share. */
export interface BuiltIns {
  readonly rules: ReadonlyMap<string, ParsedRule>;
  /** For each other spelling, the rule's name and the parameters that it implies. */
  readonly spellings: ReadonlyMap<string, readonly [name: string, ...parameters: string[]]>;
}

export function indexBuiltIns(listed: readonly RuleDefinition[]): BuiltIns {
  const rules = new Map<string, ParsedRule>();
  const spellings = new Map<string, [string, ...string[]]>();
  for (const { [DEFINITION]: definition } of listed) {
    const name = definition.name as string;
    rules.set(name, parsedRule(name, definition, [], 'built-in'));
    for (const written of definition.spellings ?? []) {
      const [spelling, ...parameters] = written.split(':');
      spellings.set(spelling as string, [name, ...parameters]);
    }
  }
  return { rules, spellings };
}

/** The rules that a validator knows, by their names in snake case: its own, over the built-in ones. */
export class Registry {
  readonly own = new Map<string, ParsedRule>();

  constructor(
    readonly builtIns: BuiltIns,
    /** What to tell someone who names a rule that is not here. */
    readonly adviceOn: (name: string, registry: Registry) => string,
  ) {}

  set(name: string, definition: Definition): void {
    const origin = definition.isBuiltIn && definition.name === name ? 'built-in' : 'registered';
    this.own.set(toSnakeCase(name), parsedRule(name, definition, [], origin));
  }

  /** The rule, with the parameters that its spelling implies. */
  find(spelling: string): ParsedRule | undefined {
    const named = this.get(spelling) ?? this.get(toSnakeCase(spelling));
    if (named) return named;
    const [name, ...parameters] = this.builtIns.spellings.get(toSnakeCase(spelling)) ?? [''];
    const rule = this.get(name);
    return rule && { ...rule, parameters };
  }

  private get(name: string): ParsedRule | undefined {
    return this.own.get(name) ?? this.builtIns.rules.get(name);
  }
}
