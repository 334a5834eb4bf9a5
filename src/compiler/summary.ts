import type { Field, Summary } from '../engine/field';
import type { OwnRules } from './own-rules';

type Extensions = Summary['extensions'];

const NONE: Extensions = [];

/** Adds to what a field is to be extended by. Few fields have anything, so those share one empty list. */
export function include(summary: Summary, extensions: Extensions = NONE): void {
  if (extensions.length > 0) summary.extensions = [...new Set([...summary.extensions, ...extensions])];
}

/** Adds what is known of a field inside the one that `summary` is of. */
export function absorb(summary: Summary, { summary: inner }: Field): void {
  summary.asyncRule ??= inner.asyncRule;
  summary.asks ||= inner.asks;
  include(summary, inner.extensions);
}

/** What is known of a field from its own rules and the fields below it. The extensions fill in the rest. */
export function summarize(own: OwnRules, below: readonly Field[]): Summary {
  const summary: Summary = {
    extensions: NONE,
    asyncRule: own.steps.find(({ isAsync }) => isAsync),
    asks: own.steps.some(({ test }) => !test),
    renaming: undefined,
    modifies: false,
    lastLevel: -1,
    prepare: undefined,
  };
  for (const rule of own.all) include(summary, rule.definition.extensions);
  for (const field of below) absorb(summary, field);
  return summary;
}
