import type { Extension } from '../compiler/extension';
import type { OwnRules } from '../compiler/own-rules';
import type { Kind } from '../definitions/check';
import type { FastPath } from '../engine/fast-path';
import { buildFastPath } from '../engine/fast-path';
import type { Children, FieldRule, Summary } from '../engine/field';
import { visitQuickly } from '../engine/shortcuts';

/** The kinds of value that a field is likely to get, the likeliest first. */
function likelyKinds(own: OwnRules, children: Children | undefined): Kind[] {
  if (own.has('object')) return ['record'];
  if (children) return children.each && children.keepsArray ? ['list'] : ['record'];
  if (own.has('list') || own.has('array')) return ['list'];
  if (own.has('string') || own.has('digits') || own.has('date')) return ['string'];
  if (own.has('number')) return ['number', 'numeral'];
  return own.has('boolean') ? ['boolean', 'string'] : ['string', 'number'];
}

/** Whether a rule needs the care of the general walk, because it changes values or depends on such changes. */
function needsCare({ subschema, modification, check }: FieldRule, { modifies }: Summary): boolean {
  return Boolean(subschema || modification || check.askMany || (modifies && check.looksInside));
}

/** Gives a field its fast paths. It comes after all other extensions, since what they add may rule those out. */
export const findShortcuts: Extension = (field, { own }) => {
  const { steps, converter, children, summary } = field;
  if (
    field.branch ||
    field.visitQuickly ||
    children?.areTentative ||
    children?.lookAhead ||
    steps.some((rule) => needsCare(rule, summary))
  )
    return;
  const fastPaths = likelyKinds(own, children).map((kind) => buildFastPath(kind, steps));
  const path = fastPaths[0] as FastPath;
  const isPlain = field.finishers.length === 0 && path.unguarded.length === 0;
  const isScalar = path.kind !== 'list' && path.kind !== 'record';
  const hasOnlyMembers = path.kind === 'record' && !path.filled && children?.unknownKeys === 'strip' && !children.each;
  field.visitQuickly = visitQuickly;
  field.fastPaths = fastPaths;
  if (isPlain && isScalar && (!converter || converter.keeps === path.kind)) field.plainPath = path;
  if (isPlain && hasOnlyMembers) field.plainMembers = children.named;
};
