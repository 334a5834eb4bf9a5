import type { Kind, Position } from '../rules/binding';
import { isRecord } from '../values/containers';
import { readNumeral } from '../values/decimal';
import { isBlankText } from '../values/emptiness';
import { countCodePoints } from '../values/text';
import type { Children, Lane, Step } from './field';
import type { OwnRules } from './own-rules';

/** The kinds of value that a field is likely to get, the likeliest first. */
function likelyKinds(own: OwnRules, children: Children | undefined): Kind[] {
  if (own.has('object')) return ['record'];
  if (children) return children.each && children.keepsArray ? ['list'] : ['record'];
  if (own.has('list') || own.has('array')) return ['list'];
  if (own.has('string') || own.has('digits') || own.has('date')) return ['string'];
  if (own.has('number')) return ['number', 'numeral'];
  return own.has('boolean') ? ['boolean', 'string'] : ['string', 'number'];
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
    unguarded: [],
  };
  for (const step of steps) {
    const limits = step.check.binding.guard?.[kind];
    if (!limits || (limits.oneOf && lane.oneOf) || (limits.pattern && lane.pattern)) {
      lane.unguarded.push(step);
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
export function buildLanes(own: OwnRules, children: Children | undefined): Lane[] {
  if (!own.steps.every((step) => step.test)) return [];
  return likelyKinds(own, children).map((kind) => buildLane(kind, own.steps));
}

/** A code point takes one or two units, so text of this length has `min` of them without being counted. */
export function lengthSureToHave(min: number): number {
  return 2 * Math.ceil(min) - 1;
}

function isTextWithin(lane: Lane, text: string): boolean {
  return (
    text.length <= lane.max &&
    (lane.min <= 0 || text.length >= lengthSureToHave(lane.min) || countCodePoints(text) >= lane.min) &&
    !(lane.filled && isBlankText(text)) &&
    (lane.oneOf === undefined || lane.oneOf.has(text)) &&
    (lane.pattern === undefined || lane.pattern.test(text))
  );
}

function isNumberWithin(lane: Lane, number: number): boolean {
  return number >= lane.min && number <= lane.max && (!lane.integer || Number.isSafeInteger(number));
}

export function isWithinLimits(lane: Lane, value: unknown): boolean {
  const { kind } = lane;
  if (typeof value === 'string') {
    return kind === 'string'
      ? isTextWithin(lane, value)
      : kind === 'numeral' && isNumberWithin(lane, readNumeral(value));
  }
  if (typeof value === 'number') return kind === 'number' && isNumberWithin(lane, value);
  if (Array.isArray(value)) return kind === 'list' && isNumberWithin(lane, value.length);
  return kind === 'record' ? isRecord(value) : kind === 'boolean' && typeof value === 'boolean';
}

export function keepsToLane(lane: Lane, value: unknown, at: Position): boolean {
  if (!isWithinLimits(lane, value)) return false;
  return lane.unguarded.length === 0 || lane.unguarded.every(({ test }) => test?.(value, at));
}
