import en from '../../lang/en.json';
import type { Declaration, DeclaredRule, Parts, RuleSet } from '../compiler/rule-set';
import type { Definition, ParsedRule } from '../definitions/definition';
import { DEFINITION, definitionOf, formatRule, parsedRule } from '../definitions/definition';
import type { Environment } from '../definitions/environment';
import type { RuleSetOptions } from '../definitions/options';
import { ruleProblem } from '../engine/compiled-rule';
import { RuleNotFoundError, RuleParameterError } from '../errors';
import type { RuleText } from '../parser/rule-string';
import { parseRule, type SyntaxOf, splitListedRules, splitRules } from '../parser/rule-string';
import { parsePattern } from '../paths/path';
import type { RuleCheck } from '../rules/custom';
import { defineByFunction } from '../rules/custom';
import { defineByRegExp } from '../rules/shared/patterns';
import { isRecord } from '../values/containers';
import { preview } from '../values/preview';
import type { Reader } from './input';
import { EXPAND, type Expandable, isRuleObject } from './input';
import type { Registry } from './registry';

/** Reads what users write as rules, and looks up the names. */
export class RuleReader implements Reader {
  private readonly syntaxOf: SyntaxOf = (name) => this.registry.find(name)?.definition.syntax;

  constructor(
    private readonly registry: Registry,
    private readonly environment: Environment,
    private readonly parts: Parts,
    /** The field being read, for errors. */
    readonly key = '',
  ) {}

  readRuleSet(rules: unknown, options: RuleSetOptions = {}): RuleSet {
    if (isRuleObject(rules))
      return { ...this.ruleSetOf([{ pattern: [], rules: this.readField(rules) }], options), isValue: true };
    if (!isRecord(rules)) throw new RuleParameterError("Rules are an object, such as { name: 'required' }.");
    return this.ruleSetOf(
      Object.keys(rules).map((key) => this.readDeclaration(key, rules[key])),
      options,
    );
  }

  ruleSetOf(declarations: readonly Declaration[], options: RuleSetOptions): RuleSet {
    return { declarations, options, environment: this.environment, parts: this.parts };
  }

  readDeclaration(key: string, rules: unknown): Declaration {
    this.parts.lintKey?.(key);
    return { pattern: parsePattern(key), rules: this.forKey(key).readField(rules) };
  }

  /** A reader whose errors name this field. */
  forKey(key: string): RuleReader {
    return new RuleReader(this.registry, this.environment, this.parts, key);
  }

  readField(rules: unknown): DeclaredRule[] {
    if (typeof rules === 'string') return splitRules(rules, this.syntaxOf).map((text) => this.readText(text));
    if (!Array.isArray(rules)) return [...this.readListed(rules)];
    // What `isNew && 'required'` and the like leave in a list is no mistake.
    const isSkipped = (rule: unknown): boolean => (Array.isArray(rule) ? rule.length === 0 : (rule ?? false) === false);
    return rules
      .flatMap((rule) => (isSkipped(rule) ? [] : this.readListed(rule)))
      .map((rule, at, all) => (rule.kind === 'conditional' && rule.after?.(all.slice(0, at))) || rule);
  }

  private readListed(rule: unknown): readonly DeclaredRule[] {
    if (typeof rule === 'string') return splitListedRules(rule, this.syntaxOf).map((text) => this.readText(text));
    if (Array.isArray(rule)) return [this.readTuple(rule)];
    if (rule instanceof RegExp)
      return [parsedRule('regex', { ...defineByRegExp(rule), english: en.regex }, [String(rule)])];
    const expandable = rule as Expandable | undefined;
    if (expandable?.[EXPAND]) return expandable[EXPAND](this);
    const definition = definitionOf(rule);
    if (definition) return [this.readDefinition(definition)];
    if (typeof rule !== 'function') {
      throw this.notARule(rule, 'Use a rule string, a function or a Rule; for nested rules, dotted keys or a Schema.');
    }
    if (DEFINITION in Object(rule.prototype)) throw this.notARule(rule.name, `Pass an instance: new ${rule.name}().`);
    return [parsedRule('callback', defineByFunction(rule as RuleCheck))];
  }

  /** A rule that takes the name of a registered one also takes its message, as a last resort. */
  private readDefinition(definition: Definition): ParsedRule {
    const { name = 'callback', english = this.registry.find(name)?.definition.english } = definition;
    return parsedRule(name, { ...definition, english }, [], definition.isBuiltIn ? 'built-in' : undefined);
  }

  readTuple(tuple: readonly unknown[]): ParsedRule {
    const [name, ...parameters] = tuple;
    const isScalar = (part: unknown): boolean => part === null || /^(?:string|number|boolean)$/.test(typeof part);
    if (typeof name !== 'string' || !parameters.every(isScalar)) {
      throw this.notARule(tuple, "A tuple is a name followed by texts or numbers, such as ['in', 'a', 'b'].");
    }
    return this.lookUp({ name: name.trim(), parameters: parameters.map(String) });
  }

  readText(text: string, nesting = 0): ParsedRule {
    let parsed: RuleText;
    try {
      parsed = parseRule(text, this.syntaxOf);
    } catch (error) {
      throw ruleProblem(this.key, text, error);
    }
    return this.lookUp(parsed, nesting);
  }

  private lookUp({ name, parameters }: RuleText, nesting = 0): ParsedRule {
    const found = this.registry.find(name);
    if (!found) {
      throw new RuleNotFoundError(
        `Field "${this.key}": there is no rule "${name}". ${this.registry.adviceOn(name, this.registry)}`,
      );
    }
    if (found.parameters.length > 0 && parameters.length > 0) {
      const fix = `Write "${name}", or "${formatRule({ spelling: found.name, parameters })}".`;
      throw ruleProblem(this.key, formatRule({ spelling: name, parameters }), `It takes no parameters. ${fix}`);
    }
    const given = found.parameters.length > 0 ? found.parameters : parameters;
    const rule = parsedRule(found.name, found.definition, given, found.origin, name);
    return found.definition.withInner?.(rule, this, nesting) ?? rule;
  }

  private notARule(rule: unknown, fix: string): RuleParameterError {
    return new RuleParameterError(`Field "${this.key}": ${preview(rule) || 'undefined'} is not a rule. ${fix}`);
  }
}
