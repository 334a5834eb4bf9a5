import { hasType } from '../definitions/setup';
import type { CompiledRule } from '../engine/compiled-rule';
import { IMPLICIT, ORDINARY } from '../engine/compiled-rule';
import { childrenOf, type Field, type FieldRule, rulesOf, type Subschema } from '../engine/field';
import { describeChildren } from './children';
import type { Exporter, FieldSchema, Surroundings } from './exporter';
import { fragmentOf } from './fragment';
import { both, either, soleKeyword, type Verdict } from './logic';
import { beforeInnerDefaults, beforeTidying, defaultNote, defaultOf, mayBeFilled, onlyCounts } from './preparation';
import { demandWhere, distinctRows, whereHolds } from './relations';
import { withKey } from './render';
import { conditionalOf, isBuiltIn, readRule } from './rules';
import { isConvertedByUser, sharingIn } from './subschemas';
import { convertedValues, declaredTypes, isPlain, typesOf, unconvertedTypes } from './typed-form';
import {
  ANYTHING,
  BLANK,
  byKind,
  EMPTY,
  intersect,
  type JsonType,
  KINDS,
  type Kind,
  NOTHING,
  type Reading,
  restrict,
  UNKNOWN,
  unite,
  type Verdicts,
} from './verdicts';

/** Describes a run of rules with no condition, exclusion or change of value among them. */
export class FieldDescriber {
  private readonly types: readonly JsonType[];
  /** The rules of which nothing could be said, each for a kind of value. */
  private readonly doubts: [CompiledRule, Kind][] = [];
  private readonly surroundings: Surroundings;
  private onParent = ANYTHING;

  constructor(
    private readonly field: Field,
    /** The field with all its rules and children, of which `field` may be the first part. */
    private readonly whole: Field,
    surroundings: Surroundings,
    private readonly exporter: Exporter,
  ) {
    this.types = typesOf(field, surroundings.types);
    const sharing = surroundings.sharing === 'members' ? 'members' : (sharingIn(field) ?? surroundings.sharing);
    this.surroundings = { ...surroundings, sharing };
  }

  describe(): FieldSchema {
    const { field, exporter } = this;
    const ordinary = this.readStage(ORDINARY);
    const own = intersect({ ...ordinary, string: this.withBlanks(ordinary.string) }, this.readStage(IMPLICIT));
    const checked = intersect(describeChildren(field, own, this.surroundings, exporter), own);
    const isInput = exporter.side === 'input';
    const verdicts = isInput ? this.asGiven(checked) : this.asParsed(checked);
    for (const [rule, kind] of this.doubts) if (verdicts[kind] !== false) exporter.leaveOut(rule);
    const notes = field.steps.flatMap((rule) => Object.entries(fragmentOf(rule)?.notes ?? {}));
    return {
      verdicts,
      onParent: this.onParent,
      notes: {
        ...Object.fromEntries(notes.filter(([keyword]) => exporter.canSay({ [keyword]: true }))),
        ...(isInput && defaultNote(field)),
      },
    };
  }

  private readStage(stage: number): Verdicts {
    const rules = this.field.steps.filter((rule) => rule.stage === stage);
    const verdicts = rules.map((rule) => this.relate(rule) ?? this.settle(rule, this.read(rule)));
    return verdicts.reduce(intersect, ANYTHING);
  }

  private read(rule: FieldRule): Reading {
    const { stage, subschema } = rule;
    const { whole, exporter } = this;
    if (subschema) return this.readSubschema(subschema);
    // A file is no JSON value, so nothing but its presence can be described.
    if (stage === ORDINARY && hasType(rule.rules, 'file')) return UNKNOWN;
    const reading = readRule(rule);
    return exporter.side === 'input' ? beforeInnerDefaults(reading, whole) : this.afterReshaping(reading);
  }

  private readSubschema(subschema: Subschema): Reading {
    const { field, exporter } = this;
    const { descriptions, sharing, emptyToNull, types = declaredTypes(field) } = this.surroundings;
    const within: Surroundings = { row: 'some', descriptions, sharing, emptyToNull, types };
    const fields = subschema.fields();
    if (!subschema.isCalled) return fields.map((one) => exporter.describe(one, within).verdicts).reduce(unite, NOTHING);
    const $ref = exporter.refTo(fields[0] as Field, field, within);
    return $ref ? restrict({ ...byKind(() => ({ $ref })), absent: true }, $ref.types) : UNKNOWN;
  }

  /** `parse` drops undeclared keys and excluded rows, and converts what is left. */
  private afterReshaping(reading: Reading): Reading {
    const { field } = this;
    if (!field.children && !field.steps.some(({ subschema }) => subschema)) return reading;
    const keepsRows = field.children?.named.length === 0 && childrenOf(field).every(isPlain);
    const array = reading.array && (keepsRows && onlyCounts(reading.array) ? reading.array : true);
    return { ...reading, array, object: reading.object !== false };
  }

  private isSkipped({ stage }: FieldRule, kind: Kind): boolean {
    const { sometimes, nullable } = this.field;
    if (kind === 'absent') return stage === ORDINARY || sometimes;
    return kind === 'null' && nullable && stage === ORDINARY;
  }

  /** A rule passes whatever it skips, and whatever cannot be said of it. */
  private settle(rule: FieldRule, reading: Reading): Verdicts {
    const isSaid = (kind: Kind): boolean => reading[kind] !== undefined && this.exporter.canSay(reading[kind]);
    const checked = KINDS.filter((kind) => !this.isSkipped(rule, kind));
    for (const kind of checked) if (!isSaid(kind)) this.doubts.push([rule, kind]);
    return byKind((kind) => !checked.includes(kind) || !isSaid(kind) || (reading[kind] as Verdict));
  }

  /** Hands a rule that looks at other fields to the parent. Of the value alone it then asks nothing. */
  private relate(rule: FieldRule): Verdicts | undefined {
    const relation = this.exporter.side === 'input' ? this.relationOf(rule) : undefined;
    if (!relation) return undefined;
    this.onParent = intersect(this.onParent, relation);
    return ANYTHING;
  }

  private relationOf(rule: FieldRule): Verdicts | undefined {
    const { field, whole, surroundings } = this;
    if (isBuiltIn(rule, 'distinct')) return distinctRows(rule, field, surroundings.row === 'every');
    const [readCondition, demand] = conditionalOf(rule) ?? [];
    const condition = readCondition && whereHolds(readCondition(rule.parameters), rule, surroundings);
    if (!condition || !demand || mayBeFilled(whole)) return undefined;
    const demanded = restrict(beforeTidying(this.settle(rule, demand), surroundings), this.types);
    return demandWhere(condition, withKey(field.key, demanded));
  }

  /** Ordinary rules skip a blank, unless it could be neither left out of the output nor made `null`. */
  private withBlanks(verdict: Verdict): Verdict {
    const { field, surroundings, exporter } = this;
    const skips = field.nullable || !(surroundings.row || field.promised);
    const refusesBlanks = field.steps.some(({ definition }) => /^(?:required|filled)$/.test(definition.role ?? ''));
    // A lone `maxLength` passes every blank but an overlong one, which is not worth hiding the keyword for.
    const isCapped = soleKeyword(verdict, 'maxLength') !== undefined;
    if (hasType(rulesOf(field), 'file')) return both(verdict, { format: 'binary' });
    return exporter.side === 'input' && skips && !refusesBlanks && !isCapped ? either(verdict, BLANK) : verdict;
  }

  /** From what the rules pass to what may be given: a default stands in for any empty value. */
  private asGiven(checked: Verdicts): Verdicts {
    const { field } = this;
    const given = defaultOf(field) ? unite(checked, EMPTY) : checked;
    const typed = restrict(beforeTidying(given, this.surroundings), this.types);
    return field.nullIsAbsent && field.children && !this.surroundings.row ? { ...typed, null: typed.absent } : typed;
  }

  /** From what the rules pass to what `parse` makes of it. */
  private asParsed(checked: Verdicts): Verdicts {
    const { field } = this;
    const typed = restrict(checked, [...this.types, ...unconvertedTypes(field)]);
    const absent = typed.absent && (field.sometimes || !defaultOf(field));
    if (isConvertedByUser(field)) return { ...ANYTHING, absent };
    return { ...(convertedValues(field) ?? typed), null: typed.null, absent };
  }
}
