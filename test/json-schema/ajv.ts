import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020';
import addFormats from 'ajv-formats';

export const targets = ['draft-2020-12', 'draft-07', 'openapi-3.0'];

const options = { strict: true, ownProperties: true, code: { optimize: false } };
const draft07 = addFormats(new Ajv(options));
const draft2020 = addFormats(new Ajv2020(options));

/** Nothing may stand beside a reference. */
const reference = { type: 'object', required: ['$ref'], maxProperties: 1 };
const schemaObject = { anyOf: [reference, { $ref: '#' }] };
const schemaObjects = { type: 'array', minItems: 1, items: schemaObject };
const each = (names, schema) => Object.fromEntries(names.split(' ').map((name) => [name, schema]));

/** The Schema Object of OpenAPI 3.0.3, without the fields that no rule gives. */
const isSchemaObject = new Ajv({ strict: false }).compile({
  type: 'object',
  additionalProperties: false,
  properties: {
    type: { enum: ['string', 'number', 'integer', 'boolean', 'array', 'object'] },
    ...each('title description format pattern', { type: 'string' }),
    ...each('minimum maximum multipleOf', { type: 'number' }),
    ...each('minLength maxLength minItems maxItems minProperties maxProperties', { type: 'integer', minimum: 0 }),
    ...each('nullable exclusiveMinimum exclusiveMaximum uniqueItems deprecated', { type: 'boolean' }),
    ...each('allOf anyOf oneOf', schemaObjects),
    ...each('not items', schemaObject),
    ...each('default example', {}),
    enum: { type: 'array', minItems: 1 },
    required: { type: 'array', minItems: 1, uniqueItems: true, items: { type: 'string' } },
    properties: { type: 'object', additionalProperties: schemaObject },
    additionalProperties: { anyOf: [{ type: 'boolean' }, schemaObject] },
  },
  dependencies: { nullable: ['type'], exclusiveMinimum: ['minimum'], exclusiveMaximum: ['maximum'] },
  anyOf: [{ required: ['items'] }, { not: { required: ['type'], properties: { type: { const: 'array' } } } }],
});

/** Ajv knows `nullable`, but not the boolean form of an exclusive limit, nor `example`. */
function forAjv(_, schema) {
  if (schema?.constructor !== Object) return schema;
  const { example, ...copy } = schema;
  for (const [limit, flag] of [
    ['minimum', 'exclusiveMinimum'],
    ['maximum', 'exclusiveMaximum'],
  ]) {
    if (copy[flag] === true) Object.assign(copy, { [flag]: copy[limit], [limit]: undefined });
  }
  return copy;
}

/** Ajv's test for an export. It throws unless the export is valid for its target and compiles in strict mode. */
export function compileWithAjv(exported, target = 'draft-2020-12') {
  if (target !== 'openapi-3.0') return (target === 'draft-07' ? draft07 : draft2020).compile(exported);
  const { definitions = {}, ...root } = exported;
  if (![root, ...Object.values(definitions)].every((schema) => isSchemaObject({ not: schema }))) {
    throw new Error(`No Schema Object: ${JSON.stringify(isSchemaObject.errors)}`);
  }
  return draft07.compile(JSON.parse(JSON.stringify(exported, forAjv)));
}
