export type { BaseValidator } from '../api/base-validator';
export {
  AsyncRuleError,
  LanguageError,
  LimitError,
  RuleNotFoundError,
  RuleOverrideError,
  RuleParameterError,
  RulepipeError,
} from '../errors';
export { ErrorBag } from '../messages/error-bag';
export { ValidationError } from '../messages/validation-error';
export { defineRule } from '../rules/custom';
export { Rule } from '../rules/rule';
export type { Infer, InferInput, InferSent } from '../types/infer';
export type { CustomRules } from '../types/names';
export { createValidator } from './create-validator';
export {
  asyncRules,
  forms,
  nestedSchemas,
  type Part,
  schemaTools,
  tidying,
  unknownKeys,
  validationTools,
} from './parts';
