import type { CompiledRule } from '../engine/compiled-rule';
import { RuleParameterError } from '../errors';
import { isPlainObject } from '../values/containers';
import type { JsonSchema } from './logic';

/** Keywords that describe a field and check nothing. */
const NOTE = /^(?:title|description|default|examples?|deprecated|readOnly|writeOnly|\$comment|x-.*)$/;

/** What a rule's own `jsonSchema` gives. */
export interface Fragment {
  readonly demands: JsonSchema;
  readonly notes: JsonSchema;
}

export function fragmentOf({ definition, parameters, site, name }: CompiledRule): Fragment | undefined {
  if (!definition.jsonSchema) return undefined;
  const fragment: unknown = definition.jsonSchema([...parameters]);
  if (!isPlainObject(fragment)) {
    const fix = "Its jsonSchema() must return an object, such as { type: 'string' }.";
    throw new RuleParameterError(`Field "${site.key}", rule "${name}": ${fix}`);
  }
  const part = (isNote: boolean): JsonSchema =>
    Object.fromEntries(Object.entries(fragment).filter(([keyword]) => NOTE.test(keyword) === isNote));
  return { demands: part(false), notes: part(true) };
}
