import { all, choose, type JsonSchema, toSchema, type Verdict } from './logic';

/** The dialect that is written. */
export type JsonSchemaTarget = 'draft-2020-12' | 'draft-07' | 'openapi-3.0';

/** How a target differs from draft 2020-12, in which everything is first written. */
export interface Dialect {
  readonly header: JsonSchema;
  /** The keyword that holds the schemas which others refer to. */
  readonly definitions: string;
  /** Whether the target has this keyword, or another way to say the same. */
  knows(keyword: string, value: unknown): boolean;
  /** Rewrites one schema, whose subschemas have been rewritten. */
  respell(schema: JsonSchema): JsonSchema;
}

const HOLDS_SCHEMAS =
  /^(?:allOf|anyOf|oneOf|not|if|then|else|items|prefixItems|contains|additionalProperties|propertyNames)$/;
const HOLDS_SCHEMAS_BY_NAME = /^(?:properties|patternProperties|dependentSchemas|\$defs|definitions)$/;

const AFTER_DRAFT_07 = /^(?:dependent\w+|unevaluated\w+|(?:min|max)Contains|\$dynamic\w+|\$anchor)$/;
const NOT_IN_OPENAPI = /^(?:prefixItems|patternProperties|propertyNames|content[A-Z]\w+|\$(?!ref$)\w+)$/;
// OpenAPI 3.0 has the patterns of ECMAScript 5.1: no Unicode mode, no look-behind and no named groups.
const NEWER_PATTERN = /(?<!\\)(?:\\\\)*(?:\\[pPu]\{|\(\?<)|[\u{10000}-\u{10ffff}]/u;

function mapValues(record: object, change: (value: unknown, key: string) => unknown): JsonSchema {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value, key)]));
}

/** Applies `change` to every subschema from the innermost out, and last to the schema itself. */
function transform(schema: JsonSchema, change: (schema: JsonSchema) => JsonSchema): JsonSchema {
  const inner = (subschema: unknown): JsonSchema => transform(toSchema(subschema as Verdict), change);
  return change(
    mapValues(schema, (value, keyword) => {
      if (HOLDS_SCHEMAS_BY_NAME.test(keyword)) return mapValues(value as object, inner);
      // Tools know `additionalProperties: false`, and it is the one boolean schema that OpenAPI allows.
      if (!HOLDS_SCHEMAS.test(keyword) || (keyword === 'additionalProperties' && value === false)) return value;
      return Array.isArray(value) ? value.map(inner) : inner(value);
    }),
  );
}

/** Whether `test` holds for every keyword, at any depth. */
export function everyKeyword(verdict: Verdict, test: (keyword: string, value: unknown) => boolean): boolean {
  let holds = true;
  transform(toSchema(verdict), (schema) => {
    holds &&= Object.entries(schema).every(([keyword, value]) => test(keyword, value));
    return schema;
  });
  return holds;
}

/** Before draft 2019-09, all that stands beside a `$ref` is ignored. */
function isolateRef(schema: JsonSchema): JsonSchema {
  const { $ref, ...rest } = schema;
  if ($ref === undefined || Object.keys(rest).length === 0) return schema;
  return { ...rest, allOf: [{ $ref }, ...((rest.allOf as unknown[] | undefined) ?? [])] };
}

function toDraft07(schema: JsonSchema): JsonSchema {
  const { prefixItems, items, ...rest } = schema;
  return isolateRef(prefixItems ? { ...rest, items: prefixItems, additionalItems: items } : schema);
}

/** OpenAPI has one type for a schema, has no type for `null`, and wants `items` beside every `array`. */
function openApiType(declared: unknown, items: unknown): JsonSchema {
  const listed = [declared].flat();
  const nullable = listed.includes('null') ? { nullable: true } : {};
  const types = listed.filter((type) => type !== 'null');
  const anyOf = types.map((type) => ({ type, ...nullable, ...(type === 'array' && { items: items ?? {} }) }));
  return anyOf.length > 1 ? { anyOf } : (anyOf[0] ?? { type: 'string', nullable: true, enum: [null] });
}

/** OpenAPI has one limit for each end, and a flag that makes it exclusive. */
function openApiLimit(schema: JsonSchema, keyword: string, flag: string, sign: number): JsonSchema {
  const { [flag]: exclusive, ...rest } = schema;
  const isTighter = typeof exclusive === 'number' && !(sign * exclusive < sign * Number(schema[keyword]));
  return isTighter ? { ...rest, [keyword]: exclusive, [flag]: true } : rest;
}

function toOpenApi(schema: JsonSchema): JsonSchema {
  const { type, const: value, examples, contains, if: condition, then: whenTrue, else: whenFalse, ...rest } = schema;
  const respelt = all([
    type === undefined || openApiType(type, rest.items),
    openApiLimit(openApiLimit(rest, 'minimum', 'exclusiveMinimum', 1), 'maximum', 'exclusiveMaximum', -1),
    value === undefined || { enum: [value] },
    !Array.isArray(examples) || { example: examples[0] },
    contains === undefined || { not: { type: 'array', items: { not: contains } } },
    condition === undefined || choose(condition as Verdict, whenTrue as Verdict, whenFalse as Verdict),
  ]);
  return isolateRef(toSchema(respelt));
}

export const dialects: Readonly<Record<JsonSchemaTarget, Dialect>> = {
  'draft-2020-12': {
    header: { $schema: 'https://json-schema.org/draft/2020-12/schema' },
    definitions: '$defs',
    knows: () => true,
    respell: (schema) => schema,
  },
  'draft-07': {
    header: { $schema: 'http://json-schema.org/draft-07/schema#' },
    definitions: 'definitions',
    knows: (keyword) => !AFTER_DRAFT_07.test(keyword),
    respell: toDraft07,
  },
  'openapi-3.0': {
    header: {},
    definitions: 'definitions',
    knows: (keyword, value) =>
      keyword === 'pattern'
        ? !NEWER_PATTERN.test(value as string)
        : !AFTER_DRAFT_07.test(keyword) && !NOT_IN_OPENAPI.test(keyword),
    respell: toOpenApi,
  },
};

/** The finished document: plain JSON that shares nothing with the rules or with another export. */
export function toDocument(schema: JsonSchema, { header, respell }: Dialect): JsonSchema {
  return JSON.parse(JSON.stringify({ ...header, ...transform(schema, respell) }));
}
