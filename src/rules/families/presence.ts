import en from '../../../lang/en.json';
import type { Guard } from '../../definitions/check';
import { builtIn } from '../../definitions/definition';
import { isEmpty, isFilled } from '../../values/emptiness';
import {
  allEmpty,
  allFilled,
  allPresent,
  anyEmpty,
  anyFilled,
  anyPresent,
  conditional,
  isPresent,
  otherAccepted,
  otherDeclined,
  otherIs,
  otherIsNot,
  presentOtherIs,
} from '../shared/conditions';

const implicit = { implicit: true };
const isMissing = (value: unknown): boolean => value === undefined;

const FILLED: Guard = {
  string: { filled: true },
  number: {},
  numeral: {},
  boolean: {},
  list: { min: 1 },
  record: { filled: true },
};
const PRESENT: Guard = { string: {}, number: {}, numeral: {}, boolean: {}, list: {}, record: {} };

/** Not empty. */
export const required = builtIn('required', en.required, {
  ...implicit,
  role: 'required',
  compile: () => ({ test: isFilled, guard: FILLED }),
});
/** Required when `y` is one of the values: `required_if:y,a,b`. */
export const required_if = builtIn('required_if', en.required_if, conditional(presentOtherIs, isFilled, implicit));
/** Required unless `y` is one of the values: `required_unless:y,a`. */
export const required_unless = builtIn(
  'required_unless',
  en.required_unless,
  conditional(otherIsNot, isFilled, implicit),
);
/** Required when any of the fields is not empty: `required_with:y,z`. */
export const required_with = builtIn('required_with', en.required_with, conditional(anyFilled, isFilled, implicit));
/** Required when none of the fields is empty: `required_with_all:y,z`. */
export const required_with_all = builtIn(
  'required_with_all',
  en.required_with_all,
  conditional(allFilled, isFilled, implicit),
);
/** Required when any of the fields is empty: `required_without:y,z`. */
export const required_without = builtIn(
  'required_without',
  en.required_without,
  conditional(anyEmpty, isFilled, implicit),
);
/** Required when all of the fields are empty: `required_without_all:y,z`. */
export const required_without_all = builtIn(
  'required_without_all',
  en.required_without_all,
  conditional(allEmpty, isFilled, implicit),
);
/** Required when `y` is accepted: `required_if_accepted:y`. */
export const required_if_accepted = builtIn(
  'required_if_accepted',
  en.required_if_accepted,
  conditional(otherAccepted, isFilled, implicit),
);
/** Required when `y` is declined: `required_if_declined:y`. */
export const required_if_declined = builtIn(
  'required_if_declined',
  en.required_if_declined,
  conditional(otherDeclined, isFilled, implicit),
);
/** Absent, or not empty. */
export const filled = builtIn('filled', en.filled, {
  ...implicit,
  role: 'filled',
  compile: () => ({ test: (value) => isMissing(value) || isFilled(value), guard: FILLED }),
});

/** Not absent; it may be empty. */
export const present = builtIn('present', en.present, {
  ...implicit,
  role: 'present',
  compile: () => ({ test: isPresent, guard: PRESENT }),
});
/** Present when `y` is one of the values: `present_if:y,a`. */
export const present_if = builtIn('present_if', en.present_if, conditional(otherIs, isPresent, implicit));
/** Present unless `y` is one of the values: `present_unless:y,a`. */
export const present_unless = builtIn(
  'present_unless',
  en.present_unless,
  conditional(otherIsNot, isPresent, implicit),
);
/** Present when any of the fields is: `present_with:y,z`. */
export const present_with = builtIn('present_with', en.present_with, conditional(anyPresent, isPresent, implicit));
/** Present when all of the fields are: `present_with_all:y,z`. */
export const present_with_all = builtIn(
  'present_with_all',
  en.present_with_all,
  conditional(allPresent, isPresent, implicit),
);

/** Absent. */
export const missing = builtIn('missing', en.missing, { ...implicit, compile: () => ({ test: isMissing }) });
/** Absent when `y` is one of the values: `missing_if:y,a`. */
export const missing_if = builtIn('missing_if', en.missing_if, conditional(otherIs, isMissing, implicit));
/** Absent unless `y` is one of the values: `missing_unless:y,a`. */
export const missing_unless = builtIn(
  'missing_unless',
  en.missing_unless,
  conditional(otherIsNot, isMissing, implicit),
);
/** Absent when any of the fields is present: `missing_with:y,z`. */
export const missing_with = builtIn('missing_with', en.missing_with, conditional(anyPresent, isMissing, implicit));
/** Absent when all of the fields are present: `missing_with_all:y,z`. */
export const missing_with_all = builtIn(
  'missing_with_all',
  en.missing_with_all,
  conditional(allPresent, isMissing, implicit),
);

/** Empty. */
export const prohibited = builtIn('prohibited', en.prohibited, { compile: () => ({ test: isEmpty }) });
/** Empty when `y` is one of the values: `prohibited_if:y,a`. */
export const prohibited_if = builtIn('prohibited_if', en.prohibited_if, conditional(otherIs, isEmpty));
/** Empty unless `y` is one of the values: `prohibited_unless:y,a`. */
export const prohibited_unless = builtIn('prohibited_unless', en.prohibited_unless, conditional(otherIsNot, isEmpty));
/** Empty when `y` is accepted: `prohibited_if_accepted:y`. */
export const prohibited_if_accepted = builtIn(
  'prohibited_if_accepted',
  en.prohibited_if_accepted,
  conditional(otherAccepted, isEmpty),
);
/** Empty when `y` is declined: `prohibited_if_declined:y`. */
export const prohibited_if_declined = builtIn(
  'prohibited_if_declined',
  en.prohibited_if_declined,
  conditional(otherDeclined, isEmpty),
);
/** Unless this field is empty, all of those are: `prohibits:y,z`. */
export const prohibits = builtIn('prohibits', en.prohibits, conditional(anyFilled, isEmpty));
/** As `prohibited`, with another message. */
export const empty = builtIn('empty', en.empty, { compile: () => ({ test: isEmpty }) });
