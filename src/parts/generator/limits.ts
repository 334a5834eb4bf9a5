import type { FastPath } from '../../engine/fast-path';
import { isWithinLimits, lengthSureToHave } from '../../engine/fast-path';
import { isRecord } from '../../values/containers';
import { readNumeral } from '../../values/decimal';
import { isBlankText, isFilled } from '../../values/emptiness';
import { countCodePoints } from '../../values/text';
import type { Code, Source } from './source';

type Conditions = (Code | false | undefined)[];

/** Up to this many choices, comparing each is faster than a set. */
export const INLINE_CHOICES = 8;

/** Where no test for an integer does it, the bounds keep out `NaN` and the infinities. */
function numberLimits({ min, max, integer }: FastPath, number: Code, { code }: Source): Conditions {
  return [
    integer && code`((${number} | 0) === ${number} || Number.isSafeInteger(${number}))`,
    (!integer || min > -Number.MAX_VALUE) && code`${number} >= ${min}`,
    (!integer || max < Number.MAX_VALUE) && code`${number} <= ${max}`,
  ];
}

function textLimits(path: FastPath, text: Code, source: Source): Conditions {
  const { code } = source;
  const { min, max, filled, oneOf, pattern } = path;
  if (oneOf && oneOf.size <= INLINE_CHOICES) {
    // Which choices keep to the other limits is known now.
    const choices = [...oneOf].filter((choice) => isWithinLimits(path, choice));
    return [code`(${source.join([code`false`, ...choices.map((choice) => code`${text} === ${choice}`)], code` || `)})`];
  }
  return [
    code`typeof ${text} === 'string'`,
    max < Number.MAX_VALUE && code`${text}.length <= ${max}`,
    min > 0 && code`(${text}.length >= ${lengthSureToHave(min)} || ${countCodePoints}(${text}) >= ${min})`,
    filled && code`${text}.length > 0 && (${text}.charCodeAt(0) > 32 || !${isBlankText}(${text}))`,
    oneOf && code`${oneOf}.has(${text})`,
    pattern && code`${pattern}.test(${text})`,
  ];
}

/** `isWithinLimits`, as conditions to be joined by `&&`. A numeral's number is left in the variable `number`. */
export function writeLimits(path: FastPath, value: Code, source: Source): Conditions {
  const { code } = source;
  switch (path.kind) {
    case 'string':
      return textLimits(path, value, source);
    case 'number':
      return [code`typeof ${value} === 'number'`, ...numberLimits(path, value, source)];
    case 'numeral':
      return [
        code`typeof ${value} === 'string' && (number = ${readNumeral}(${value}), true)`,
        ...numberLimits(path, code`number`, source),
      ];
    case 'boolean':
      return [code`typeof ${value} === 'boolean'`];
    case 'list':
      return [
        code`Array.isArray(${value})`,
        ...numberLimits({ ...path, integer: false }, code`${value}.length`, source),
      ];
    case 'record':
      // The optimiser folds this into the check of the object's shape, which it cannot do with `typeof`.
      return [
        code`${value} !== undefined && ${value} !== null && (${value}.constructor === Object || ${isRecord}(${value}))`,
        path.filled && code`${isFilled}(${value})`,
      ];
  }
}
