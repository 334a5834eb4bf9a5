import en from '../../../lang/en.json';
import type { Check, Guard, Placeholders } from '../../definitions/check';
import type { Definition, FieldSetup } from '../../definitions/definition';
import { builtIn } from '../../definitions/definition';
import { checkOrder, readNumber } from '../../definitions/parameters';
import { hasType, sizingOf } from '../../definitions/setup';
import { isContainer } from '../../values/containers';
import { compareNumeric, comparerTo, isNumeric, type Numeric } from '../../values/decimal';
import { isFile } from '../../values/emptiness';
import { preview } from '../../values/preview';
import { measuredSize, writtenSize } from '../../values/readable-numbers';
import { type Sizing, sizeOf, toKilobytes } from '../../values/size';
import { showFileSize, showNumber } from '../shared/readable';
import { quotedLabel, relate } from '../shared/relations';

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

/** `:min` and its like are kilobytes in messages about files, so a limit with a unit is shown in those. */
const showLimit = (text: string): string => String(toKilobytes(text) ?? text.trim());

const showLater =
  (text: string): Placeholders[string] =>
  () =>
    showLimit(text);

/** The limit for a reader: a file's has the unit that was written. */
function showReadably(text: string): Placeholders[string] {
  return (words) =>
    words.variant === 'file' ? showFileSize(writtenSize(text, 'KB'), words) : showNumber(showLimit(text), words);
}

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

function range(
  field: FieldSetup,
  least: string | undefined,
  most: string | undefined,
  placeholders: Placeholders,
): Check {
  const min = least === undefined ? least : readLimit(least);
  const max = most === undefined ? most : readLimit(most);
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
    placeholders: { limit: showReadably((most ?? least) as string), ...placeholders },
  };
}

/** As in Laravel, a number as the parameter demands a numeric value. Files are compared as well. */
function againstNumber(text: string, inOrder: Order): Check {
  const limit = readLimit(text);
  return {
    test(value) {
      const size = isFile(value) ? sizeOf(value, undefined) : value;
      return isNumeric(size) && inOrder(compareNumeric(size, limit));
    },
    variant: (value) => (isFile(value) ? 'file' : 'numeric'),
    placeholders: { value: showLimit(text), limit: showReadably(text) },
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

function againstField(key: string, inOrder: Order, field: FieldSetup): Check {
  const other = field.site.reference(key);
  const sizing = sizingOf(field);
  const variant = variantOf(field);
  return {
    ...relate(
      other,
      (limit = null) => (Number.isFinite(limit) ? (limit as number) : comparingWith(limit, inOrder, sizing)),
      (value, limit) =>
        typeof limit === 'number' ? isNumeric(value) && inOrder(compareNumeric(value, limit)) : limit(value),
    ),
    // With no size to count, the message names the other field, and only the form for numbers has no unit.
    variant: (value, at) =>
      isNumeric(value) || sizeOf(other.read(at) ?? undefined, sizing) === undefined ? 'numeric' : variant(value),
    capture: (value, at) => sizeOf(other.read(at) ?? undefined, isNumeric(value) ? 'number' : sizing),
    placeholders: {
      other: (words) => words.label(other),
      value: (words) => (words.captured() === undefined ? words.label(other) : preview(words.captured())),
      limit(words) {
        const size = words.captured();
        if (size === undefined) return quotedLabel(words, other);
        return words.variant === 'file'
          ? showFileSize(measuredSize(Number(size)), words)
          : showNumber(preview(size), words);
      },
    },
  };
}

function comparison(inOrder: Order): Definition<['value'], undefined, undefined> {
  return {
    parameters: ['value'],
    compile: ([text], field) =>
      isNumeric(toKilobytes(text) ?? text) ? againstNumber(text, inOrder) : againstField(text, inOrder, field),
  };
}

/** At least that size: `min:18`. */
export const min = builtIn('min', en.min, {
  parameters: ['min'],
  compile: ([min], field) => range(field, min, undefined, { min: showLater(min) }),
});
/** At most that size: `max:2`. */
export const max = builtIn('max', en.max, {
  parameters: ['max'],
  compile: ([max], field) => range(field, undefined, max, { max: showLater(max) }),
});
/** Exactly that size: `size:2`. */
export const size = builtIn('size', en.size, {
  parameters: ['size'],
  compile: ([size], field) => range(field, size, size, { size: showLater(size) }),
});
/** A size in that range, ends included: `between:1,5`. */
export const between = builtIn(['between', 'in_range'], en.between, {
  parameters: ['min', 'max'],
  compile([min, max], field) {
    checkOrder(readLimit(min), readLimit(max));
    const limits = { lower_limit: showReadably(min), upper_limit: showReadably(max) };
    return range(field, min, max, { min: showLater(min), max: showLater(max), ...limits });
  },
});
/** Above a number, or larger than another field: `gt:0`. */
export const gt = builtIn(
  'gt',
  en.gt,
  comparison((order) => order > 0),
);
/** As `gt`, or equal: `gte:y`. */
export const gte = builtIn(
  'gte',
  en.gte,
  comparison((order) => order >= 0),
);
/** Below a number, or smaller than another field: `lt:y`. */
export const lt = builtIn(
  'lt',
  en.lt,
  comparison((order) => order < 0),
);
/** As `lt`, or equal: `lte:10`. */
export const lte = builtIn(
  'lte',
  en.lte,
  comparison((order) => order <= 0),
);
