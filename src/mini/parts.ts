import { Schema } from '../api/schema';
import { Validation } from '../api/validation';
import type { Parts } from '../compiler/rule-set';
import { compose } from '../extensions/composing';
import { tidyingInput } from '../extensions/tidying';
import { handlingUnknownKeys } from '../extensions/unknown-keys';
import { settle } from '../parts/async/replay';
import { FORMS } from '../parts/forms';

export const PARTS: unique symbol = Symbol.for('rulepipe.parts');

/** Something that a small validator can do only if it is listed with the rules. */
export interface Part {
  readonly [PARTS]: unknown;
}

/** What the listed parts add up to. */
export type ListedParts = Parts & { Schema?: typeof Schema; Validation?: typeof Validation };

const part = (contents: ListedParts): Part => ({ [PARTS]: contents });

/** Lets a validator run async rules, which include those that read files. */
export const asyncRules: Part = part({ settle });

/** Lets a validator take `FormData` and `URLSearchParams` as data, and a `FileList` in it. */
export const forms: Part = part({ forms: FORMS });

/** Lets a validator take a `Schema` or a data object's class as a field's rule. */
export const nestedSchemas: Part = part({ compose });

/** Lets a validator take the options `trimStrings` and `emptyToNull`. */
export const tidying: Part = part({ tidying: tidyingInput });

/** Lets a validator take the option `unknownKeys`. */
export const unknownKeys: Part = part({ unknownKeys: handlingUnknownKeys });

/** Gives a schema `validateOnly`, `describe`, `extend`, `pick`, `omit` and `partial`. */
export const schemaTools: Part = part({ Schema });

/** Gives a validation `after`, `sometimes`, `addRules`, `validated(key)`, the methods that begin with `get`, and a few more. */
export const validationTools: Part = part({ Validation });
