import { brand } from './brand';

/** The base of every error that rulepipe throws. */
export class RulepipeError extends Error {
  override name = 'RulepipeError';
}

/** A rule name that is not registered. */
export class RuleNotFoundError extends RulepipeError {
  override name = 'RuleNotFoundError';
}

/** A rule whose parameters are missing or malformed, or that lacks the service it needs. */
export class RuleParameterError extends RulepipeError {
  override name = 'RuleParameterError';
}

/** A rule registered under a name that is taken. */
export class RuleOverrideError extends RulepipeError {
  override name = 'RuleOverrideError';
}

/** A synchronous call on rules or hooks that are async. */
export class AsyncRuleError extends RulepipeError {
  override name = 'AsyncRuleError';
}

/** A language file or a set of messages that cannot be read. */
export class LanguageError extends RulepipeError {
  override name = 'LanguageError';
}

/** Input or a rule set past one of the stated limits. */
export class LimitError extends RulepipeError {
  override name = 'LimitError';
}

/** For something that a small validator can do only if a part is listed with its rules. */
export function missingPart(name: string, problem = 'A part is missing.'): RulepipeError {
  return new RulepipeError(`${problem} Import { ${name} } from 'rulepipe/mini', and list it with the rules.`);
}

brand({
  RulepipeError,
  RuleNotFoundError,
  RuleParameterError,
  RuleOverrideError,
  AsyncRuleError,
  LanguageError,
  LimitError,
});
