import type { SchemaTools } from '../api/schema-tools';
import { schemaTools as tools } from '../api/schema-tools';
import type { Parts } from '../compiler/rule-set';
import { settle } from '../parts/async/replay';
import { readForm } from '../parts/forms';

export const PARTS: unique symbol = Symbol.for('rulepipe.parts');

/** Something that a small validator can do only if it is listed with the rules. */
export interface Part {
  readonly [PARTS]: unknown;
}

/** What the listed parts add up to. */
export type ListedParts = Parts & { schemaTools?: SchemaTools };

const part = (contents: ListedParts): Part => ({ [PARTS]: contents });

/** Lets a validator run async rules, which include those that read files. */
export const asyncRules: Part = part({ settle });

/** Lets a validator take `FormData` and `URLSearchParams` as data. */
export const forms: Part = part({ readForm });

/** Gives a schema `validateOnly`, `describe`, `extend`, `pick`, `omit` and `partial`. */
export const schemaTools: Part = part({ schemaTools: tools });
