import { type JsonSchema, soleKeyword, toSchema } from './logic';
import { narrow } from './narrow';
import { JSON_TYPES, type JsonType, type Verdicts } from './verdicts';

/** The value of a `$ref`. It knows the types that its target has, which then need not be said beside it. */
export class Ref {
  constructor(
    private readonly pointer: string,
    readonly types: readonly JsonType[],
  ) {}

  toJSON(): string {
    return this.pointer;
  }
}

/** The schema for each type that passes. A reference with nothing beside it stands for all the types that it has. */
function branchesOf(verdicts: Verdicts): JsonSchema[] {
  const refOn = (type: JsonType): unknown => soleKeyword(verdicts[type], '$ref');
  return JSON_TYPES.filter((type) => verdicts[type] !== false).flatMap((type): JsonSchema[] => {
    const $ref = refOn(type);
    const standsAlone = $ref instanceof Ref && $ref.types.every((other) => refOn(other) === $ref);
    if (standsAlone) return type === $ref.types[0] ? [{ $ref }] : [];
    return [{ type, ...toSchema(verdicts[type]) }];
  });
}

/** The schema with `null` among its types, unless one of its keywords would refuse that. */
function withNull(schema: JsonSchema): JsonSchema | undefined {
  const widened: JsonSchema = { ...schema, type: [schema.type, 'null'] };
  if (Array.isArray(schema.enum)) widened.enum = [...schema.enum, null];
  return narrow(widened, 'null') === true ? widened : undefined;
}

/** One schema for a value that is there. Each type has a branch of its own, as Ajv's strict mode wants. */
export function render(verdicts: Verdicts): JsonSchema {
  if (JSON_TYPES.every((type) => verdicts[type] === true)) return {};
  const branches = branchesOf(verdicts);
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
