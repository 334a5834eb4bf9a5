import type { Core } from '../api/core';
import { Schema } from '../api/schema';
import { Plan } from '../compiler/plan';
import type { Declaration, RuleSet } from '../compiler/rule-set';
import { parsedRule } from '../definitions/definition';
import { type Children, childrenOf, type Field } from '../engine/field';
import { RuleParameterError } from '../errors';
import { overridesOf } from '../messages/overrides';
import { WILDCARD } from '../paths/path';
import type { Rules } from '../reader/input';
import type { Keyed } from '../values/containers';
import { type BoundCast, bindCast, type CastLike } from './casts';
import { acceptingParsed } from './formats';
import { defaultCore, type Inherited, idOf, inherit } from './inherit';
import { Mapper } from './mapper';
import { withReferences } from './references';
import type { DtoOptions } from './types';
import { withoutChecks } from './unchecked';
import { isWireCase, toWireCase, type WireCase } from './wire-case';

export const METADATA: unique symbol = Symbol.for('rulepipe.dto.metadata');

export const OPTION_NAMES =
  'validator messages aliases defaults wireCase mapInput mapOutput casts hidden lazy computed'.split(' ');

type Compute = (fields: unknown) => unknown;

export interface Options extends Omit<DtoOptions, 'casts' | 'defaults' | 'computed'> {
  casts?: Record<string, CastLike>;
  defaults?: Keyed;
  computed?: Record<string, Compute>;
}

/** The arguments of one call of `Dto`, with its rules read. */
export interface DtoCall {
  readonly core: Core;
  readonly ruleSet: RuleSet;
  readonly options: Options;
}

export function readCall(rules: Rules | Schema, options: Options): DtoCall {
  const schema = rules instanceof Schema ? rules : undefined;
  const core = options.validator?.core ?? schema?.core ?? defaultCore();
  const given = schema?.plan.ruleSet ?? core.reader.readRuleSet(rules, core.defaults);
  if (given.isValue || given.declarations.some(({ pattern }) => pattern[0] === WILDCARD)) {
    const fix = 'For a list, call collect(). For a union, give it a class for each option.';
    throw new RuleParameterError(`A data object has named fields, and no "*" or union at the top. ${fix}`);
  }
  if (options.wireCase !== undefined && !isWireCase(options.wireCase)) {
    throw new RuleParameterError('The "wireCase" option must be snake, kebab or camel.');
  }
  const { casts = {} } = options;
  const declared = new Set(given.declarations.map(({ pattern }) => pattern[0]));
  const lists = Object.keys(casts)
    .filter((key) => declared.has(key) && (casts[key] as BoundCast | undefined)?.isList)
    .map((key): Declaration => ({ pattern: [key], rules: [parsedRule('cast', { type: 'list' })] }));
  const texts = (kind: 'messages' | 'aliases'): Options['messages'] =>
    given.options[kind] ? { ...given.options[kind], ...options[kind] } : options[kind];
  const unknownKeys = given.options.unknownKeys === 'keep' ? 'strip' : given.options.unknownKeys;
  const ruleSet: RuleSet = {
    ...given,
    options: { ...given.options, unknownKeys, messages: texts('messages'), aliases: texts('aliases') },
    declarations: [...given.declarations.map(acceptingParsed), ...lists],
  };
  overridesOf(ruleSet.options);
  return { core, ruleSet, options };
}

/** What a call of `Dto` declares, compiled and checked, for one zone and one wire case. Its subclasses share it. */
export class ClassMetadata implements Inherited {
  readonly core: Core;
  readonly timezone: string;
  readonly wireCase: WireCase | undefined;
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
  private planWithoutChecks: Plan | undefined;
  private planWithReferences: Plan | undefined;

  constructor(
    readonly call: DtoCall,
    outer?: Inherited,
    private readonly variants = new Map<string, ClassMetadata>(),
  ) {
    const { core, ruleSet, options } = call;
    this.core = core;
    this.timezone = outer?.timezone ?? ruleSet.environment.timezone;
    this.wireCase = outer?.wireCase ?? options.wireCase;
    this.plan = new Plan(outer || this.wireCase ? inherit(ruleSet, this) : ruleSet);
    this.fields = (this.plan.root.children as Children).named.map(({ key }) => key);
    const casts = Object.entries(options.casts ?? {});
    this.casts = new Map(casts.map(([key, given]) => [key, bindCast(given, this.field(key), this.timezone)]));
    this.defaults = new Map(Object.entries(options.defaults ?? {}));
    this.computed = new Map(Object.entries(options.computed ?? {}));
    this.hidden = new Set(options.hidden);
    this.lazy = new Set(options.lazy);
    const mapInput = Mapper.read('mapInput', options.mapInput);
    this.mapOutput = Mapper.read('mapOutput', options.mapOutput);
    this.checkOptions(mapInput);
    this.mapInput = mapInput.withConfirmations(this.plan.root);
    if (this.wireCase) this.checkWireKeys(this.plan.root, [...this.computed.keys()]);
    variants.set(idOf(this), this);
  }

  /** The same class where it is nested. It keeps the wire case and the validator that it names itself. */
  within(outer: Inherited): ClassMetadata {
    const { core, ruleSet, options } = this.call;
    const timezone = core === defaultCore() ? outer.timezone : ruleSet.environment.timezone;
    const inherited = { timezone, wireCase: options.wireCase ?? outer.wireCase };
    return this.variants.get(idOf(inherited)) ?? new ClassMetadata(this.call, inherited, this.variants);
  }

  /** The same plan, converting without checking. */
  get uncheckedPlan(): Plan {
    this.planWithoutChecks ??= new Plan(withoutChecks(this.plan.ruleSet));
    return this.planWithoutChecks;
  }

  /** The fields, and beside them the undeclared keys that their rules read. */
  get readKeys(): Field {
    this.planWithReferences ??= new Plan(withReferences(this.plan.ruleSet));
    return this.planWithReferences.root;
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

  private checkWireKeys(field: Field, computed: readonly string[] = []): void {
    const names = new Map<string, string>();
    for (const name of [...(field.children?.named.map(({ key }) => key) ?? []), ...computed]) {
      const key = toWireCase(name, this.wireCase);
      if (names.has(key)) {
        throw new RuleParameterError(
          `Option "wireCase": "${names.get(key)}" and "${name}" are both "${key}". Rename one.`,
        );
      }
      names.set(key, name);
    }
    // The options of a union may well spell a key in two ways.
    for (const child of childrenOf(field)) if (!child.branch) this.checkWireKeys(child);
  }

  private checkOptions(mapInput: Mapper): void {
    const { fields, computed } = this;
    const outputs = [...fields, ...computed.keys()];
    const check = (option: string, names: Iterable<string>, known: readonly string[]): void => {
      const unknown = [...names].find((name) => !known.includes(name));
      if (unknown === undefined) return;
      throw new RuleParameterError(`Option "${option}": "${unknown}" is not a field. Use one of: ${known.join(', ')}.`);
    };
    check('casts', this.casts.keys(), fields);
    check('defaults', this.defaults.keys(), fields);
    check('mapInput', mapInput.roots('to'), fields);
    check('mapOutput', this.mapOutput.roots('from'), outputs);
    check('hidden', this.hidden, outputs);
    check('lazy', this.lazy, outputs);
    for (const [name, compute] of computed) {
      if (typeof compute === 'function' && !fields.includes(name)) continue;
      throw new RuleParameterError(`Option "computed": "${name}" must be a function, under a name that no field has.`);
    }
  }
}
