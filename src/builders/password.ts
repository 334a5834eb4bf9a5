import en from '../../lang/en.json';
import type { DeclaredRule } from '../compiler/rule-set';
import type { Definition } from '../definitions/definition';
import { parsedRule } from '../definitions/definition';
import { findService } from '../definitions/setup';
import { RuleParameterError } from '../errors';
import type { Builder, Reader } from '../reader/input';
import { EXPAND, RECIPE } from '../reader/input';
import { opposite } from '../rules/shared/opposite';
import { askAboutText } from '../rules/shared/services';
import { stringCheck } from '../rules/shared/text';
import { type Tester, unicodePattern } from '../values/unicode-pattern';

function containing(...patterns: Tester[]): Definition {
  return { compile: () => stringCheck((text) => patterns.every((pattern) => pattern.test(text))) };
}

/** Named as Laravel's language files name them. */
const DEMANDS = {
  mixed: containing(unicodePattern('\\p{Ll}'), unicodePattern('\\p{Lu}')),
  letters: containing(unicodePattern('\\p{L}')),
  symbols: containing(unicodePattern('[\\p{Z}\\p{S}\\p{P}]')),
  numbers: containing(unicodePattern('\\p{N}')),
  uncompromised: {
    compile(_, field) {
      const isCompromised = findService(field, 'isCompromised', '(password) => boolean');
      return askAboutText(isCompromised && ((password, context) => opposite(isCompromised(password, context))));
    },
  } satisfies Definition as Definition,
};

type Policy = { min: number; max?: number } & Partial<Record<keyof typeof DEMANDS, true>>;

/** What `rule.password()` returns. Each method gives a new builder. */
export class PasswordBuilder implements Builder<'string'> {
  /** For the compiler alone. */
  declare readonly '~meaning'?: 'string';

  /** @internal */
  constructor(private readonly policy: Policy) {}

  /** At least this many characters, in place of 8. */
  min(length: number): PasswordBuilder {
    return this.with({ min: length });
  }

  /** At most this many characters. */
  max(length: number): PasswordBuilder {
    return this.with({ max: length });
  }

  /** At least one letter, of any script. */
  letters(): PasswordBuilder {
    return this.with({ letters: true });
  }

  /** At least one capital and one small letter. */
  mixedCase(): PasswordBuilder {
    return this.with({ mixed: true });
  }

  /** At least one digit. */
  numbers(): PasswordBuilder {
    return this.with({ numbers: true });
  }

  /** At least one symbol, punctuation mark or space. */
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

  [EXPAND](reader: Reader): DeclaredRule[] {
    const { min, max } = this.policy;
    if (max !== undefined && max < min) {
      throw new RuleParameterError(`rule.password() has max(${max}) below min(${min}). Raise one or lower the other.`);
    }
    const demands = Object.entries(DEMANDS).filter(([name]) => name in this.policy);
    return [
      ...reader.readField(`string|min:${min}|${max === undefined ? '' : `max:${max}`}`),
      ...demands.map(([name, definition]) =>
        parsedRule(`password.${name}`, { ...definition, english: en.password[name as keyof typeof DEMANDS] }),
      ),
    ];
  }

  private with(change: Partial<Policy>): PasswordBuilder {
    return new PasswordBuilder({ ...this.policy, ...change });
  }
}

/** A string of at least 8 characters, with further demands as methods. */
export const password = (): PasswordBuilder => new PasswordBuilder({ min: 8 });
