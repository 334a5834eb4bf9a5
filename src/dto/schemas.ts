import en from '../../lang/en.json';
import { Schema } from '../api/schema';
import type { Declaration, DeclaredRule, RuleSet } from '../compiler/rule-set';
import { RulepipeError } from '../errors';
import { WILDCARD } from '../paths/path';
import type { Check } from '../rules/check';
import type { RuleContext } from '../rules/context';
import { parsedRule } from '../rules/definition';
import { isContainer, type Keyed } from '../values/containers';
import { copyData } from '../values/copy';
import { BLUEPRINT, type Blueprint } from './blueprint';
import { castRule } from './cast-rule';
import { intake } from './intake';
import { noteOf, STATE, type State } from './state';
import { relax } from './unchecked';

interface Subclass {
  new (state: State): Keyed;
  readonly [BLUEPRINT]: Blueprint;
}

function construct(Class: Subclass, output: Keyed, { data }: RuleContext): Keyed | undefined {
  const blueprint = Class[BLUEPRINT];
  const { original = data, isUnreadable } = noteOf(data) ?? {};
  if (isUnreadable) return undefined;
  const made: Keyed = {};
  for (const key of Object.keys(output)) {
    // A schema around the class may keep unknown keys.
    if (key in Class.prototype) continue;
    const value = output[key];
    made[key] = isContainer(value) && !blueprint.casts.has(key) ? copyData(value) : value;
  }
  const checked = data as Keyed;
  const instance = new Class({ kind: STATE, blueprint, original, checked, made, included: [], isBeingOutput: false });
  // A field that a subclass declares again has been reset since the base class set it.
  for (const key of Object.keys(made)) if (instance[key] !== made[key]) instance[key] = made[key];
  return instance;
}

/** The rules on the object itself, which take its input in and make the instance. */
function ownRules(Class: Subclass): DeclaredRule[] {
  const blueprint = Class[BLUEPRINT];
  const isNoList: Check = { test: (value) => !Array.isArray(value), guard: { record: {} } };
  const hooks: Check = {
    prepare: (value, context) => intake(blueprint, value, context),
    finish: (output, context) => construct(Class, output as Keyed, context),
  };
  const definition = { [BLUEPRINT]: blueprint, english: en.cast, compile: () => hooks };
  return [parsedRule('object', { english: en.object, compile: () => isNoList }), parsedRule('cast', definition)];
}

function ruleSetOf(Class: Subclass): RuleSet {
  const { plan, casts } = Class[BLUEPRINT];
  const { ruleSet } = plan;
  // The engine would tidy the input before it is mapped, and so lose its getters. `intake` tidies it afterwards.
  const own: RuleSet = {
    ...ruleSet,
    declarations: [{ pattern: [], rules: ownRules(Class) }],
    options: { trimStrings: false, emptyToNull: false },
  };
  const declarations: Declaration[] = [
    { pattern: [], rules: [{ kind: 'nested', ruleSet: own }] },
    ...ruleSet.declarations,
    ...[...casts].map(([key, cast]) => ({ pattern: [key], rules: [castRule(key, cast)] })),
  ];
  return { ...ruleSet, declarations };
}

/** The schemas that make instances of one class. Each is compiled when it is first used. */
class Schemas {
  readonly blueprint: Blueprint;
  readonly ruleSet: RuleSet;
  private readonly compiled: Partial<Record<'one' | 'many' | 'trusting', Schema>> = {};

  constructor(Class: Subclass) {
    this.blueprint = Class[BLUEPRINT];
    this.blueprint.checkNames(this.blueprint.fields, Class.prototype);
    this.ruleSet = ruleSetOf(Class);
  }

  get one(): Schema {
    this.compiled.one ??= new Schema(this.blueprint.core, this.ruleSet);
    return this.compiled.one;
  }

  get many(): Schema {
    this.compiled.many ??= new Schema(this.blueprint.core, this.listRuleSet());
    return this.compiled.many;
  }

  get trusting(): Schema {
    this.compiled.trusting ??= new Schema(this.blueprint.core, relax(this.ruleSet));
    return this.compiled.trusting;
  }

  private listRuleSet(): RuleSet {
    const { ruleSet } = this;
    const rules: DeclaredRule[] = [...this.blueprint.core.reader.readField('present'), { kind: 'nested', ruleSet }];
    return { ...ruleSet, options: {}, declarations: [{ pattern: [WILDCARD], rules }] };
  }
}

const schemas = new WeakMap<object, Schemas>();

export function schemasOf(Class: object | undefined): Schemas {
  if (typeof Class !== 'function' || !(BLUEPRINT in Class)) {
    throw new RulepipeError('Call this method on its class: rows.map((row) => Order.from(row)).');
  }
  if (!schemas.has(Class)) schemas.set(Class, new Schemas(Class as unknown as Subclass));
  return schemas.get(Class) as Schemas;
}
