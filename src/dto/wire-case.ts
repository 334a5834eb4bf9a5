import type { RuleSetOptions } from '../definitions/options';
import { toSnakeCase } from '../values/text';

/** The case of a data object's keys outside the program. */
export type WireCase = 'snake' | 'kebab' | 'camel';

/** The options of each rule set that belongs to a class. */
export interface CasedOptions extends RuleSetOptions {
  readonly wireCase?: WireCase | undefined;
}

/** Those at either end of a name, as in `_id`, divide no words. */
const SEPARATORS = /(?<=[^_-])[_-]+([^_-])/gu;

const CONVERTERS: Record<WireCase, (name: string) => string> = {
  snake: (name) => toSnakeCase(name).replace(SEPARATORS, '_$1'),
  kebab: (name) => toSnakeCase(name).replace(SEPARATORS, '-$1'),
  camel: (name) => name.replace(SEPARATORS, (_, first: string) => first.toUpperCase()),
};

export const isWireCase = (value: unknown): value is WireCase => Object.hasOwn(CONVERTERS, value as string);

export function toWireCase(name: string, wireCase: WireCase | undefined): string {
  return wireCase ? CONVERTERS[wireCase](name) : name;
}

export const wireCaseIn = (options: CasedOptions | undefined): WireCase | undefined => options?.wireCase;
