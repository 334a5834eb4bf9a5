import { dataClassOf, type SchemaClass, withoutClasses } from '../api/data-class';
import { Schema } from '../api/schema';
import { RulepipeError } from '../errors';
import { warnOfUnknownOptions } from '../warnings';
import { Descriptions } from './descriptions';
import type { Side } from './exporter';
import type { JsonSchema } from './logic';
import { PlanExporter } from './plan-exporter';
import { dialects, type JsonSchemaTarget, toDocument } from './targets';

export type { JsonSchema, JsonSchemaTarget };

/** What `toJsonSchema` takes. */
export interface JsonSchemaOptions {
  /** Default `'draft-2020-12'`. */
  target?: JsonSchemaTarget | undefined;
  /** What becomes of rules that the target cannot express. Default `'omit'`; `'throw'` names them all in an error. */
  inexpressible?: 'omit' | 'throw' | undefined;
  /** A `description` for each field, by its key. Keys may have wildcards, and `''` is the whole schema. */
  descriptions?: Readonly<Record<string, string | undefined>> | undefined;
}

const OPTION_NAMES = ['target', 'inexpressible', 'descriptions'] satisfies (keyof JsonSchemaOptions)[];

/** As Standard JSON Schema has it. `libraryOptions` takes `inexpressible` and `descriptions`. */
type Convert = (options: {
  readonly target: JsonSchemaTarget | (string & {});
  readonly libraryOptions?: Record<string, unknown> | undefined;
}) => JsonSchema;

/** What `withJsonSchema` adds to a schema. */
export interface StandardJsonSchema {
  /** Gives the JSON Schema of the input or of the output, for a target. */
  readonly '~standard': { readonly jsonSchema: { readonly input: Convert; readonly output: Convert } };
}

function schemaIn(source: unknown): Schema {
  const schema = dataClassOf(source)?.schema ?? source;
  if (schema instanceof Schema) return schema;
  throw new RulepipeError('That is not a Schema. Pass validator.compile(rules).');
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
  const descriptions = Descriptions.from(options.descriptions ?? {});
  const root = exporter.describeRoot(withoutClasses(schema, side).plan.root, descriptions);
  if (side === 'input') descriptions.warnOfUnusedKeys();
  if (inexpressible === 'throw' && exporter.leftOut.size > 0) {
    const fix = "Give a custom rule a jsonSchema(), or leave them out with inexpressible: 'omit'.";
    throw new RulepipeError([`${target} cannot express these rules. ${fix}`, ...exporter.leftOut].join('\n'));
  }
  return toDocument(root, dialects[target]);
}

/** The JSON Schema of the data that a schema or a `Dto` class takes, in its typed form: an `integer` is a JSON integer. */
export function toJsonSchema(source: Schema | SchemaClass, options: JsonSchemaOptions = {}): JsonSchema {
  const schema = schemaIn(source);
  warnOfUnknownOptions(options, OPTION_NAMES);
  return exportSide(schema, 'input', options);
}

/** A copy of a schema whose `~standard` also implements Standard JSON Schema. The tool that asks picks the target. */
export function withJsonSchema<Given extends Schema | SchemaClass>(
  schema: Given,
  options?: Omit<JsonSchemaOptions, 'target'>,
): Given & StandardJsonSchema;
/** As a callback of `map`, which passes an index in the place of the options. */
export function withJsonSchema<Given extends Schema | SchemaClass>(schema: Given): Given & StandardJsonSchema;
export function withJsonSchema(source: Schema | SchemaClass, given?: Omit<JsonSchemaOptions, 'target'>): unknown {
  const schema = schemaIn(source);
  const options = { ...given };
  warnOfUnknownOptions(options, OPTION_NAMES.slice(1));
  const converter =
    (side: Side): Convert =>
    ({ target, libraryOptions }) =>
      exportSide(schema, side, { ...options, ...libraryOptions, target: target as JsonSchemaTarget });
  const standard = { ...schema['~standard'], jsonSchema: { input: converter('input'), output: converter('output') } };
  if (typeof source === 'function')
    return Object.defineProperty(class extends source {}, '~standard', { value: standard });
  return Object.assign(Object.create(Object.getPrototypeOf(schema)), schema, { '~standard': standard });
}
