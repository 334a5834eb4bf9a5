export type { ParseResult } from './api/base-schema';
export type { FieldDescription } from './api/describe';
export type { ValidatorOptions } from './api/options';
export { Schema } from './api/schema';
export { Validation } from './api/validation';
export { Validator } from './api/validator';
export type { ChoiceBuilder } from './builders/choices';
export type { DataTest } from './builders/conditional';
export type { DatabaseBuilder } from './builders/database';
export type { PasswordBuilder } from './builders/password';
export { rule } from './builders/rule';
export type { CallOptions, RuleContext } from './definitions/context';
export type { RuleDefinition } from './definitions/definition';
export type { DnsResolver } from './definitions/environment';
export type { Messages, RuleSetOptions as SchemaOptions } from './definitions/options';
export type {
  PresenceCondition,
  PresenceQuery,
  PresenceValue,
  PresenceVerifier,
} from './definitions/presence-verifier';
export {
  AsyncRuleError,
  LanguageError,
  LimitError,
  RuleNotFoundError,
  RuleOverrideError,
  RuleParameterError,
  RulepipeError,
} from './errors';
export type { MessageFormat, NestedMessages } from './messages/base-error-bag';
export { ErrorBag } from './messages/error-bag';
export type { Issue } from './messages/error-list';
export type { LanguageFile } from './messages/language';
export { ValidationError } from './messages/validation-error';
export type { Builder, Expandable, FieldRules, Rules } from './reader/input';
export {
  type CustomRule,
  defineRule,
  type RuleBatchCheck,
  type RuleCheck,
  type RuleOptions,
  type RuleResult,
  type RuleType,
} from './rules/custom';
export { Rule } from './rules/rule';
export type * from './signature-types';
export { defineRules } from './types/define-rules';
export type { Infer, InferInput, InferSent } from './types/infer';
export type { CustomRules } from './types/names';
