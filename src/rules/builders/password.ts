import { RuleParameterError } from '../../errors';
import type { Definition } from '../definition';
import { opposite } from '../families/flow';
import { askAboutText } from '../families/services';
import { stringBinding } from '../families/text-bindings';
import { type Builder, EXPAND, RECIPE } from '../input';
import type { RuleReader } from '../reader';
import { type Item, useRule } from '../rule-set';
import { requireService } from '../setup';

function containing(...patterns: RegExp[]): Definition {
  return { create: () => stringBinding((text) => patterns.every((pattern) => pattern.test(text))) };
}

/** Named as Laravel's language files name them. */
const DEMANDS = {
  mixed: containing(/\p{Ll}/u, /\p{Lu}/u),
  letters: containing(/\p{L}/u),
  symbols: containing(/[\p{Z}\p{S}\p{P}]/u),
  numbers: containing(/\p{N}/u),
  uncompromised: {
    create(_, field) {
      const isCompromised = requireService(field, 'isCompromised', '(password) => boolean');
      return askAboutText((password, context) => opposite(isCompromised(password, context)));
    },
  } satisfies Definition as Definition,
};

type Policy = { min: number; max?: number } & Partial<Record<keyof typeof DEMANDS, true>>;

/** What `rule.password()` returns. Each method gives a new builder. */
export class PasswordBuilder implements Builder<'string'> {
  declare readonly '~meaning'?: 'string';

  /** @internal */
  constructor(private readonly policy: Policy) {}

  min(length: number): PasswordBuilder {
    return this.with({ min: length });
  }

  max(length: number): PasswordBuilder {
    return this.with({ max: length });
  }

  letters(): PasswordBuilder {
    return this.with({ letters: true });
  }

  mixedCase(): PasswordBuilder {
    return this.with({ mixed: true });
  }

  numbers(): PasswordBuilder {
    return this.with({ numbers: true });
  }

  symbols(): PasswordBuilder {
    return this.with({ symbols: true });
  }

  /** Asks the validator's `isCompromised` option, which makes the rule async. */
  uncompromised(): PasswordBuilder {
    return this.with({ uncompromised: true });
  }

  get [RECIPE](): unknown[] {
    return ['password', ...Object.entries(this.policy)];
  }

  [EXPAND](reader: RuleReader): Item[] {
    const { min, max } = this.policy;
    if (max !== undefined && max < min) {
      throw new RuleParameterError(`rule.password() has max(${max}) below min(${min}). Raise one or lower the other.`);
    }
    const demands = Object.entries(DEMANDS).filter(([name]) => name in this.policy);
    return [
      ...reader.readField(`string|min:${min}|${max === undefined ? '' : `max:${max}`}`),
      ...demands.map(([name, definition]) => useRule(`password.${name}`, definition)),
    ];
  }

  private with(change: Partial<Policy>): PasswordBuilder {
    return new PasswordBuilder({ ...this.policy, ...change });
  }
}
