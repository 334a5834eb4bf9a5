import en from '../../lang/en.json';
import { DATA_CLASS, type DataClass, dataClassOf } from '../api/data-class';
import { Schema } from '../api/schema';
import type { RuleSetScope } from '../compiler/declarations';
import type { Declaration, DeclaredRule, RuleSet } from '../compiler/rule-set';
import type { Check } from '../definitions/check';
import type { RuleContext } from '../definitions/context';
import { type Definition, parsedRule } from '../definitions/definition';
import type { Site } from '../definitions/site';
import { RulepipeError } from '../errors';
import { compose } from '../extensions/composing';
import { finishing } from '../extensions/finishing';
import { preparing } from '../extensions/preparing';
import { WILDCARD } from '../paths/path';
import { present } from '../rules/families/presence';
import { isContainer, type Keyed, writeKey } from '../values/containers';
import { copyData } from '../values/copy';
import { kept } from '../values/kept';
import { castRule } from './cast-rule';
import { thrownAt } from './cause';
import type { Inherited, NestedClass } from './inherit';
import { type ClassMetadata, METADATA } from './metadata';
import { toPlainRules } from './plain-rules';
import { prepareInput } from './prepare-input';
import { renamingKeys } from './renaming';
import { type Instance, originOf, STATE, type State } from './state';
import { withoutChecks } from './unchecked';

interface Subclass {
  new (state: State): Keyed;
  readonly [METADATA]: ClassMetadata;
}

function construct(
  { Class, metadata }: ClassSchemas,
  tags: readonly string[],
  output: Keyed,
  { data }: RuleContext,
): Keyed | undefined {
  const { original = data, isUnreadable } = originOf(data) ?? {};
  if (isUnreadable) return undefined;
  const made: Keyed = {};
  for (const key of Object.keys(output)) {
    // A schema around the class may keep unknown keys.
    if (key in Class.prototype) continue;
    const value = output[key];
    writeKey(made, key, isContainer(value) && !metadata.casts.has(key) ? copyData(value) : value);
  }
  const checked = data as Keyed;
  const instance = new Class({
    kind: STATE,
    metadata,
    original,
    tags,
    checked,
    made,
    included: [],
    isBeingOutput: false,
  });
  // A field that a subclass declares again has been reset since the base class set it.
  for (const key of Object.keys(made)) if (instance[key] !== made[key]) instance[key] = made[key];
  return instance;
}

/** The keys that `rule.union` has declared beside the fields of the class. */
function tagsAt({ scopes }: Site, { fields }: ClassMetadata): string[] {
  const { ruleSet } = scopes.findLast(({ options }) => dataClassOf(options)) as RuleSetScope;
  return ruleSet.declarations.flatMap(({ pattern: [key] }) =>
    typeof key === 'string' && !fields.includes(key) ? key : [],
  );
}

/** The rules on the object itself, which prepare its input and make the instance. */
function ownRules(schemas: ClassSchemas): DeclaredRule[] {
  const { metadata } = schemas;
  const isNoList: Check = { test: (value) => !Array.isArray(value), guard: { record: {} } };
  const compile: Definition['compile'] = (_, { site }) => {
    const tags = tagsAt(site, metadata);
    return {
      prepare: (value, context) => prepareInput(metadata, tags, value, context),
      finish: (output, context) => construct(schemas, tags, output as Keyed, context),
      capture: thrownAt(site, ''),
    };
  };
  const definition = {
    [DATA_CLASS]: schemas,
    english: en.cast,
    capturesCause: true,
    extensions: [preparing, finishing],
    compile,
  };
  const isObject = { english: en.object, extensions: [renamingKeys], compile: () => isNoList };
  return [parsedRule('object', isObject), parsedRule('cast', definition)];
}

function ruleSetOf(schemas: ClassSchemas): RuleSet {
  const { plan, casts } = schemas.metadata;
  const { ruleSet } = plan;
  // The engine would tidy the input before it is mapped, and so lose its getters. `prepareInput` tidies it afterwards.
  const own: RuleSet = {
    ...ruleSet,
    declarations: [{ pattern: [], rules: ownRules(schemas) }],
    background: undefined,
    options: { trimStrings: false, emptyToNull: false },
  };
  const declarations: Declaration[] = [
    { pattern: [], rules: [{ kind: 'nested', ruleSet: own }] },
    ...ruleSet.declarations,
    ...[...casts].map(([key, cast]) => ({ pattern: [key], rules: [castRule(key, cast)] })),
  ];
  const options = { ...ruleSet.options, [DATA_CLASS]: schemas };
  return { ...ruleSet, declarations, options, parts: { ...ruleSet.parts, compose } };
}

/** The schemas that make instances of one class. Each is compiled when it is first used. */
class ClassSchemas implements DataClass, NestedClass {
  readonly ruleSet: RuleSet;
  readonly toPlainRules = toPlainRules;
  private readonly compiled: Partial<Record<'one' | 'many' | 'unchecked', Schema>> = {};

  constructor(
    readonly Class: Subclass,
    readonly metadata: ClassMetadata,
  ) {
    metadata.checkNames(metadata.fields, Class.prototype);
    this.ruleSet = ruleSetOf(this);
  }

  get schema(): Schema {
    this.compiled.one ??= new Schema(this.metadata.core, this.ruleSet);
    return this.compiled.one;
  }

  get many(): Schema {
    this.compiled.many ??= new Schema(this.metadata.core, this.listRuleSet());
    return this.compiled.many;
  }

  get unchecked(): Schema {
    this.compiled.unchecked ??= new Schema(this.metadata.core, withoutChecks(this.ruleSet));
    return this.compiled.unchecked;
  }

  within(outer: Inherited): ClassSchemas {
    return schemasOf(this.Class, this.metadata.within(outer));
  }

  private listRuleSet(): RuleSet {
    const { ruleSet } = this;
    const rules: DeclaredRule[] = [...this.metadata.core.reader.readField(present), { kind: 'nested', ruleSet }];
    return { ...ruleSet, options: {}, background: undefined, declarations: [{ pattern: [WILDCARD], rules }] };
  }
}

const schemas = new WeakMap<object, Map<ClassMetadata, ClassSchemas>>();

export function schemasOf(Class: object | undefined, variant?: ClassMetadata): ClassSchemas {
  if (typeof Class !== 'function' || !(METADATA in Class)) {
    throw new RulepipeError('Call this method on its class: rows.map((row) => Order.from(row)).');
  }
  const metadata = variant ?? (Class[METADATA] as ClassMetadata);
  const known = kept(schemas, Class, () => new Map());
  return kept(known, metadata, () => new ClassSchemas(Class as unknown as Subclass, metadata));
}

/** A nested instance keeps the zone and the wire case that it was made with. */
export const schemasOfInstance = (instance: Instance): ClassSchemas =>
  schemasOf(instance.constructor, instance[STATE].metadata);
