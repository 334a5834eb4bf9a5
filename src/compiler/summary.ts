import type { Field, FieldRule, Renaming, Summary } from '../engine/field';

const NO_DEPTHS: readonly number[] = [];

function include(summary: Summary, other: Summary): void {
  summary.asyncRule ??= other.asyncRule;
  summary.renaming ??= other.renaming;
  summary.asks ||= other.asks;
  summary.modifies ||= other.modifies;
  if (other.comparesRowsAt.length > 0)
    summary.comparesRowsAt = [...new Set([...summary.comparesRowsAt, ...other.comparesRowsAt])];
  summary.size += other.size;
}

/** What is known of a field from its own rules and the fields below it. */
export function summarize(steps: readonly FieldRule[], below: readonly Field[]): Summary {
  const summary: Summary = {
    renaming: undefined,
    asyncRule: undefined,
    asks: false,
    modifies: false,
    comparesRowsAt: NO_DEPTHS,
    lastLevel: -1,
    size: 1,
  };
  for (const rule of steps) {
    const { subschema, check } = rule;
    summary.size++;
    summary.renaming ??= (rule.definition as { renaming?: Renaming }).renaming;
    summary.asyncRule ??= rule.isAsync ? rule : undefined;
    // A called schema is not looked into, since it may not be there yet.
    summary.asks ||= subschema ? subschema.isCalled : !rule.test;
    summary.modifies ||= Boolean(subschema || rule.modification);
    if (check.comparesRowsAt !== undefined) summary.comparesRowsAt = [...summary.comparesRowsAt, check.comparesRowsAt];
    if (subschema && !subschema.isCalled) for (const option of subschema.fields()) include(summary, option.summary);
  }
  for (const field of below) {
    include(summary, field.summary);
    summary.lastLevel = Math.max(summary.lastLevel, field.summary.lastLevel);
  }
  return summary;
}
