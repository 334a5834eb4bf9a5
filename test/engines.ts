import { Validator } from '../src';

/** Each way to run a rule set. `compile` generates at once, so the second runs generated code from the first call. */
export const engines = [
  {
    engine: 'interpreter',
    validate: (data, rules, options = {}) => new Validator({ ...options, codegen: false }).make(data, rules).validate(),
  },
  {
    engine: 'generated',
    validate: (data, rules, options = {}) => new Validator(options).compile(rules).validate(data),
  },
];
