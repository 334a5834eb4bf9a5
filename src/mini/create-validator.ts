import { BaseValidator } from '../api/base-validator';
import type { ValidatorOptions } from '../api/options';
import type { RuleDefinition } from '../definitions/definition';
import { definitionOf } from '../definitions/definition';
import { RuleParameterError } from '../errors';
import { BaseErrorBag } from '../messages/base-error-bag';
import type { ErrorBag } from '../messages/error-bag';
import { ErrorList } from '../messages/error-list';
import { indexBuiltIns } from '../reader/registry';
import type { CustomRule } from '../rules/custom';
import type { Rule } from '../rules/rule';
import { toSnakeCase } from '../values/text';
import type { ListedParts, Part } from './parts';
import { PARTS } from './parts';
import { SmallSchema, SmallValidation } from './small-classes';

/** The name of a listed rule. Where that is just a `string`, the compiler takes any name in the rules. */
type NameOf<Listed> = Listed extends Part
  ? never
  : '~custom' extends keyof Listed
    ? Listed extends CustomRule<unknown, unknown, infer Name>
      ? Name
      : never
    : Listed extends RuleDefinition<unknown, unknown, infer Name> | { name: infer Name }
      ? Name
      : string;

const adviceOn = (name: string): string =>
  `If it is built in, import "${toSnakeCase(name)}" from 'rulepipe/rules' and list it in createValidator().`;

/** A validator that has only the listed rules and parts, so that a bundle holds no others. */
export function createValidator<Listed extends RuleDefinition | Rule | Part>(
  listed: readonly Listed[],
  options: ValidatorOptions = {},
): BaseValidator<NameOf<Listed>> {
  const rules: RuleDefinition[] = [];
  const parts: ListedParts = {};
  const own: [string, Rule | RuleDefinition][] = [];
  for (const member of listed) {
    const { name, isBuiltIn } = definitionOf(member) ?? {};
    if (name && isBuiltIn) rules.push(member as RuleDefinition);
    else if (name) own.push([name, member as Rule]);
    else if ((member as Part | undefined)?.[PARTS]) Object.assign(parts, (member as Part)[PARTS]);
    else
      throw new RuleParameterError(
        "createValidator() takes exports of 'rulepipe/rules', parts and custom rules that have a name.",
      );
  }
  const validator = new BaseValidator<NameOf<Listed>>(options, {
    builtIns: indexBuiltIns(rules),
    adviceOn,
    parts,
    ErrorList,
    ErrorBag: BaseErrorBag as unknown as typeof ErrorBag,
    Schema: parts.Schema ?? SmallSchema,
    Validation: parts.Validation ?? SmallValidation,
  });
  for (const [name, rule] of own) validator.addValidator(name, rule);
  return validator;
}
