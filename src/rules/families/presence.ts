import { isEmpty, isFilled } from '../../values/emptiness';
import type { Guard } from '../binding';
import { defineRule } from '../definition';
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
} from './conditions';

const implicit = { implicit: true };
const isMissing = (value: unknown): boolean => value === undefined;

const FILLED: Guard = { string: { filled: true }, number: {}, numeral: {}, boolean: {}, list: { min: 1 } };
const PRESENT: Guard = { string: {}, number: {}, numeral: {}, boolean: {}, list: {}, record: {} };

export const presenceRules = {
  required: defineRule({ ...implicit, role: 'required', create: () => ({ test: isFilled, guard: FILLED }) }),
  required_if: conditional(presentOtherIs, isFilled, implicit),
  required_unless: conditional(otherIsNot, isFilled, implicit),
  required_with: conditional(anyFilled, isFilled, implicit),
  required_with_all: conditional(allFilled, isFilled, implicit),
  required_without: conditional(anyEmpty, isFilled, implicit),
  required_without_all: conditional(allEmpty, isFilled, implicit),
  required_if_accepted: conditional(otherAccepted, isFilled, implicit),
  required_if_declined: conditional(otherDeclined, isFilled, implicit),
  filled: defineRule({
    ...implicit,
    role: 'filled',
    create: () => ({ test: (value) => isMissing(value) || isFilled(value), guard: FILLED }),
  }),

  present: defineRule({ ...implicit, role: 'present', create: () => ({ test: isPresent, guard: PRESENT }) }),
  present_if: conditional(otherIs, isPresent, implicit),
  present_unless: conditional(otherIsNot, isPresent, implicit),
  present_with: conditional(anyPresent, isPresent, implicit),
  present_with_all: conditional(allPresent, isPresent, implicit),

  missing: defineRule({ ...implicit, create: () => ({ test: isMissing }) }),
  missing_if: conditional(otherIs, isMissing, implicit),
  missing_unless: conditional(otherIsNot, isMissing, implicit),
  missing_with: conditional(anyPresent, isMissing, implicit),
  missing_with_all: conditional(allPresent, isMissing, implicit),

  prohibited: defineRule({ create: () => ({ test: isEmpty }) }),
  prohibited_if: conditional(otherIs, isEmpty),
  prohibited_unless: conditional(otherIsNot, isEmpty),
  prohibited_if_accepted: conditional(otherAccepted, isEmpty),
  prohibited_if_declined: conditional(otherDeclined, isEmpty),
  prohibits: conditional(anyFilled, isEmpty),
  empty: defineRule({ create: () => ({ test: isEmpty }) }),
};
