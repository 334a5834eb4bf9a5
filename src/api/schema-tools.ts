import { extend, omit, partial, pick } from '../compiler/derive';
import { describeField } from './describe';
import { checkOnly } from './only';

/** The code behind those methods of a schema that checking does not need. A small validator may be without it. */
export const schemaTools = { extend, pick, omit, partial, checkOnly, describeField };

export type SchemaTools = typeof schemaTools;
