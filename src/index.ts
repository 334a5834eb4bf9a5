export type { FieldDescription } from './api/describe';
export type { ValidatorOptions } from './api/options';
export { type ParseResult, Schema } from './api/schema';
export { Validation } from './api/validation';
export { Validator } from './api/validator';
export type { ChoiceBuilder } from './builders/choices';
export type { DataTest } from './builders/conditional';
export type { DatabaseBuilder } from './builders/database';
export type { PasswordBuilder } from './builders/password';
export { rule } from './builders/rule';
export type { Builder, Expandable, FieldRules, Rules } from './compiler/input';
export {
  AsyncRuleError,
  LanguageError,
  LimitError,
  RuleNotFoundError,
  RuleOverrideError,
  RuleParameterError,
  RulepipeError,
} from './errors';
export { ErrorBag, type MessageFormat, type NestedMessages } from './messages/error-bag';
export type { Issue } from './messages/error-list';
export type { LanguageFile } from './messages/language';
export { ValidationError } from './messages/validation-error';
export type { CallOptions, RuleContext } from './rules/context';
export {
  type CustomRule,
  defineRule,
  type RuleBatchCheck,
  type RuleCheck,
  type RuleOptions,
  type RuleResult,
  type RuleType,
} from './rules/custom';
export type { RuleDefinition } from './rules/definition';
export type { DnsResolver } from './rules/environment';
export type { Messages, RuleSetOptions as SchemaOptions } from './rules/options';
export type { PresenceCondition, PresenceQuery, PresenceValue, PresenceVerifier } from './rules/presence-verifier';
export { Rule } from './rules/rule';
export type * from './signature-types';
export { defineRules } from './types/define-rules';
export type { Infer, InferInput, InferSent } from './types/infer';
export type { CustomRules } from './types/names';
