import en from '../../../lang/en.json';
import { isEmpty, isFilled } from '../../values/emptiness';
import type { Guard } from '../check';
import { builtIn } from '../definition';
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

export const required = builtIn('required', en.required, {
  ...implicit,
  role: 'required',
  compile: () => ({ test: isFilled, guard: FILLED }),
});
export const required_if = builtIn('required_if', en.required_if, conditional(presentOtherIs, isFilled, implicit));
export const required_unless = builtIn(
  'required_unless',
  en.required_unless,
  conditional(otherIsNot, isFilled, implicit),
);
export const required_with = builtIn('required_with', en.required_with, conditional(anyFilled, isFilled, implicit));
export const required_with_all = builtIn(
  'required_with_all',
  en.required_with_all,
  conditional(allFilled, isFilled, implicit),
);
export const required_without = builtIn(
  'required_without',
  en.required_without,
  conditional(anyEmpty, isFilled, implicit),
);
export const required_without_all = builtIn(
  'required_without_all',
  en.required_without_all,
  conditional(allEmpty, isFilled, implicit),
);
export const required_if_accepted = builtIn(
  'required_if_accepted',
  en.required_if_accepted,
  conditional(otherAccepted, isFilled, implicit),
);
export const required_if_declined = builtIn(
  'required_if_declined',
  en.required_if_declined,
  conditional(otherDeclined, isFilled, implicit),
);
export const filled = builtIn('filled', en.filled, {
  ...implicit,
  role: 'filled',
  compile: () => ({ test: (value) => isMissing(value) || isFilled(value), guard: FILLED }),
});

export const present = builtIn('present', en.present, {
  ...implicit,
  role: 'present',
  compile: () => ({ test: isPresent, guard: PRESENT }),
});
export const present_if = builtIn('present_if', en.present_if, conditional(otherIs, isPresent, implicit));
export const present_unless = builtIn(
  'present_unless',
  en.present_unless,
  conditional(otherIsNot, isPresent, implicit),
);
export const present_with = builtIn('present_with', en.present_with, conditional(anyPresent, isPresent, implicit));
export const present_with_all = builtIn(
  'present_with_all',
  en.present_with_all,
  conditional(allPresent, isPresent, implicit),
);

export const missing = builtIn('missing', en.missing, { ...implicit, compile: () => ({ test: isMissing }) });
export const missing_if = builtIn('missing_if', en.missing_if, conditional(otherIs, isMissing, implicit));
export const missing_unless = builtIn(
  'missing_unless',
  en.missing_unless,
  conditional(otherIsNot, isMissing, implicit),
);
export const missing_with = builtIn('missing_with', en.missing_with, conditional(anyPresent, isMissing, implicit));
export const missing_with_all = builtIn(
  'missing_with_all',
  en.missing_with_all,
  conditional(allPresent, isMissing, implicit),
);

export const prohibited = builtIn('prohibited', en.prohibited, { compile: () => ({ test: isEmpty }) });
export const prohibited_if = builtIn('prohibited_if', en.prohibited_if, conditional(otherIs, isEmpty));
export const prohibited_unless = builtIn('prohibited_unless', en.prohibited_unless, conditional(otherIsNot, isEmpty));
export const prohibited_if_accepted = builtIn(
  'prohibited_if_accepted',
  en.prohibited_if_accepted,
  conditional(otherAccepted, isEmpty),
);
export const prohibited_if_declined = builtIn(
  'prohibited_if_declined',
  en.prohibited_if_declined,
  conditional(otherDeclined, isEmpty),
);
export const prohibits = builtIn('prohibits', en.prohibits, conditional(anyFilled, isEmpty));
export const empty = builtIn('empty', en.empty, { compile: () => ({ test: isEmpty }) });
