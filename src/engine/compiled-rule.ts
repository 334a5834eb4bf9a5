import type { Check, Test } from '../definitions/check';
import type { Definition, FieldSetup, ParsedRule } from '../definitions/definition';
import { formatRule } from '../definitions/definition';
import type { Environment } from '../definitions/environment';
import { checkParameterCount } from '../definitions/parameters';
import { siblingKey } from '../definitions/reference';
import type { Site } from '../definitions/site';
import { RuleParameterError } from '../errors';
import type { FailedRule } from '../messages/failed';

export function ruleProblem(field: string, rule: string, cause: unknown): RuleParameterError {
  // A fault in the rule inside `not` is reported once, for the whole.
  const fault = cause instanceof RuleParameterError && cause.cause ? cause.cause : cause;
  const problem = fault instanceof Error ? fault.message : String(fault);
  return new RuleParameterError(`Field "${field}", rule "${rule}": ${problem}`, { cause: fault });
}

// The stages at which a rule runs. They are bits, so that a set of them is one number.
export const ORDINARY = 1;
export const IMPLICIT = 2;
export const EXCLUSION = 4;

/** A rule at its place in a plan. Making one reads the rule's parameters. */
export class CompiledRule implements FieldSetup {
  readonly name: string;
  readonly definition: Definition;
  readonly parameters: readonly string[];
  readonly check: Check;
  readonly test: Test | undefined;
  /** Taken out of the check, which has another shape for each rule, and so is slow to read at every failure. */
  readonly explaining: FailedRule['explaining'];
  readonly stage: number;
  readonly isAsync: boolean;
  readonly isImplicit: boolean;
  /** Its failure steers the field's other rules, but is no error. `validateOnly` needs that of a parent's rules. */
  readonly isSilent: boolean = false;

  constructor(
    readonly parsed: ParsedRule,
    readonly site: Site,
    readonly rules: readonly ParsedRule[] = [],
    /** How many conditions the rule stands under. */
    readonly level = 0,
  ) {
    const { definition } = parsed;
    this.name = parsed.name;
    this.definition = definition;
    this.parameters = parsed.parameters;
    try {
      checkParameterCount(parsed);
      this.check = definition.compile?.(parsed.parameters.slice(), this) ?? {};
    } catch (error) {
      throw ruleProblem(site.key, formatRule(parsed), error);
    }
    const { test, variant, wordedAs, capture } = this.check;
    this.test = test;
    this.explaining = { variant, wordedAs, capture };
    this.isAsync = Boolean(definition.async || this.check.async);
    this.isImplicit = Boolean(definition.implicit || this.check.implicit);
    this.stage = definition.role === 'exclude' ? EXCLUSION : this.isImplicit ? IMPLICIT : ORDINARY;
  }

  get environment(): Environment {
    return this.site.scope.environment;
  }

  compile(rule: ParsedRule, rules = this.rules): CompiledRule {
    return new CompiledRule(rule, this.site, rules, this.level);
  }
}

/** The key of the sibling that a rule reads, and that is therefore not unknown. */
export function claimedKey({ check, site }: CompiledRule): string | undefined {
  return check.claims && siblingKey(check.claims, site.template);
}
