import type { Kind, Position } from '../rules/binding';
import type { RuleUse } from '../rules/rule-set';
import { hasType } from '../rules/setup';
import { isRecord } from '../values/containers';
import { isBlankText } from '../values/emptiness';
import { countCodePoints } from '../values/text';
import type { Children, Lane, Step } from './field';

/** The kinds of value that a field is likely to get, the likeliest first. */
function likelyKinds(rules: readonly RuleUse[], children: Children | undefined): Kind[] {
  if (hasType(rules, 'object')) return ['record'];
  if (children) return children.each && children.keepsArray ? ['list', 'record'] : ['record'];
  if (hasType(rules, 'list', 'array')) return ['list'];
  if (hasType(rules, 'string', 'digits', 'date')) return ['string'];
  if (hasType(rules, 'number')) return ['number', 'string'];
  return hasType(rules, 'boolean') ? ['boolean', 'string'] : ['string', 'number'];
}

function buildLane(kind: Kind, steps: readonly Step[]): Lane {
  const lane: Lane = {
    kind,
    min: -Number.MAX_VALUE,
    max: Number.MAX_VALUE,
    integer: false,
    filled: false,
    oneOf: undefined,
    pattern: undefined,
    tests: [],
  };
  for (const { check, test } of steps) {
    const limits = check.binding.guard?.[kind];
    if (!limits || (limits.oneOf && lane.oneOf) || (limits.pattern && lane.pattern)) {
      if (test) lane.tests.push(test);
      continue;
    }
    lane.min = Math.max(lane.min, limits.min ?? lane.min);
    lane.max = Math.min(lane.max, limits.max ?? lane.max);
    lane.integer ||= limits.integer ?? false;
    lane.filled ||= limits.filled ?? false;
    lane.oneOf ??= limits.oneOf;
    lane.pattern ??= limits.pattern;
  }
  return lane;
}

/** A field with a rule that must be called exactly once has no lanes. */
export function buildLanes(steps: readonly Step[], rules: readonly RuleUse[], children: Children | undefined): Lane[] {
  if (!steps.every((step) => step.test)) return [];
  return likelyKinds(rules, children).map((kind) => buildLane(kind, steps));
}

/** A code point takes one or two units, so most lengths need no counting. */
function isTextWithin(lane: Lane, text: string): boolean {
  return (
    text.length <= lane.max &&
    (text.length >= 2 * lane.min - 1 || countCodePoints(text) >= lane.min) &&
    !(lane.filled && isBlankText(text)) &&
    (lane.oneOf === undefined || lane.oneOf.has(text)) &&
    (lane.pattern === undefined || lane.pattern.test(text))
  );
}

function isWithinLimits(lane: Lane, value: unknown): boolean {
  const { kind } = lane;
  if (typeof value === 'string') return kind === 'string' && isTextWithin(lane, value);
  if (typeof value === 'number') {
    return (
      kind === 'number' && value >= lane.min && value <= lane.max && (!lane.integer || Number.isSafeInteger(value))
    );
  }
  if (Array.isArray(value)) return kind === 'list' && value.length >= lane.min && value.length <= lane.max;
  return kind === 'record' ? isRecord(value) : kind === 'boolean' && typeof value === 'boolean';
}

export function keepsToLane(lane: Lane, value: unknown, at: Position): boolean {
  if (!isWithinLimits(lane, value)) return false;
  for (const test of lane.tests) if (!test(value, at)) return false;
  return true;
}
