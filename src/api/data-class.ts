// What other entry points need of a data object's class, so that they import nothing of `rulepipe/dto`.

import type { RuleSet } from '../compiler/rule-set';
import type { Field } from '../engine/field';
import { childrenOf } from '../engine/field';
import { Schema } from './schema';

/** The key of a `DataClass`: on the class itself, and on the rule that makes its instances. */
export const DATA_CLASS: unique symbol = Symbol.for('rulepipe.dataClass');

/** A class from `Dto`, as the compiler knows it. */
export type SchemaClass = Pick<Schema, '~standard'> & (new (state: never) => object);

export interface DataClass {
  /** Gives instances. Its errors, and the keys of `validateOnly`, are named as in the input. */
  readonly schema: Schema;
  /** The rules with each class in them replaced by plain rules for its input, or for what `toJSON()` gives. */
  toPlainRules(ruleSet: RuleSet, side: 'input' | 'output'): RuleSet;
}

export function dataClassOf(holder: unknown): DataClass | undefined {
  return (holder as { [DATA_CLASS]?: DataClass } | undefined)?.[DATA_CLASS];
}

/** A function in `rule.lazy` that makes a new schema at each call would lead on for ever. */
const MAX_CALLED_SCHEMAS = 256;

function findDataClass(root: Field): DataClass | undefined {
  const fields = new Set([root]);
  let called = 0;
  for (const field of fields) {
    for (const { definition, subschema } of field.rules) {
      if (dataClassOf(definition)) return dataClassOf(definition);
      if (!subschema || (subschema.isCalled && called >= MAX_CALLED_SCHEMAS)) continue;
      const known = fields.size;
      for (const inner of subschema.fields()) fields.add(inner);
      if (subschema.isCalled) called += fields.size - known;
    }
    for (const child of childrenOf(field)) fields.add(child);
  }
  return undefined;
}

/** A schema that describes the same JSON with no class in it. It is for reading, and not for running. */
export function withoutClasses(schema: Schema, side: 'input' | 'output'): Schema {
  const ruleSet = findDataClass(schema.plan.root)?.toPlainRules(schema.plan.ruleSet, side);
  return ruleSet ? new Schema(schema.core, ruleSet) : schema;
}
