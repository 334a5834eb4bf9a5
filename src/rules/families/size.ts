import { isContainer } from '../../values/containers';
import { compareNumeric, comparerTo, isNumeric, type Numeric } from '../../values/decimal';
import { isFile } from '../../values/emptiness';
import { preview } from '../../values/preview';
import { type Sizing, sizeOf, toKilobytes } from '../../values/size';
import type { Binding, Guard } from '../binding';
import { defineRule, type RuleDefinition } from '../definition';
import { checkOrder, readNumber } from '../parameters';
import { type FieldSetup, hasType, sizingOf } from '../setup';

type Order = (comparison: number) => boolean;

function variantOf(field: FieldSetup): (value: unknown) => string {
  const sizing = sizingOf(field);
  const declared = hasType(field.rules, 'file') ? 'file' : hasType(field.rules, 'list', 'array', 'object') && 'array';
  return (value) => {
    if (sizing === 'number' || (typeof value === 'number' && !sizing)) return 'numeric';
    if (isFile(value)) return 'file';
    return isContainer(value) ? 'array' : declared || 'string';
  };
}

const readLimit = (text: string): Numeric => toKilobytes(text) ?? readNumber(text);

/** Language files speak of kilobytes, so a limit with a unit is shown in those. */
const showLimit = (text: string): string => String(toKilobytes(text) ?? text.trim());

function guardRange(min: Numeric | undefined, max: Numeric | undefined, sizing: Sizing): Guard {
  if (typeof min === 'string' || typeof max === 'string') return {};
  const limits = { min, max };
  return {
    list: limits,
    string: sizing === 'number' ? undefined : limits,
    numeral: sizing === 'number' ? limits : undefined,
    number: sizing === 'text' ? undefined : limits,
  };
}

function range(field: FieldSetup, texts: { min?: string; max?: string; size?: string }): Binding {
  const { size: exact, min: least = exact, max: most = exact } = texts;
  const min = least === undefined ? least : readLimit(least);
  const max = most === undefined ? most : readLimit(most);
  if (min !== undefined && max !== undefined) checkOrder(min, max);
  const sizing = sizingOf(field);
  return {
    test(value) {
      const size = sizeOf(value, sizing);
      if (size === undefined) return false;
      return (
        (min === undefined || compareNumeric(size, min) >= 0) && (max === undefined || compareNumeric(size, max) <= 0)
      );
    },
    guard: guardRange(min, max, sizing),
    variant: variantOf(field),
    get placeholders() {
      return Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, showLimit(text)]));
    },
  };
}

/** As in Laravel, a number as the parameter demands a numeric value. Files are compared as well. */
function againstNumber(text: string, inOrder: Order): Binding {
  const limit = readLimit(text);
  return {
    test(value) {
      const size = isFile(value) ? sizeOf(value, undefined) : value;
      return isNumeric(size) && inOrder(compareNumeric(size, limit));
    },
    variant: (value) => (isFile(value) ? 'file' : 'numeric'),
    placeholders: { value: showLimit(text) },
  };
}

function kindOf(value: unknown): string {
  if (value === null) return 'null';
  return isContainer(value) ? 'container' : typeof value;
}

/** Two numeric values are compared by value; any other two must be of one kind, and are compared by size. */
function comparingWith(limit: unknown, inOrder: Order, sizing: Sizing): (value: unknown) => boolean {
  const [byValue, bySize] = [sizeOf(limit, 'number'), sizeOf(limit, sizing)];
  if (byValue === undefined || bySize === undefined) return () => false;
  const [compareValue, compareSize, isLimitNumeric] = [comparerTo(byValue), comparerTo(bySize), isNumeric(limit)];
  return (value) => {
    const isSameKind = kindOf(value) === kindOf(limit);
    if (isNumeric(value)) return (isLimitNumeric || isSameKind) && inOrder(compareValue(value));
    const size = isSameKind ? sizeOf(value, sizing) : undefined;
    return size !== undefined && inOrder(compareSize(size));
  };
}

function againstField(key: string, inOrder: Order, field: FieldSetup): Binding {
  const other = field.site.reference(key);
  const sizing = sizingOf(field);
  const variant = variantOf(field);
  return {
    ...other.relate(
      (limit = null) => (Number.isFinite(limit) ? (limit as number) : comparingWith(limit, inOrder, sizing)),
      (value, limit) =>
        typeof limit === 'number' ? isNumeric(value) && inOrder(compareNumeric(value, limit)) : limit(value),
    ),
    variant: (value) => (isNumeric(value) ? 'numeric' : variant(value)),
    placeholders: {
      other: (words) => words.label(other),
      value(words) {
        const size = sizeOf(words.read(other) ?? undefined, isNumeric(words.input()) ? 'number' : sizing);
        return size === undefined ? words.label(other) : preview(size);
      },
    },
  };
}

function comparison(inOrder: Order): RuleDefinition<undefined, undefined> {
  return defineRule({
    parameters: ['value'],
    create: ([text], field) =>
      isNumeric(toKilobytes(text) ?? text) ? againstNumber(text, inOrder) : againstField(text, inOrder, field),
  });
}

export const sizeRules = {
  min: defineRule({ parameters: ['min'], create: ([min], field) => range(field, { min }) }),
  max: defineRule({ parameters: ['max'], create: ([max], field) => range(field, { max }) }),
  size: defineRule({ parameters: ['size'], create: ([size], field) => range(field, { size }) }),
  between: defineRule({ parameters: ['min', 'max'], create: ([min, max], field) => range(field, { min, max }) }),
  gt: comparison((order) => order > 0),
  gte: comparison((order) => order >= 0),
  lt: comparison((order) => order < 0),
  lte: comparison((order) => order <= 0),
};
