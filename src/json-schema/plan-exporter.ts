import { formatRule } from '../definitions/definition';
import { EXCLUSION } from '../engine/compiled-rule';
import type { Branch, Field, FieldRule } from '../engine/field';
import { childrenOf, sidesOf } from '../engine/field';
import { schemaOf } from './children';
import { Definitions } from './definitions';
import type { Descriptions } from './descriptions';
import { type Exporter, type FieldSchema, type Side, type Surroundings, UNCHECKED } from './exporter';
import { FieldDescriber } from './field';
import { type JsonSchema, negate, type Verdict } from './logic';
import { demandWhere, whereHolds } from './relations';
import { type Ref, withKey } from './render';
import { conditionalOf } from './rules';
import { type Dialect, everyKeyword } from './targets';
import { interrupts } from './typed-form';
import { oneOfOptions, type Tag, tagOf } from './union';
import { ANYTHING, byKind, intersect, unite } from './verdicts';

function eitherOf(a: FieldSchema, b: FieldSchema): FieldSchema {
  return {
    verdicts: unite(a.verdicts, b.verdicts),
    onParent: unite(a.onParent, b.onParent),
    notes: Object.fromEntries(Object.entries(a.notes).filter(([keyword, value]) => b.notes[keyword] === value)),
  };
}

const withoutObjects = (side: FieldSchema): FieldSchema => ({ ...side, verdicts: { ...side.verdicts, object: false } });

/** Walks a plan. It deals with the rules that decide whether other rules apply, and keeps count of what is left out. */
export class PlanExporter implements Exporter {
  /** A line for each rule that is left out, wholly or in part. */
  readonly leftOut = new Set<string>();
  private readonly definitions: Definitions;

  constructor(
    readonly side: Side,
    private readonly dialect: Dialect,
  ) {
    this.definitions = new Definitions(dialect.definitions, this);
  }

  /** The whole export, still in draft 2020-12. */
  describeRoot(root: Field, descriptions: Descriptions): JsonSchema {
    const described = this.describe(root, { descriptions });
    // A `null` root is read as `{}`, so no rule for `null` applies to it.
    const verdicts = { ...described.verdicts, null: this.side === 'output' && described.verdicts.null };
    return { ...schemaOf({ ...described, verdicts }), ...this.definitions.write() };
  }

  describe(field: Field, surroundings: Surroundings): FieldSchema {
    const described = this.describeRules(field, surroundings, field);
    return { ...described, notes: { ...described.notes, ...surroundings.descriptions.note() } };
  }

  refTo(root: Field, holder: Field, surroundings: Surroundings): Ref | undefined {
    return this.definitions.refTo(root, holder, surroundings);
  }

  canSay(verdict: Verdict): boolean {
    return everyKeyword(verdict, this.dialect.knows);
  }

  leaveOut(rule: FieldRule): void {
    const name = rule.subschema?.isCalled ? 'lazy' : formatRule(rule.parsed);
    this.leftOut.add(`Field "${rule.site.key}", rule "${name}"`);
  }

  leaveOutAll(field: Field): void {
    for (const rule of field.steps) this.leaveOut(rule);
    for (const child of childrenOf(field)) this.leaveOutAll(child);
  }

  private describeRules(field: Field, surroundings: Surroundings, whole: Field): FieldSchema {
    const tag = tagOf(field);
    if (tag) return this.describeUnion(field, tag, surroundings);
    if (field.branch) return this.describeEitherSide(field, field.branch, surroundings);
    const rule = field.steps.find(interrupts);
    if (!rule) return new FieldDescriber(field, whole, surroundings, this).describe();
    return rule.stage === EXCLUSION
      ? this.describeExcludable(field, rule, surroundings, whole)
      : this.describeModified(field, rule, surroundings, whole);
  }

  /** The condition is a function, so either side may apply. */
  private describeEitherSide(field: Field, { rule }: Branch, surroundings: Surroundings): FieldSchema {
    this.leaveOut(rule);
    return sidesOf(field)
      .map((side) => (side ? this.describe(side, surroundings) : UNCHECKED))
      .reduce(eitherOf);
  }

  private describeUnion(field: Field, { key, valuesFor }: Tag, surroundings: Surroundings): FieldSchema {
    const sides = sidesOf(field).map((side, at) => {
      const tag = intersect(valuesFor(at), surroundings.tags?.get(key) ?? ANYTHING);
      const tags = new Map(surroundings.tags).set(key, tag);
      return side ? this.describe(side, { ...surroundings, tags }) : UNCHECKED;
    });
    const { verdicts, ...rest } = sides.map(withoutObjects).reduce(eitherOf);
    // The last side passes no object, since it reports that the tag is unknown.
    const options = sides.slice(0, -1).map((side) => side.verdicts.object);
    return { ...rest, verdicts: { ...verdicts, object: oneOfOptions(key, options) } };
  }

  /** Describes the first rules alone. A blank skips them, whatever the rest would make of it. */
  private describeFirst(count: number, field: Field, surroundings: Surroundings, whole: Field): FieldSchema {
    const first = { ...field, steps: field.steps.slice(0, count), children: undefined, promised: false };
    return new FieldDescriber(first, whole, { ...surroundings, row: undefined }, this).describe();
  }

  /** The rules before an exclusion always apply. All of them apply where its condition does not hold. */
  private describeExcludable(
    field: Field,
    exclusion: FieldRule,
    surroundings: Surroundings,
    whole: Field,
  ): FieldSchema {
    const kept = { ...field, steps: field.steps.filter((rule) => rule !== exclusion) };
    if (this.side === 'output') {
      const described = this.describeRules(kept, surroundings, whole);
      return { ...described, verdicts: { ...described.verdicts, absent: true } };
    }
    const first = this.describeFirst(field.steps.indexOf(exclusion), field, surroundings, whole);
    const [readCondition] = conditionalOf(exclusion) ?? [];
    const excluded = readCondition && whereHolds(readCondition(exclusion.parameters), exclusion, surroundings);
    if (!excluded) this.leaveOutAll({ ...field, steps: field.steps.slice(field.steps.indexOf(exclusion)) });
    if (!excluded || excluded.object === true) return first;

    const { verdicts, onParent, notes } = this.describeRules(kept, surroundings, whole);
    const isChecked = byKind((kind) => negate(excluded[kind]));
    const demand = demandWhere(isChecked, intersect(withKey(field.key, verdicts), onParent));
    return { verdicts: first.verdicts, onParent: intersect(first.onParent, demand), notes };
  }

  /** What follows a `modifyValue` speaks of another value than the one that was given. */
  private describeModified(field: Field, modifier: FieldRule, surroundings: Surroundings, whole: Field): FieldSchema {
    const count = field.steps.indexOf(modifier) + 1;
    const isInput = this.side === 'input';
    this.leaveOutAll({ ...field, steps: field.steps.slice(isInput ? count : 0) });
    return isInput ? this.describeFirst(count, field, surroundings, whole) : UNCHECKED;
  }
}
