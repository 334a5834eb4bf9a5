import type { Sizing } from '../values/size';
import type { Check } from './check';
import type { ValueType } from './definition';
import type { Environment, Services } from './environment';
import type { RuleUse } from './rule-set';
import type { Site } from './site';

/** What a built-in rule may learn of its field while it reads its parameters. */
export interface FieldSetup {
  readonly site: Site;
  /** All the field's rules. */
  readonly rules: readonly RuleUse[];
  readonly environment: Environment;
  /** Reads the rule that is this rule's parameter. */
  bindInner(): Check;
}

export function hasType(rules: readonly RuleUse[] | undefined, ...types: ValueType[]): boolean {
  return rules?.some(({ definition }) => types.includes(definition.type as ValueType)) ?? false;
}

/** Beside `string` or a `digits` rule, numeric text such as `'01234'` stays text. */
export function parsesToNumber(rules: readonly RuleUse[] | undefined): boolean {
  return hasType(rules, 'number') && !hasType(rules, 'string', 'digits');
}

export function sizingOf({ rules }: FieldSetup): Sizing {
  if (hasType(rules, 'number')) return 'number';
  return hasType(rules, 'string', 'text', 'digits') ? 'text' : undefined;
}

export function requireService<Name extends keyof Services>(
  field: FieldSetup,
  name: Name,
  example: string,
): NonNullable<Services[Name]> {
  const service = field.environment[name];
  if (!service) throw new TypeError(`It needs the "${name}" option: new Validator({ ${name}: ${example} }).`);
  return service;
}
