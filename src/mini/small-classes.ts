import { BaseSchema } from '../api/base-schema';
import { BaseValidation } from '../api/base-validation';
import { missingPart } from '../errors';

type Class = abstract new (...parameters: never[]) => object;

/** A subclass in which each of the methods throws, and names the part that has it. */
function leavingOut<Base extends Class>(base: Base, part: string, methods: string): Base {
  const small = class extends (base as unknown as ObjectConstructor) {};
  for (const method of methods.split(' ')) {
    Reflect.set(small.prototype, method, () => {
      throw missingPart(`${method}() was left out.`, part);
    });
  }
  return small as unknown as Base;
}

export const SmallSchema = leavingOut(
  BaseSchema,
  'schemaTools',
  'validateOnly validateOnlyAsync describe extend pick omit partial',
);

export const SmallValidation = leavingOut(
  BaseValidation,
  'validationTools',
  'after sometimes addRules withData failed getData getValue getValidData getInvalidData getValidatedData',
);
