export {
  AsyncRuleError,
  LanguageError,
  LimitError,
  RuleNotFoundError,
  RuleOverrideError,
  RuleParameterError,
  RulepipeError,
} from './errors';
export type { Issue } from './messages/entry';
export { ErrorBag, type MessageFormat } from './messages/error-bag';
export type { LanguageFile } from './messages/language';
export { ValidationError } from './messages/validation-error';
export type { ValidatorOptions } from './options';
export { rule } from './rules/builders';
export type { ChoiceBuilder } from './rules/builders/choices';
export type { DataTest } from './rules/builders/conditional';
export type { DatabaseBuilder } from './rules/builders/database';
export type { PasswordBuilder } from './rules/builders/password';
export type { CallOptions, RuleContext } from './rules/context';
export {
  defineCustomRule as defineRule,
  type RuleCheck,
  type RuleDefinition,
  type RuleResult,
} from './rules/definition';
export type { DnsResolver } from './rules/environment';
export type { Builder, Expandable, FieldRules, Rules } from './rules/input';
export type { PresenceVerifier } from './rules/presence-verifier';
export { Rule } from './rules/rule';
export type { Messages, RuleSetOptions as SchemaOptions } from './rules/rule-set';
export { type ParseResult, Schema } from './schema';
export { defineRules } from './types/define-rules';
export type { Infer, InferInput } from './types/infer';
export type { CustomRules } from './types/names';
export { Validation } from './validation';
export { Validator } from './validator';
