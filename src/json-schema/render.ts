import { type JsonSchema, toSchema } from './logic';
import { narrow } from './narrow';
import { JSON_TYPES, type Verdicts } from './verdicts';

/** The schema with `null` among its types, unless one of its keywords would refuse that. */
function withNull(schema: JsonSchema): JsonSchema | undefined {
  const widened: JsonSchema = { ...schema, type: [schema.type, 'null'] };
  if (Array.isArray(schema.enum)) widened.enum = [...schema.enum, null];
  return narrow(widened, 'null') === true ? widened : undefined;
}

/** One schema for a value that is there. Each type has a branch of its own, as Ajv's strict mode wants. */
export function render(verdicts: Verdicts): JsonSchema {
  if (JSON_TYPES.every((type) => verdicts[type] === true)) return {};
  const types = JSON_TYPES.filter((type) => verdicts[type] !== false);
  const branches = types.map((type): JsonSchema => ({ type, ...toSchema(verdicts[type]) }));
  const nullable = verdicts.null === true && branches.length > 1 && withNull(branches[0] as JsonSchema);
  const anyOf = nullable ? [nullable, ...branches.slice(1, -1)] : branches;
  return anyOf.length > 1 ? { anyOf } : (anyOf[0] ?? toSchema(false));
}

/** What passes as the parent of a key that keeps to `verdicts`. Only an object has the key. */
export function withKey(key: string, verdicts: Verdicts): Verdicts {
  const { absent } = verdicts;
  const object = { properties: { [key]: render(verdicts) }, ...(absent ? {} : { required: [key] }) };
  return { string: absent, number: absent, boolean: absent, array: absent, null: absent, absent, object };
}
