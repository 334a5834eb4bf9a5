import { BaseSchema } from '../api/base-schema';
import { BaseValidation } from '../api/base-validation';
import type { Schema } from '../api/schema';
import type { Validation } from '../api/validation';
import { missingPart } from '../errors';

type Class = abstract new (...parameters: never[]) => object;

/** A subclass in which each of the methods throws, and names the part that has it. */
function leavingOut<Whole extends Class>(base: Class, part: string, methods: string): Whole {
  const small = class extends (base as unknown as ObjectConstructor) {};
  for (const method of methods.split(' ')) {
    Reflect.set(small.prototype, method, () => {
      throw missingPart(part);
    });
  }
  return small as unknown as Whole;
}

export const SmallSchema = leavingOut<typeof Schema>(
  BaseSchema,
  'schemaTools',
  'validateOnly validateOnlyAsync describe extend pick omit partial',
);

export const SmallValidation = leavingOut<typeof Validation>(
  BaseValidation,
  'validationTools',
  'after sometimes stopOnFirstFailure setMeta pluck addRules withData getData getValue getValidData getInvalidData getValidatedData',
);
