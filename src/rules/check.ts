import { RuleParameterError } from '../errors';
import { isAsyncFunction } from '../values/promises';
import type { Binding } from './binding';
import type { Definition } from './definition';
import type { Environment } from './environment';
import { checkParameterCount } from './parameters';
import { formatRule, type RuleUse } from './rule-set';
import type { FieldSetup } from './setup';
import type { Site } from './site';

export function ruleProblem(field: string, rule: string, cause: unknown): RuleParameterError {
  // A fault in the rule inside `not` is reported once, for the whole.
  const fault = cause instanceof RuleParameterError && cause.cause ? cause.cause : cause;
  const problem = fault instanceof Error ? fault.message : String(fault);
  return new RuleParameterError(`Field "${field}", rule "${rule}": ${problem}`, { cause: fault });
}

/** A rule bound to its place in a plan. Making one reads the rule's parameters. */
export class Check implements FieldSetup {
  readonly name: string;
  readonly definition: Definition;
  readonly parameters: readonly string[];
  readonly binding: Binding;
  readonly async: boolean;
  readonly implicit: boolean;

  constructor(
    readonly use: RuleUse,
    readonly site: Site,
    readonly rules: readonly RuleUse[] = [],
  ) {
    this.name = use.name;
    this.definition = use.definition;
    this.parameters = use.parameters;
    this.binding = this.bind();
    this.async = Boolean(this.definition.async || this.binding.async);
    this.implicit = Boolean(this.definition.implicit || this.binding.implicit);
  }

  get environment(): Environment {
    return this.site.mount.ruleSet.environment;
  }

  get parameterNames(): string[] {
    return this.definition.parameters?.map((name) => name.replace(/^\.{3}|\?$/g, '')) ?? [];
  }

  bindInner(): Check {
    return new Check(this.use.inner as RuleUse, this.site, this.rules);
  }

  private bind(): Binding {
    try {
      checkParameterCount(this.use);
      if (!this.definition.create) return {};
      const created = this.definition.create(this.parameters.slice(), this);
      if (!created) throw new TypeError('Its create() returned nothing. Return the predicate.');
      return typeof created === 'function' ? { ask: created, async: isAsyncFunction(created) } : created;
    } catch (error) {
      throw ruleProblem(this.site.key, formatRule(this.use), error);
    }
  }
}
