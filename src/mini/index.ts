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
export type { Infer, InferInput } from '../types/infer';
export { asyncRules, createValidator } from './create-validator';
