import { Validator } from '../src';

/** `make` waits for a rule set to recur before it generates code; this one does so from the first call. */
function generatingValidator(options = {}) {
  const validator = new Validator(options);
  const { core } = validator;
  const planFor = core.planFor.bind(core);
  core.planFor = (rules) => {
    const plan = planFor(rules);
    if (!plan.generate().generated) throw new Error('The generator refused these rules.');
    return plan;
  };
  return validator;
}

const interpretingValidator = (options = {}) => new Validator({ ...options, codegen: false });

/**
 * Each way to run a rule set. `validate` gives a validation that has run, and `createValidator` a validator whose
 * `make`, `check` and `compile` all use that engine.
 */
export const engines = [
  {
    engine: 'interpreter',
    createValidator: interpretingValidator,
    validate: (data, rules, options = {}) => interpretingValidator(options).make(data, rules).validate(),
  },
  {
    engine: 'generated',
    createValidator: generatingValidator,
    validate: (data, rules, options = {}) => new Validator(options).compile(rules).validate(data),
  },
];

/** What `parse` gives, or else the errors as `key:rule`. */
export const outcomeIn = (createValidator) => async (rules, data, options) => {
  const result = await createValidator(options).compile(rules).safeParseAsync(data);
  return result.success ? result.data : result.errors.issues().map(({ key, rule }) => `${key}:${rule}`);
};
