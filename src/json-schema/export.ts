import type { CompiledRule } from '../engine/compiled-rule';
import { Stage } from '../engine/compiled-rule';
import type { Branch, Field, FieldRule } from '../engine/field';
import { childrenOf } from '../engine/field';
import { formatRule } from '../rules/definition';
import type { Description, Exporter, Place, Side } from './description';
import { FieldDescriber } from './field';
import { negate, type Verdict } from './logic';
import { demandWhere, whereHolds } from './relations';
import { withKey } from './render';
import { conditionalOf } from './rules';
import { type Dialect, everyKeyword } from './targets';
import { interrupts } from './typed-form';
import { ANYTHING, byKind, intersect, unite } from './verdicts';

const UNCHECKED: Description = { verdicts: ANYTHING, onParent: ANYTHING, notes: {} };

/** Walks a plan. It deals with the rules that decide whether other rules apply, and keeps count of what is left out. */
export class PlanExporter implements Exporter {
  /** A line for each rule that is left out, wholly or in part. */
  readonly leftOut = new Set<string>();

  constructor(
    readonly side: Side,
    private readonly dialect: Dialect,
  ) {}

  describe(field: Field, place: Place, whole = field): Description {
    if (field.branch) return this.describeEitherSide(field.branch, place);
    const step = field.steps.find(interrupts);
    if (!step) return new FieldDescriber(field, whole, place, this).describe();
    return step.stage === Stage.exclusion
      ? this.describeExcludable(field, step, place, whole)
      : this.describeModified(field, step, place, whole);
  }

  canSay(verdict: Verdict): boolean {
    return everyKeyword(verdict, this.dialect.knows);
  }

  leaveOut(rule: CompiledRule): void {
    this.leftOut.add(`Field "${rule.site.key}", rule "${formatRule(rule.parsed)}"`);
  }

  leaveOutAll(field: Field): void {
    for (const rule of field.steps) this.leaveOut(rule);
    for (const child of childrenOf(field)) this.leaveOutAll(child);
  }

  /** The condition is a function, so either side may apply. */
  private describeEitherSide({ rule, take, sideCount }: Branch, place: Place): Description {
    this.leaveOut(rule);
    const sides = Array.from({ length: sideCount }, (_, at) => take(at));
    return sides
      .map((side) => (side ? this.describe(side, place) : UNCHECKED))
      .reduce((a, b) => ({
        verdicts: unite(a.verdicts, b.verdicts),
        onParent: unite(a.onParent, b.onParent),
        notes: Object.fromEntries(Object.entries(a.notes).filter(([keyword, value]) => b.notes[keyword] === value)),
      }));
  }

  /** Describes the first steps alone. A blank skips them, whatever the rest would make of it. */
  private describeFirst(count: number, field: Field, place: Place, whole: Field): Description {
    const first = { ...field, steps: field.steps.slice(0, count), children: undefined, promised: false };
    return new FieldDescriber(first, whole, { ...place, row: undefined }, this).describe();
  }

  /** The rules before an exclusion always apply. All of them apply where its condition does not hold. */
  private describeExcludable(field: Field, exclusion: FieldRule, place: Place, whole: Field): Description {
    const kept = { ...field, steps: field.steps.filter((step) => step !== exclusion) };
    if (this.side === 'output') {
      const description = this.describe(kept, place, whole);
      return { ...description, verdicts: { ...description.verdicts, absent: true } };
    }
    const first = this.describeFirst(field.steps.indexOf(exclusion), field, place, whole);
    const [readCondition] = conditionalOf(exclusion) ?? [];
    const excluded = readCondition && whereHolds(readCondition(exclusion.parameters), exclusion, place);
    if (!excluded) this.leaveOutAll({ ...field, steps: field.steps.slice(field.steps.indexOf(exclusion)) });
    if (!excluded || excluded.object === true) return first;

    const { verdicts, onParent, notes } = this.describe(kept, place, whole);
    const isChecked = byKind((kind) => negate(excluded[kind]));
    const demand = demandWhere(isChecked, intersect(withKey(field.key, verdicts), onParent));
    return { verdicts: first.verdicts, onParent: intersect(first.onParent, demand), notes };
  }

  /** What follows a `modifyValue` speaks of another value than the one that was given. */
  private describeModified(field: Field, modifier: FieldRule, place: Place, whole: Field): Description {
    const count = field.steps.indexOf(modifier) + 1;
    const isInput = this.side === 'input';
    this.leaveOutAll({ ...field, steps: field.steps.slice(isInput ? count : 0) });
    return isInput ? this.describeFirst(count, field, place, whole) : UNCHECKED;
  }
}
