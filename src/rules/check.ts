import { RuleParameterError } from '../errors';
import { isAsyncFunction } from '../values/promises';
import type { Binding } from './binding';
import type { Definition } from './definition';
import { checkParameterCount } from './parameters';
import { formatRule, type RuleUse } from './rule-set';
import type { Site } from './site';

/** A rule bound to its place in a plan. */
export interface Check {
  readonly name: string;
  readonly spelling: string;
  readonly parameters: readonly string[];
  readonly parameterNames: readonly string[];
  readonly definition: Definition;
  readonly binding: Binding;
  readonly site: Site;
}

export function ruleProblem(field: string, rule: string, cause: unknown): RuleParameterError {
  const problem = cause instanceof Error ? cause.message : String(cause);
  return new RuleParameterError(`Field "${field}", rule "${rule}": ${problem}`, { cause });
}

function bind(use: RuleUse, site: Site, rules: readonly RuleUse[]): Binding {
  const { definition, parameters } = use;
  checkParameterCount(use);
  const created = definition.create?.([...parameters], {
    site,
    rules,
    environment: site.mount.ruleSet.environment,
    bindInner: () => bind(use.inner as RuleUse, site, rules),
  });
  if (definition.create && !created) throw new TypeError('Its create() returned nothing. Return the predicate.');
  const binding = typeof created === 'function' ? { ask: created, async: isAsyncFunction(created) } : created;
  return {
    ...binding,
    async: Boolean(definition.async || binding?.async),
    implicit: Boolean(definition.implicit || binding?.implicit),
  };
}

/** Reads a rule's parameters, beside the field's other `rules`. */
export function createCheck(use: RuleUse, site: Site, rules: readonly RuleUse[] = []): Check {
  const { name, spelling, definition } = use;
  const parameterNames = definition.parameters?.map((parameter) => parameter.replace(/^\.{3}|\?$/g, '')) ?? [];
  const parameters = Object.freeze(use.parameters);
  try {
    return { name, spelling, parameters, parameterNames, definition, binding: bind(use, site, rules), site };
  } catch (error) {
    throw ruleProblem(site.key, formatRule(use), error);
  }
}
