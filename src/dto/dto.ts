// biome-ignore-all lint/complexity/noThisInStatic: `this` is the subclass, whose instances the methods make.

import type { ParseResult } from '../api/schema';
import { unwrap } from '../api/schema';
import type { Rules } from '../compiler/input';
import { EXPAND } from '../compiler/input';
import type { DeclaredRule } from '../compiler/rule-set';
import { RulepipeError } from '../errors';
import type { CallOptions } from '../rules/context';
import type { InferInput } from '../types/infer';
import type { Keyed } from '../values/containers';
import { parseArgs, reshapeArgs } from './args';
import { BLUEPRINT, Blueprint, type Options } from './blueprint';
import { commit, draftFor } from './fill';
import { readInput, safeParse, safeParseAsync } from './input';
import { reshaping } from './intake';
import { output } from './output';
import { schemasOf } from './schemas';
import { isState, STATE, type State } from './state';
import type { DataObject, DtoClass, DtoOptions, FieldsOf, NameOf } from './types';

class Base implements DataObject {
  declare readonly [STATE]: State;

  constructor(state: unknown) {
    if (!isState(state)) {
      const fix = `Call ${new.target.name}.from(data). A subclass's constructor must hand its argument to super().`;
      throw new RulepipeError(`A data object is not made with "new". ${fix}`);
    }
    Object.defineProperty(this, STATE, { value: state });
    Object.assign(this, state.made);
  }

  static from(data: unknown, options?: CallOptions): unknown {
    const { blueprint, one } = schemasOf(this);
    return unwrap(safeParse(one, readInput(data, blueprint, options), options));
  }

  static async fromAsync(data: unknown, options?: CallOptions): Promise<unknown> {
    return unwrap(await this.safeFromAsync(data, options));
  }

  static safeFrom(data: unknown, options?: CallOptions): ParseResult<unknown> {
    const { blueprint, one } = schemasOf(this);
    return safeParse(one, readInput(data, blueprint, options), options);
  }

  static async safeFromAsync(data: unknown, options?: CallOptions): Promise<ParseResult<unknown>> {
    const { blueprint, one } = schemasOf(this);
    return safeParseAsync(one, readInput(data, blueprint, options), options);
  }

  static collect(list: unknown, options?: CallOptions): unknown {
    const { blueprint, many } = schemasOf(this);
    return unwrap(safeParse(many, readInput(list, blueprint, options), options));
  }

  static async collectAsync(list: unknown, options?: CallOptions): Promise<unknown> {
    const { blueprint, many } = schemasOf(this);
    return unwrap(await safeParseAsync(many, readInput(list, blueprint, options), options));
  }

  static fromArgs(argv: readonly string[], options?: CallOptions): unknown {
    const { one } = schemasOf(this);
    return one.parse(parseArgs(argv, one.plan.root), reshaping(reshapeArgs, options));
  }

  static unchecked(data: unknown): unknown {
    const { blueprint, trusting } = schemasOf(this);
    return unwrap(safeParse(trusting, readInput(data, blueprint)));
  }

  static [EXPAND](): DeclaredRule[] {
    return [{ kind: 'nested', ruleSet: schemasOf(this).ruleSet }];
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
    const { input, changes } = draftFor(this, partial, options);
    commit(this, unwrap(safeParse(schemasOf(this.constructor).one, input, options)), changes);
    return this;
  }

  async fillAsync(partial: unknown, options?: CallOptions): Promise<this> {
    const { input, changes } = draftFor(this, partial, options);
    commit(this, unwrap(await safeParseAsync(schemasOf(this.constructor).one, input, options)), changes);
    return this;
  }
}

/** A base class whose instances hold validated data. A bad rule or option throws here. */
export function Dto<const Given extends Rules, Casts = unknown, Defaults = unknown, Computed = unknown>(
  rules: Given,
  options?: DtoOptions<Given, Casts, Defaults, Computed>,
): DtoClass<FieldsOf<Given, Casts, Defaults, Computed>, InferInput<Given>, NameOf<Given, Computed>>;
export function Dto(rules: Rules, options: object = {}): unknown {
  const blueprint = new Blueprint(rules, options as Options);
  blueprint.checkNames([...blueprint.fields, ...blueprint.computed.keys()], Base.prototype);

  class Declared extends Base {
    static readonly [BLUEPRINT] = blueprint;
  }
  for (const [name, compute] of blueprint.computed) {
    Object.defineProperty(Declared.prototype, name, {
      get(): unknown {
        return compute(this);
      },
    });
  }
  return Declared;
}
