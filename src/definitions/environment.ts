import type { RuleContext } from './context';
import type { PresenceVerifier } from './presence-verifier';

export type DnsRecordType = 'A' | 'AAAA' | 'MX';

/** Whether a host has a record of any of the types. It rejects when it cannot tell. */
export type DnsResolver = (
  host: string,
  types: readonly DnsRecordType[],
  options: { signal: AbortSignal | undefined },
) => boolean | PromiseLike<boolean>;

export type PasswordService = (password: string, context: RuleContext) => boolean | PromiseLike<boolean>;

/** What some rules ask. A rule whose service is missing throws when it is read. */
export interface Services {
  /** For `unique` and `exists`. */
  presence?: PresenceVerifier | undefined;
  /** For `active_url` and `email:dns`. */
  dns?: DnsResolver | undefined;
  /** For `current_password`: whether this is the user's password. */
  verifyPassword?: PasswordService | undefined;
  /** For `rule.password().uncompromised()`: whether the password is known to have leaked. */
  isCompromised?: PasswordService | undefined;
}

export interface Environment extends Readonly<Services> {
  readonly timezone: string;
  readonly now: () => Date;
  readonly missingServices?: 'throw' | 'skip' | undefined;
  /** Whether the validator has the part that runs async rules. */
  readonly canAwait: boolean;
}
