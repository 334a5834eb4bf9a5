import type { Check } from '../definitions/check';
import type { Definition, FieldSetup, ParsedRule, RuleDefinition } from '../definitions/definition';
import { DEFINITION, parsedRule } from '../definitions/definition';
import { spellings } from '../rules/spellings';
import { toSnakeCase } from '../values/text';

const SPELLINGS: Readonly<Record<string, string>> = spellings;

/** The built-in rules that a validator has, and what to tell someone who names another. */
export interface RuleSource {
  readonly rules: Readonly<Record<string, RuleDefinition>>;
  adviceOn(name: string, known: readonly string[]): string;
}

/** How the built-in rule converts, if it can read these parameters. */
function conversionOf(replaced: Definition, parameters: string[], field: FieldSetup): Check {
  const attempt = (given: string[]): Check | undefined => {
    try {
      return replaced.compile?.(given, field);
    } catch {
      return undefined;
    }
  };
  const { convert, test } = attempt(parameters) ?? attempt([]) ?? {};
  // A value that only the new rule passes may be beyond the old conversion, and then stays as it is.
  return convert
    ? { convert: (value) => convert(value) ?? (test?.(value, undefined as never) ? undefined : value) }
    : {};
}

/** A rule in the place of a built-in one keeps that one's type, conversion and message, unless it gives its own. */
function replacing(replaced: Definition, definition: Definition): Definition {
  const { type = replaced.type, english = replaced.english, compile, converts } = definition;
  if (converts || type !== replaced.type || definition.isBuiltIn) return { ...definition, type, english };
  return {
    ...definition,
    type,
    english,
    compile: (parameters, field) => ({ ...conversionOf(replaced, parameters, field), ...compile?.(parameters, field) }),
  };
}

/** The rules that a validator knows by name: its own, over the built-in ones. */
export class Registry {
  private readonly own = new Map<string, ParsedRule>();
  private readonly found = new Map<string, ParsedRule>();

  constructor(private readonly source: RuleSource) {}

  set(name: string, definition: Definition): void {
    const key = toSnakeCase(name);
    const replaced = this.builtIn(key) ?? this.builtIn(SPELLINGS[key]?.split?.(':')[0] ?? '');
    const origin = definition.isBuiltIn && definition.name === name ? 'built-in' : 'registered';
    this.own.set(key, parsedRule(name, replaced ? replacing(replaced, definition) : definition, [], origin));
    this.found.clear();
  }

  /** The rule, with the parameters that its spelling implies. */
  find(spelling: string): ParsedRule | undefined {
    const known = this.found.get(spelling);
    if (known) return known;
    const name = /^[a-z_]*$/.test(spelling) ? spelling : toSnakeCase(spelling);
    const rule = this.own.get(name) ?? this.findBuiltIn(name);
    if (rule && name === spelling) this.found.set(spelling, rule);
    return rule;
  }

  /** What to do about a name that was not found. */
  adviceOn(spelling: string): string {
    const names = [
      ...this.own.keys(),
      ...Object.keys(this.source.rules),
      ...Object.keys(SPELLINGS).filter((name) => this.find(name)),
    ];
    const name = toSnakeCase(spelling);
    return this.source.adviceOn(SPELLINGS[name]?.split?.(':')[0] ?? name, names);
  }

  private builtIn(name: string): Definition | undefined {
    return Object.hasOwn(this.source.rules, name) ? this.source.rules[name]?.[DEFINITION] : undefined;
  }

  private findBuiltIn(name: string): ParsedRule | undefined {
    const definition = this.builtIn(name);
    if (definition) return parsedRule(name, definition, [], 'built-in');
    if (!Object.hasOwn(SPELLINGS, name)) return undefined;
    const [meaning, ...parameters] = (SPELLINGS[name] as string).split(':');
    const rule = this.find(meaning as string);
    return rule && { ...rule, parameters };
  }
}
