import en from '../../lang/en.json';
import type { DeclaredRule } from '../compiler/rule-set';
import type { Definition } from '../definitions/definition';
import { parsedRule } from '../definitions/definition';
import { RuleParameterError } from '../errors';
import type { Builder } from '../reader/input';
import { EXPAND, RECIPE } from '../reader/input';
import type { Member } from '../rules/shared/choices';
import { isIn, isNotIn, textOfMember } from '../rules/shared/choices';
import { isRecord } from '../values/containers';

type ChoiceName = 'in' | 'not_in' | 'enum';

/** `notIn` lists no members that a value could be, and so says nothing of its type. */
type Choice<Listed, Strict> = [Listed] extends [never] ? never : { oneOf: Listed; strict: Strict };

/** The values that are surely in a list: not those that a variable, or a list of unknown length, only may hold. */
export type Certain<Given, All = Given> = Given extends readonly [infer First, ...infer Rest]
  ? Certain<First> | Certain<Rest>
  : Given extends readonly unknown[]
    ? never
    : [All] extends [Given]
      ? Given
      : never;

/** What `rule.in`, `rule.notIn` and `rule.enum` return. */
export class ChoiceBuilder<Listed = Member, Strict = boolean> implements Builder<Choice<Listed, Strict>> {
  /** For the compiler alone. */
  declare readonly '~meaning'?: Choice<Listed, Strict>;

  private signature: string | undefined;

  /** @internal */
  constructor(
    private readonly name: ChoiceName,
    private readonly members: readonly Member[],
    private readonly isStrict = false,
  ) {}

  /** Compares with `===`, so that `'1'` is not `1`. */
  strict(): ChoiceBuilder<Listed, true> {
    return new ChoiceBuilder(this.name, this.members, true);
  }

  /** Keeps only these of the values. */
  only<const Kept extends Listed>(...values: (Kept | readonly Kept[])[]): ChoiceBuilder<Kept, Strict> {
    return this.filtered(values, true) as never;
  }

  /** Leaves out these of the values. */
  except<const Dropped extends readonly (Listed | readonly Listed[])[]>(
    ...values: Dropped
  ): ChoiceBuilder<Exclude<Listed, Certain<Dropped>>, Strict> {
    return this.filtered(values, false) as never;
  }

  private filtered(values: readonly unknown[], keeps: boolean): ChoiceBuilder {
    const named = new Set(values.flat());
    return new ChoiceBuilder(
      this.name,
      this.members.filter((member) => named.has(member) === keeps),
      this.isStrict,
    );
  }

  /** One text, since a long list would otherwise fill the cache. */
  get [RECIPE](): unknown[] {
    this.signature ??= JSON.stringify(this.members);
    return [this.name, this.isStrict, this.signature];
  }

  [EXPAND](): DeclaredRule[] {
    const { name, members, isStrict } = this;
    const excludes = name === 'not_in';
    const definition: Definition = {
      type: excludes ? undefined : 'choice',
      parameters: ['...values?'],
      english: name === 'enum' ? en.enum : excludes ? en.not_in : en.in,
      compile: (_, field) => (excludes ? isNotIn : isIn)(members, isStrict, field),
      jsonSchema: () => (excludes ? { not: { enum: members } } : { enum: members }),
    };
    return [parsedRule(name, definition, members.map(textOfMember))];
  }
}

function isMember(value: unknown): value is Member {
  return value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
}

/** A copy of the values, which are checked here since a string would otherwise pass for a list of its letters. */
function readMembers(name: string, values: Iterable<unknown>): Member[] {
  const members = typeof values === 'object' && values?.[Symbol.iterator] ? [...values] : undefined;
  if (members?.every(isMember)) return members;
  throw new RuleParameterError(`rule.${name}() takes a list of texts, numbers, booleans or null.`);
}

/** A numeric enum also maps each number back to its name, and those names are not members. */
export function membersOfEnum(enumeration: Readonly<Record<string, string | number>>): Member[] {
  if (!isRecord(enumeration)) throw new RuleParameterError('rule.enum() takes an enum, or an object of constants.');
  const isName = (key: string, value: string | number): boolean =>
    typeof enumeration[value] === 'number' && String(enumeration[value]) === key;
  const entries = Object.entries(enumeration).filter(([key, value]) => !isName(key, value));
  return readMembers(
    'enum',
    entries.map(([, value]) => value),
  );
}

/** One of the values. `parse` gives the value as it is listed. */
export const oneOf = <const Listed extends Member>(values: readonly Listed[]): ChoiceBuilder<Listed, false> =>
  new ChoiceBuilder('in', readMembers('in', values));

/** None of the values. */
export const notIn = (values: readonly Member[]): ChoiceBuilder<never, false> =>
  new ChoiceBuilder('not_in', readMembers('notIn', values));

/** One of the values of a TypeScript enum, or of an object of constants. */
export const oneOfEnum = <const Enum extends Readonly<Record<string, string | number>>>(
  enumeration: Enum,
): ChoiceBuilder<Enum[keyof Enum & string], false> => new ChoiceBuilder('enum', membersOfEnum(enumeration));
