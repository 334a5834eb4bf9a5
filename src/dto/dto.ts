// biome-ignore-all lint/complexity/noThisInStatic: `this` is the subclass, whose instances the methods make.

import type { ParseResult } from '../api/base-schema';
import { unwrap } from '../api/base-schema';
import { DATA_CLASS, type DataClass } from '../api/data-class';
import type { Schema } from '../api/schema';
import type { DeclaredRule } from '../compiler/rule-set';
import type { CallOptions } from '../definitions/context';
import { RulepipeError } from '../errors';
import type { Reader, Rules } from '../reader/input';
import { EXPAND } from '../reader/input';
import type { RuleHints } from '../types/hints';
import type { Keyed } from '../values/containers';
import { writeKeys } from '../values/containers';
import { warnOfUnknownOptions } from '../warnings';
import { parseArgs, reshapeArgs } from './args';
import { commit, inputAfterFill } from './fill';
import { readInput, safeParse, safeParseAsync } from './input';
import { ClassMetadata, METADATA, OPTION_NAMES, type Options, readCall } from './metadata';
import { output } from './output';
import { reading } from './prepare-input';
import { schemasOf, schemasOfInstance } from './schemas';
import { isState, STATE, type State } from './state';
import type { DataObject, DtoClassOf, DtoOptions, NameOf } from './types';
import type { WireCase } from './wire-case';

class Base implements DataObject {
  declare readonly [STATE]: State;

  constructor(state: unknown) {
    if (!isState(state)) {
      const fix = `Call ${new.target.name}.from(data). A subclass's constructor must hand its argument to super().`;
      throw new RulepipeError(`A data object is not made with "new". ${fix}`);
    }
    Object.defineProperty(this, STATE, { value: state });
    writeKeys(this, state.made);
  }

  static from(data: unknown, options?: CallOptions): unknown {
    const { metadata, schema } = schemasOf(this);
    return unwrap(safeParse(schema, readInput(data, metadata, options), options));
  }

  static async fromAsync(data: unknown, options?: CallOptions): Promise<unknown> {
    return unwrap(await this.safeFromAsync(data, options));
  }

  static safeFrom(data: unknown, options?: CallOptions): ParseResult<unknown> {
    const { metadata, schema } = schemasOf(this);
    return safeParse(schema, readInput(data, metadata, options), options);
  }

  static async safeFromAsync(data: unknown, options?: CallOptions): Promise<ParseResult<unknown>> {
    const { metadata, schema } = schemasOf(this);
    return safeParseAsync(schema, readInput(data, metadata, options), options);
  }

  static collect(list: unknown, options?: CallOptions): unknown {
    const { metadata, many } = schemasOf(this);
    return unwrap(safeParse(many, readInput(list, metadata, options), options));
  }

  static async collectAsync(list: unknown, options?: CallOptions): Promise<unknown> {
    const { metadata, many } = schemasOf(this);
    return unwrap(await safeParseAsync(many, readInput(list, metadata, options), options));
  }

  static fromArgs(argv: readonly string[], options?: CallOptions): unknown {
    const { schema } = schemasOf(this);
    return unwrap(schema.safeParse(parseArgs(argv, schema.plan.root), reading({ reshape: reshapeArgs }, options)));
  }

  static unchecked(data: unknown): unknown {
    const { metadata, unchecked } = schemasOf(this);
    return unwrap(safeParse(unchecked, readInput(data, metadata)));
  }

  static get '~standard'(): Schema['~standard'] {
    return schemasOf(this).schema['~standard'];
  }

  static get [DATA_CLASS](): DataClass {
    return schemasOf(this);
  }

  static [EXPAND](reader: Reader): DeclaredRule[] {
    const { timezone } = reader.readRuleSet({}).environment;
    return [{ kind: 'nested', ruleSet: schemasOf(this).within({ timezone, wireCase: undefined }).ruleSet }];
  }

  toObject(): Keyed {
    return output(this, 'toObject');
  }

  toJSON(): Keyed {
    return output(this, 'toJSON');
  }

  getOriginal(): unknown {
    return this[STATE].original;
  }

  include(...names: string[]): this {
    const state = this[STATE];
    state.included = [...new Set([...state.included, ...names])];
    return this;
  }

  fill(partial: unknown, options?: CallOptions): this {
    const { input, changes } = inputAfterFill(this, partial, options);
    commit(this, unwrap(safeParse(schemasOfInstance(this).schema, input, options)), changes);
    return this;
  }

  async fillAsync(partial: unknown, options?: CallOptions): Promise<this> {
    const { input, changes } = inputAfterFill(this, partial, options);
    commit(this, unwrap(await safeParseAsync(schemasOfInstance(this).schema, input, options)), changes);
    return this;
  }
}

/** A base class whose instances hold validated data, from rules or from a schema. A bad rule or option throws here. */
export function Dto<
  const Given extends Rules | Schema,
  Casts = unknown,
  Defaults = unknown,
  Computed = unknown,
  const Hidden extends NameOf<Given, Computed> = never,
  const Lazy extends NameOf<Given, Computed> = never,
  const MapOutput = unknown,
  Case extends WireCase | undefined = undefined,
>(
  rules: Given | RuleHints<Given>,
  options?: DtoOptions<Given, Casts, Defaults, Computed, Hidden, Lazy, MapOutput, Case>,
): DtoClassOf<Given, Casts, Defaults, Computed, Hidden, Lazy, MapOutput, Case>;
export function Dto(rules: Rules | Schema, options: object = {}): unknown {
  warnOfUnknownOptions(options, OPTION_NAMES);
  const metadata = new ClassMetadata(readCall(rules, options as Options));
  metadata.checkNames([...metadata.fields, ...metadata.computed.keys()], Base.prototype);

  class Declared extends Base {
    static readonly [METADATA] = metadata;
  }
  for (const [name, compute] of metadata.computed) {
    Object.defineProperty(Declared.prototype, name, {
      get(): unknown {
        return compute(this);
      },
    });
  }
  return Declared;
}
