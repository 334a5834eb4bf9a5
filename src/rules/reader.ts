import { LimitError, RuleNotFoundError, RuleParameterError } from '../errors';
import { type ParsedRule, parseRule, type SyntaxOf, splitListedRules, splitRules } from '../parser/rule-string';
import { parsePattern } from '../paths/path';
import { isRecord } from '../values/containers';
import { preview } from '../values/preview';
import { ruleProblem } from './check';
import type { RuleCheck } from './definition';
import type { Environment } from './environment';
import { defineByRegExp } from './families/text';
import { EXPAND, type Expandable } from './input';
import type { Registry } from './registry';
import { defineByFunction, definitionOf, Rule } from './rule';
import {
  type Declaration,
  formatRule,
  type Item,
  type RuleSet,
  type RuleSetOptions,
  type RuleUse,
  useRule,
} from './rule-set';

const MAX_RULE_NESTING = 16;

/** Reads what users write as rules, and looks up the names. */
export class RuleReader {
  private readonly syntaxOf: SyntaxOf = (name) => this.registry.find(name)?.definition.syntax;

  constructor(
    private readonly registry: Registry,
    private readonly environment: Environment,
    /** The field being read, for errors. */
    private readonly key = '',
  ) {}

  readRuleSet(rules: unknown, options: RuleSetOptions = {}): RuleSet {
    if (!isRecord(rules)) throw new RuleParameterError("Rules are an object, such as { name: 'required' }.");
    const declarations = Object.keys(rules).map((key) => this.readDeclaration(key, rules[key]));
    return { declarations, options, environment: this.environment };
  }

  readDeclaration(key: string, rules: unknown): Declaration {
    return { pattern: parsePattern(key), items: new RuleReader(this.registry, this.environment, key).readField(rules) };
  }

  readField(rules: unknown): Item[] {
    if (typeof rules === 'string') return splitRules(rules, this.syntaxOf).map((text) => this.readText(text));
    const items: Item[] = [];
    for (const rule of Array.isArray(rules) ? rules : [rules]) items.push(...this.readListed(rule));
    return items;
  }

  private readListed(rule: unknown): readonly Item[] {
    if (typeof rule === 'string') return splitListedRules(rule, this.syntaxOf).map((text) => this.readText(text));
    if (Array.isArray(rule)) return [this.readTuple(rule)];
    if (rule instanceof RegExp) return [useRule('regex', defineByRegExp(rule), [String(rule)])];
    const expandable = rule as Expandable | undefined;
    if (expandable?.[EXPAND]) return expandable[EXPAND](this);
    const definition = definitionOf(rule);
    if (definition) return [useRule(definition.name ?? 'callback', definition)];
    if (typeof rule !== 'function') {
      throw this.notARule(rule, 'Use a rule string, a function or a Rule; for nested rules, dotted keys or a Schema.');
    }
    if (rule.prototype instanceof Rule) throw this.notARule(rule.name, `Pass an instance: new ${rule.name}().`);
    return [useRule('callback', defineByFunction(rule as RuleCheck))];
  }

  private readTuple(tuple: unknown[]): RuleUse {
    const [name, ...parameters] = tuple;
    const isScalar = (part: unknown): boolean => part === null || /^(?:string|number|boolean)$/.test(typeof part);
    if (typeof name !== 'string' || !parameters.every(isScalar)) {
      throw this.notARule(tuple, "A tuple is a name followed by texts or numbers, such as ['in', 'a', 'b'].");
    }
    return this.lookUp({ name: name.trim(), parameters: parameters.map(String) });
  }

  private readText(text: string, nesting = 0): RuleUse {
    let parsed: ParsedRule;
    try {
      parsed = parseRule(text, this.syntaxOf);
    } catch (error) {
      throw ruleProblem(this.key, text, error);
    }
    return this.lookUp(parsed, nesting);
  }

  private lookUp({ name, parameters }: ParsedRule, nesting = 0): RuleUse {
    const found = this.registry.find(name);
    if (!found) {
      const fix = `Did you mean "${this.registry.nearestName(name)}"? Register a custom rule with addValidator().`;
      throw new RuleNotFoundError(`Field "${this.key}": there is no rule "${name}". ${fix}`);
    }
    if (found.parameters.length > 0 && parameters.length > 0) {
      const fix = `Write "${name}", or "${formatRule({ spelling: found.name, parameters })}".`;
      throw ruleProblem(this.key, formatRule({ spelling: name, parameters }), `It takes no parameters. ${fix}`);
    }
    const use = useRule(found.name, found.definition, found.parameters.concat(parameters), found.origin, name);
    const inner = parameters[0];
    if (found.definition.syntax !== 'rule' || inner === undefined) return use;
    if (nesting >= MAX_RULE_NESTING) {
      throw new LimitError(`Field "${this.key}": "${name}" nests more than ${MAX_RULE_NESTING} rules.`);
    }
    const read = parameters.length > 1 ? this.readTuple(parameters) : this.readText(inner, nesting + 1);
    return { ...use, inner: read };
  }

  private notARule(rule: unknown, fix: string): RuleParameterError {
    return new RuleParameterError(`Field "${this.key}": ${preview(rule) || 'undefined'} is not a rule. ${fix}`);
  }
}
