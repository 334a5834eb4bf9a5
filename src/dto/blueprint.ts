import type { Core } from '../api/core';
import { Validator } from '../api/validator';
import type { Rules } from '../compiler/input';
import { Plan } from '../compiler/plan';
import type { Declaration, RuleSet } from '../compiler/rule-set';
import type { Children, Field } from '../engine/field';
import { RuleParameterError } from '../errors';
import { overridesOf } from '../messages/overrides';
import { WILDCARD } from '../paths/path';
import { parsedRule } from '../rules/definition';
import type { Keyed } from '../values/containers';
import { type BoundCast, bindCast, type CastLike } from './casts';
import { Mapper } from './mapper';
import { withSpelling } from './spelling';
import type { DtoOptions } from './types';
import { relax } from './unchecked';

export const BLUEPRINT: unique symbol = Symbol.for('rulepipe.dto.blueprint');

type Compute = (fields: unknown) => unknown;

export interface Options extends Omit<DtoOptions, 'casts' | 'defaults' | 'computed'> {
  casts?: Record<string, CastLike>;
  defaults?: Keyed;
  computed?: Record<string, Compute>;
}

let plain: Validator | undefined;

/** The classes that name no validator share one, which nobody can reach to change. */
function coreOf(validator: Validator | undefined): Core {
  if (validator) return validator.core;
  plain ??= new Validator();
  return plain.core;
}

function readRules(core: Core, rules: Rules, { messages, aliases, casts = {} }: Options): RuleSet {
  const unknownKeys = core.defaults.unknownKeys === 'keep' ? 'strip' : core.defaults.unknownKeys;
  const ruleSet = core.reader.readRuleSet(rules, { ...core.defaults, unknownKeys, messages, aliases });
  overridesOf(ruleSet.options);
  if (ruleSet.declarations.some(({ pattern }) => pattern[0] === WILDCARD)) {
    throw new RuleParameterError('A data object has named fields, and no "*" at the top. For a list, call collect().');
  }
  const declared = new Set(ruleSet.declarations.map(({ pattern }) => pattern[0]));
  const lists = Object.keys(casts)
    .filter((key) => declared.has(key) && (casts[key] as BoundCast | undefined)?.isList)
    .map((key): Declaration => ({ pattern: [key], rules: [parsedRule('cast', { type: 'list' })] }));
  return { ...ruleSet, declarations: [...ruleSet.declarations.map(withSpelling), ...lists] };
}

/** What one call of `Dto` declares, read and checked. Its subclasses share it. */
export class Blueprint {
  readonly core: Core;
  /** The rules alone, without mapping, defaults and casts. */
  readonly plan: Plan;
  readonly fields: readonly string[];
  readonly casts: ReadonlyMap<string, BoundCast>;
  readonly defaults: ReadonlyMap<string, unknown>;
  readonly computed: ReadonlyMap<string, Compute>;
  readonly hidden: ReadonlySet<string>;
  readonly lazy: ReadonlySet<string>;
  readonly mapInput: Mapper;
  readonly mapOutput: Mapper;
  private relaxedPlan: Plan | undefined;

  constructor(rules: Rules, options: Options) {
    this.core = coreOf(options.validator);
    this.plan = new Plan(readRules(this.core, rules, options));
    this.fields = (this.plan.root.children as Children).named.map(({ key }) => key);
    const { timezone } = this.plan.ruleSet.environment;
    const casts = Object.entries(options.casts ?? {});
    this.casts = new Map(casts.map(([key, given]) => [key, bindCast(given, this.field(key), timezone)]));
    this.defaults = new Map(Object.entries(options.defaults ?? {}));
    this.computed = new Map(Object.entries(options.computed ?? {}));
    this.hidden = new Set(options.hidden);
    this.lazy = new Set(options.lazy);
    this.mapInput = new Mapper('mapInput', options.mapInput);
    this.mapOutput = new Mapper('mapOutput', options.mapOutput);
    this.checkOptions();
  }

  /** The same plan, converting without checking. */
  get relaxed(): Plan {
    this.relaxedPlan ??= new Plan(relax(this.plan.ruleSet));
    return this.relaxedPlan;
  }

  field(key: string): Field | undefined {
    return this.plan.root.children?.byKey.get(key);
  }

  /** A field would hide a member of the same name. */
  checkNames(names: readonly string[], prototype: object): void {
    const taken = names.find((name) => name in prototype);
    if (taken === undefined) return;
    const fix = 'Name the field otherwise, and keep the outside name with mapInput and mapOutput.';
    throw new RuleParameterError(`Field "${taken}": the class has a member of that name. ${fix}`);
  }

  private checkOptions(): void {
    const { fields, computed } = this;
    const outputs = [...fields, ...computed.keys()];
    const check = (option: string, names: Iterable<string>, known: readonly string[]): void => {
      const unknown = [...names].find((name) => !known.includes(name));
      if (unknown === undefined) return;
      throw new RuleParameterError(`Option "${option}": "${unknown}" is not a field. Use one of: ${known.join(', ')}.`);
    };
    check('casts', this.casts.keys(), fields);
    check('defaults', this.defaults.keys(), fields);
    check('mapInput', this.mapInput.roots('to'), fields);
    check('mapOutput', this.mapOutput.roots('from'), outputs);
    check('hidden', this.hidden, outputs);
    check('lazy', this.lazy, outputs);
    for (const [name, compute] of computed) {
      if (typeof compute === 'function' && !fields.includes(name)) continue;
      throw new RuleParameterError(`Option "computed": "${name}" must be a function, under a name that no field has.`);
    }
  }
}
