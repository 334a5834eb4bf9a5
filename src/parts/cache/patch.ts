// Much of what changes from one call of `make` to the next is a parameter, such as the id that `unique` ignores, or an
// inline function. Putting that one rule into a copy of an earlier plan costs a small part of compiling a new plan.

import { Plan } from '../../compiler/plan';
import type { Declaration, DeclaredRule } from '../../compiler/rule-set';
import type { Definition, ParsedRule } from '../../definitions/definition';
import type { CompiledRule } from '../../engine/compiled-rule';
import { buildFastPath } from '../../engine/fast-path';
import type { Field, FieldRule } from '../../engine/field';
import { byKeyOf } from '../../engine/field';
import type { Pattern } from '../../paths/path';
import { WILDCARD } from '../../paths/path';

/** Rules of an earlier plan, each with the one to put in its place. */
type Swaps = readonly (readonly [before: ParsedRule, after: ParsedRule])[];

/** Other rules read the parameters of these, as `after` does a date's format. */
const informsOthers = ({ type, name }: Definition): boolean =>
  type === 'date' || type === 'number' || type === 'boolean' || name === 'date_format';

const onlyJudges = (definition: Definition): boolean =>
  !(
    definition.role ||
    definition.modifyValue ||
    definition.beforeValidate ||
    definition.syntax === 'rule' ||
    informsOthers(definition)
  );

function isSame(a: ParsedRule, b: ParsedRule): boolean {
  if (a.definition !== b.definition || a.spelling !== b.spelling || a.parameters.length !== b.parameters.length)
    return false;
  return a.parameters.every((text, at) => text === b.parameters[at]);
}

/** What turns one list of rules into the other, if single rules that only judge a value do. */
function swapsBetween(before: readonly DeclaredRule[], after: readonly DeclaredRule[]): Swaps | undefined {
  if (before.length !== after.length) return undefined;
  const swaps: [ParsedRule, ParsedRule][] = [];
  for (let at = 0; at < before.length; at++) {
    const [a, b] = [before[at], after[at]];
    if (a?.kind !== 'rule' || b?.kind !== 'rule') return undefined;
    if (isSame(a, b)) continue;
    if (a.definition.type !== b.definition.type || !onlyJudges(a.definition) || !onlyJudges(b.definition))
      return undefined;
    swaps.push([a, b]);
  }
  return swaps;
}

/** Whether the compiler would have made the same of the field with either rule. */
function actsAlike(a: CompiledRule, b: CompiledRule): boolean {
  const [x, y] = [a.check, b.check];
  return (
    a.stage === b.stage &&
    a.isAsync === b.isAsync &&
    !x.test === !y.test &&
    !(x.ask ?? x.askMany) === !(y.ask ?? y.askMany) &&
    !x.askMany === !y.askMany &&
    !x.convert === !y.convert &&
    x.keeps === y.keeps &&
    x.looksInside === y.looksInside &&
    x.comparesRowsAt === y.comparesRowsAt &&
    !(x.prepare ?? y.prepare ?? x.finish ?? y.finish)
  );
}

function swapOwnRules(field: Field, swaps: Swaps): Field | undefined {
  let { rules, steps, converter, summary } = field;
  for (const [before, after] of swaps) {
    const old = rules.find(({ parsed }) => parsed === before);
    const swapped = old?.compile(after);
    if (!old || !swapped || !actsAlike(old, swapped)) return undefined;
    const swap = (rule: FieldRule): FieldRule => (rule === old ? swapped : rule);
    rules = rules.map(swap);
    steps = steps.map(swap);
    if (converter === old.check) converter = swapped.check;
    if (summary.asyncRule === old) summary = { ...summary, asyncRule: swapped };
  }
  const fastPaths = field.fastPaths.map(({ kind }) => buildFastPath(kind, steps));
  const plainPath = field.plainPath && fastPaths[0]?.unguarded.length === 0 ? fastPaths[0] : undefined;
  return { ...field, rules, steps, converter, summary, fastPaths, plainPath };
}

/** The field with the rules swapped at `pattern`, or `undefined` where that is not all that would change. */
function swapAt(field: Field, pattern: Pattern, swaps: Swaps): Field | undefined {
  const { children, template } = field;
  if (field.branch || field.preparedAs) return undefined;
  const segment = pattern[template.length];
  if (segment === undefined) return children ? undefined : swapOwnRules(field, swaps);
  const hasOnlyOwnChildren = template.length === 0 || children?.whenAbsent === children?.named;
  if (!children || !hasOnlyOwnChildren || children.lookAhead || (children.each && children.named.length > 0))
    return undefined;

  const old = segment === WILDCARD ? children.each : children.named.find(({ key }) => key === segment);
  const child = old && swapAt(old, pattern, swaps);
  if (!child) return undefined;
  if (segment === WILDCARD) return { ...field, children: { ...children, each: child } };
  const named = children.named.map((other) => (other === old ? child : other));
  const byKey = byKeyOf(named);
  const whenAbsent = template.length === 0 ? children.whenAbsent : named;
  return { ...field, children: { ...children, named, byKey, whenAbsent }, plainMembers: field.plainMembers && named };
}

/** A plan in which the declaration at `index` has other rules, or `undefined` if it must be compiled anew. */
export function patch({ ruleSet, root }: Plan, index: number, rules: readonly DeclaredRule[]): Plan | undefined {
  const { pattern, rules: before } = ruleSet.declarations[index] as Declaration;
  const swaps = swapsBetween(before, rules);
  const patched = swaps && swapAt(root, pattern, swaps);
  if (!patched) return undefined;
  const declarations = ruleSet.declarations.slice();
  // The rules that stay are the plan's own, by which a further patch finds them.
  declarations[index] = { pattern, rules: before.map((rule) => swaps.find(([old]) => old === rule)?.[1] ?? rule) };
  return new Plan({ ...ruleSet, declarations }, patched);
}
