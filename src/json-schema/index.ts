import { Schema } from '../api/schema';
import { RulepipeError } from '../errors';
import { schemaOf } from './children';
import type { Side } from './description';
import { PlanExporter } from './export';
import type { JsonSchema } from './logic';
import { dialects, type JsonSchemaTarget, toDocument } from './targets';

export type { JsonSchema, JsonSchemaTarget };

export interface JsonSchemaOptions {
  /** Default `'draft-2020-12'`. */
  target?: JsonSchemaTarget | undefined;
  /** What becomes of rules that the target cannot express. Default `'omit'`; `'throw'` names them all in an error. */
  inexpressible?: 'omit' | 'throw' | undefined;
}

/** As Standard JSON Schema has it. `libraryOptions` takes `inexpressible`. */
type Convert = (options: {
  readonly target: JsonSchemaTarget | (string & {});
  readonly libraryOptions?: Record<string, unknown> | undefined;
}) => JsonSchema;

/** What `withJsonSchema` adds to a schema. */
export interface StandardJsonSchema {
  readonly '~standard': { readonly jsonSchema: { readonly input: Convert; readonly output: Convert } };
}

function checkSchema(schema: unknown): void {
  if (!(schema instanceof Schema)) throw new RulepipeError('That is not a Schema. Pass validator.compile(rules).');
}

function exportSide(schema: Schema, side: Side, options: JsonSchemaOptions): JsonSchema {
  const { target = 'draft-2020-12', inexpressible = 'omit' } = options;
  if (!Object.hasOwn(dialects, target)) {
    throw new RulepipeError('The "target" option must be draft-2020-12, draft-07 or openapi-3.0.');
  }
  if (inexpressible !== 'omit' && inexpressible !== 'throw') {
    throw new RulepipeError('The "inexpressible" option must be omit or throw.');
  }
  const exporter = new PlanExporter(side, dialects[target]);
  const root = exporter.describe(schema.plan.root, {});
  if (inexpressible === 'throw' && exporter.leftOut.size > 0) {
    const fix = "Give a custom rule a jsonSchema(), or leave them out with inexpressible: 'omit'.";
    throw new RulepipeError([`${target} cannot express these rules. ${fix}`, ...exporter.leftOut].join('\n'));
  }
  return toDocument(schemaOf(root), dialects[target]);
}

/** The JSON Schema of the data that a schema takes, in its typed form: an `integer` is a JSON integer. */
export function toJsonSchema(schema: Schema, options: JsonSchemaOptions = {}): JsonSchema {
  checkSchema(schema);
  return exportSide(schema, 'input', options);
}

/** A copy of a schema whose `~standard` also implements Standard JSON Schema. */
export function withJsonSchema<Given extends Schema>(schema: Given): Given & StandardJsonSchema {
  checkSchema(schema);
  const converter =
    (side: Side): Convert =>
    ({ target, libraryOptions }) =>
      exportSide(schema, side, { ...libraryOptions, target: target as JsonSchemaTarget });
  const standard = { ...schema['~standard'], jsonSchema: { input: converter('input'), output: converter('output') } };
  return Object.assign(Object.create(Object.getPrototypeOf(schema)), schema, { '~standard': standard });
}
