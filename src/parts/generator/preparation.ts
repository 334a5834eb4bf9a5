// Preparing all the data ahead costs a copy of it. Where preparing is simple, generated code does it to each value as
// it reads that, and the copy is made only if a rule asks for another part of the data.

import type { Field, Preparer } from '../../engine/field';
import { childrenOf, sidesOf } from '../../engine/field';
import { trimText } from '../../values/text';
import type { Tidying } from '../../values/tidy';
import { isPasswordKey, tidy } from '../../values/tidy';
import { INLINE_CHOICES } from './limits';
import type { Code, Source } from './source';

const isSameTidying = (a: Tidying, b: Tidying | undefined): boolean =>
  a.trimStrings === b?.trimStrings && a.emptyToNull === b.emptyToNull;

/** The tidying of all the data. That of a later level is only one option's. */
export const tidyingAt = (root: Field): Tidying | undefined =>
  root.preparers.find(({ tidying, level }) => tidying && level === 0)?.tidying;

/** A field's later conditionals are found in the sides of its first. */
function hasCondition(field: Field | undefined): boolean {
  return field?.branch !== undefined && (!field.branch.tag || sidesOf(field).some(hasCondition));
}

/** Whether all that is prepared here is tidying as at the root, and pure rules on fields with no children. */
export function canPrepareInLine(field: Field, tidying: Tidying | undefined): boolean {
  const { branch, preparers, children, summary } = field;
  const isSimple = (preparer: Preparer): boolean =>
    preparer.tidying
      ? isSameTidying(preparer.tidying, tidying)
      : preparer.level === 0 && !children && !branch && preparer.rule?.check.isPure === true;
  // A condition that the preparing asks would be asked twice.
  const asksCondition = branch && summary.lastLevel > branch.rule.level && hasCondition(field);
  return (
    !field.preparedAs &&
    !asksCondition &&
    preparers.every(isSimple) &&
    childrenOf(field).every((child) => canPrepareInLine(child, tidying))
  );
}

/** Statements that prepare the variable `value`, which holds the member `key`. `field` has its rules, if it has any. */
export function writePreparation(
  value: Code,
  key: string,
  field: Field | undefined,
  tidying: Tidying | undefined,
  source: Source,
): Code {
  const { code } = source;
  const ofText = [
    tidying?.trimStrings && !isPasswordKey(key) && code`${value} = ${trimText}(${value});`,
    tidying?.emptyToNull && code`if (${value}.length === 0) ${value} = null;`,
  ];
  // Comparing with a few choices is quicker than looking at the ends of the text.
  const choices = [...(field?.fastPaths[0]?.oneOf ?? [])].filter(
    (choice) => tidying && tidy(choice, tidying) === choice,
  );
  const mayChange = choices.length > INLINE_CHOICES ? [] : choices.map((choice) => code`${value} !== ${choice}`);
  const own =
    field?.preparers.flatMap(({ rule }) => (rule ? code`${value} = ${rule.check.prepare}(${value});` : [])) ?? [];
  return source.join([
    tidying &&
      code`if (typeof ${value} === 'string') { if (${source.join([code`true`, ...mayChange], code` && `)}) { ${source.join(ofText)} } }
      else if (typeof ${value} === 'object' ? ${value} !== null : ${value} !== ${value}) ${value} = ${tidy}(${value}, ${tidying});`,
    own.length > 0 && code`if (${!field?.sometimes} || ${value} !== undefined) { ${source.join(own)} }`,
  ]);
}
