import { anyOf } from './any-of';
import { notIn, oneOf, oneOfEnum } from './choices';
import { excludeIf, prohibitedIf, requiredIf, when } from './conditional';
import { exists, unique } from './database';
import { dimensions } from './dimensions';
import { lazy } from './lazy';
import { password } from './password';
import { union } from './union';
import { defaultTo, instanceOf } from './values';

// Each member is a constant. A function would be named by `typeof`, which a user's declarations cannot do.
/** Rules that a string cannot spell, or spells badly. */
export const rule = {
  /** One of the values. `parse` gives the value as it is listed. */
  in: oneOf,
  /** None of the values. */
  notIn,
  /** One of the values of a TypeScript enum, or of an object of constants. */
  enum: oneOfEnum,
  /** Fills an empty field. A function is called, and a plain container or a date is copied, each time. */
  default: defaultTo,
  /** An instance of the class, which is also the field's type. */
  instanceOf,
  /** Passes when any option does. An option is a field's rules, an object of rules or a `Schema`. */
  anyOf,
  /** The value's own `key` picks the option, and that option's errors are reported. */
  union,
  /** A nested schema that is found when it is first needed, so that a schema can hold itself. */
  lazy,
  /** `rules` where the condition holds, and else `otherwise`. */
  when,
  /** `required` where the condition holds: a boolean, or a function of the data and the row. */
  requiredIf,
  /** `prohibited` where the condition holds. */
  prohibitedIf,
  /** Drops the field, unchecked, where the condition holds. */
  excludeIf,
  /** A string of at least 8 characters, with further demands as methods. */
  password,
  /** No row of the table holds the value. The column is the field's name unless given. */
  unique,
  /** Some row of the table holds the value, or each member of a list. */
  exists,
  /** An image within the limits, such as `{ minWidth: 100, ratio: 3 / 2 }`. */
  dimensions,
};
