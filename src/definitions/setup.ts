import type { Sizing } from '../values/size';
import type { Check } from './check';
import type { FieldSetup, ParsedRule, ValueType } from './definition';
import type { Services } from './environment';

export function hasType(rules: readonly ParsedRule[] | undefined, ...types: ValueType[]): boolean {
  return rules?.some(({ definition }) => types.includes(definition.type as ValueType)) ?? false;
}

/** Beside `string` or a `digits` rule, numeric text such as `'01234'` stays text. */
export function parsesToNumber(rules: readonly ParsedRule[] | undefined): boolean {
  return hasType(rules, 'number') && !hasType(rules, 'string', 'digits');
}

export function sizingOf({ rules }: FieldSetup): Sizing {
  if (hasType(rules, 'number')) return 'number';
  return hasType(rules, 'string', 'text', 'digits') ? 'text' : undefined;
}

/** A service, or `undefined` under `missingServices: 'skip'`. `example` shows what to pass for it. */
export function findService<Name extends keyof Services>(
  { environment }: FieldSetup,
  name: Name,
  example: string,
): Services[Name] {
  if (environment[name] || environment.missingServices === 'skip') return environment[name];
  throw new TypeError(`It needs the "${name}" option: new Validator({ ${name}: ${example} }).`);
}

/** Stands in for a check whose service is missing. It passes all that could reach the service. */
export function withoutService(couldPass: (value: unknown) => boolean = () => true): Check {
  return { ask: couldPass, lacksService: true };
}
