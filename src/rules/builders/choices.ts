import type { Definition } from '../definition';
import { isIn, isNotIn, type Member, textOfMember } from '../families/choices';
import { type Builder, EXPAND } from '../input';
import { type Item, useRule } from '../rule-set';

type ChoiceName = 'in' | 'not_in' | 'enum';

/** `notIn` lists no members that a value could be, and so says nothing of its type. */
type Choice<Listed, Strict> = [Listed] extends [never] ? never : { oneOf: Listed; strict: Strict };

/** What `rule.in`, `rule.notIn` and `rule.enum` return. */
export class ChoiceBuilder<Listed = Member, Strict = boolean> implements Builder<Choice<Listed, Strict>> {
  declare readonly '~meaning'?: Choice<Listed, Strict>;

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

  [EXPAND](): Item[] {
    const { name, members, isStrict } = this;
    const excludes = name === 'not_in';
    const definition: Definition = {
      type: excludes ? undefined : 'choice',
      parameters: ['...values?'],
      create: (_, field) => (excludes ? isNotIn : isIn)(members, isStrict, field),
      jsonSchema: () => (excludes ? { not: { enum: members } } : { enum: members }),
    };
    return [useRule(name, definition, members.map(textOfMember))];
  }
}

/** A numeric enum also maps each number back to its name, and those names are not members. */
export function membersOfEnum(enumeration: Readonly<Record<string, string | number>>): Member[] {
  return Object.entries(enumeration)
    .filter(([key, value]) => typeof enumeration[value] !== 'number' || String(enumeration[value]) !== key)
    .map(([, value]) => value);
}
