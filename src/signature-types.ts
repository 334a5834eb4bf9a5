// The types that public signatures are written with. Few programs name them, but a program's declaration files must.
export type { Certain } from './builders/choices';
export type { DimensionLimits } from './builders/dimensions';
export type { RuleParameters } from './definitions/definition';
export type { UnknownKeys } from './definitions/options';
export type { StoredValue } from './definitions/presence-verifier';
export type { Replacer } from './messages/wording';
export type { DataKey, ValueAt } from './paths/data-key';
export type { ValueByType } from './rules/custom';
export type { Member } from './rules/shared/choices';
export type { CheckedRules, RulesFor } from './types/checked';
export type { ExtendedRules, FieldKey, OmittedRules, PartialRules, PickedRules } from './types/derive';
export type { FormValues } from './types/form-values';
export type { RuleHints } from './types/hints';
export type { SentTo } from './types/infer';
export type { AliasesFor, MessagesFor, SchemaOptionsFor, TextsFor } from './types/message-keys';
export type { RuleName } from './types/names';
export type { UncheckedPart, ValidPart } from './types/partial-data';
