import { brand } from '../brand';
import type { RuleSet } from '../compiler/rule-set';
import type { CallOptions } from '../definitions/context';
import { Run } from '../engine/run';
import { extend, omit, partial, pick } from '../extensions/derive';
import type { DataKey } from '../paths/data-key';
import type { Rules } from '../reader/input';
import type { ExtendedRules, FieldKey, OmittedRules, PartialRules, PickedRules } from '../types/derive';
import type { Infer, InferInput } from '../types/infer';
import type { ValidPart } from '../types/partial-data';
import { BaseSchema } from './base-schema';
import type { FieldDescription } from './describe';
import { describeField } from './describe';
import { checkOnly } from './only';
import { Validation } from './validation';

/** The condition makes an editor show the schema, and not this name. */
type SchemaOf<Given> = Given extends unknown ? Schema<Infer<Given>, InferInput<Given>, Given> : never;

/** Methods take the rules from `this`, and not from the class, so that every schema is assignable to `Schema`. */
type Compiled<Given> = Schema<unknown, unknown, Given>;

/**
 * A rule set that is compiled once and used many times. As a field's rule, it checks a nested value.
 * `parse` gives `Output` and `validated()` gives `Input`. `Given` is the rules, for `extend` and its kin.
 */
export class Schema<Output = unknown, Input = unknown, Given = Rules> extends BaseSchema<Output, Input, Given> {
  /** Checks these fields and their children alone, with the verdicts that the whole schema gives them. */
  validateOnly(
    data: unknown,
    keys: DataKey<Input> | readonly DataKey<Input>[],
    options?: CallOptions,
  ): Validation<ValidPart<Input>> {
    return checkOnly(this.makeWhole(data, options), keys).validate() as Validation<never>;
  }

  /** As `validateOnly`, for rules that may be async. */
  async validateOnlyAsync(
    data: unknown,
    keys: DataKey<Input> | readonly DataKey<Input>[],
    options?: CallOptions,
  ): Promise<Validation<ValidPart<Input>>> {
    return (await checkOnly(this.makeWhole(data, options), keys).validateAsync()) as Validation<never>;
  }

  /** A field's label, type and rules, or `undefined` for a key with no rules. With data, conditions are worked out. */
  describe(
    key: DataKey<Input>,
    data?: unknown,
    options?: Pick<CallOptions, 'locale' | 'meta'>,
  ): FieldDescription | undefined {
    const { plan, limits } = this;
    const hasData = data !== undefined;
    const run = hasData ? plan.start(data, 'validate', limits, options) : new Run({}, 'validate', limits, options);
    return describeField(plan.root, key, run, hasData, this.core.wording.inLocale(options?.locale));
  }

  /** A schema with more fields. A key that is given again takes the new rules. */
  extend<From, const Added extends Rules>(this: Compiled<From>, rules: Added): SchemaOf<ExtendedRules<From, Added>> {
    return this.derive(extend(this.plan.ruleSet, this.core.reader.readRuleSet(rules).declarations));
  }

  /** A schema of these fields and their children. */
  pick<From, Key extends FieldKey<From>>(
    this: Compiled<From>,
    ...keys: (Key | readonly Key[])[]
  ): SchemaOf<PickedRules<From, Key>> {
    return this.derive(pick(this.plan.ruleSet, keys.flat() as string[]));
  }

  /** A schema without these fields and their children. */
  omit<From, Key extends FieldKey<From>>(
    this: Compiled<From>,
    ...keys: (Key | readonly Key[])[]
  ): SchemaOf<OmittedRules<From, Key>> {
    return this.derive(omit(this.plan.ruleSet, keys.flat() as string[]));
  }

  /** A schema in which each top-level field may be absent, as for a PATCH. One that is given is checked in full. */
  partial<From>(this: Compiled<From>): SchemaOf<PartialRules<From>> {
    return this.derive(partial(this.plan.ruleSet));
  }

  private derive<Derived>(ruleSet: RuleSet): Derived {
    return new Schema(this.core, ruleSet) as Derived;
  }

  /** A small validator may have these methods, and yet lack those of a validation. */
  private makeWhole(data: unknown, options: CallOptions | undefined): Validation<Input> {
    return new Validation(this.core, this.plan, data, this.limits, options);
  }
}

brand({ Schema });
