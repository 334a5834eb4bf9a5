import { Validator } from '../../dist/index.js';
import { RULES } from '../rules.js';

const forEachWorkload = (create) =>
  Object.fromEntries(Object.entries(RULES).map(([name, rules]) => [name, () => create(rules)]));

const parsing = (options) =>
  forEachWorkload((rules) => {
    const schema = new Validator(options).compile(rules());
    return (data) => {
      const result = schema.safeParse(data);
      return result.success ? result.data : result.errors.all();
    };
  });

export const safeParse = parsing({});
export const interpreted = parsing({ codegen: false });

export const passes = forEachWorkload((rules) => {
  const schema = new Validator().compile(rules());
  return (data) => (schema.passes(data) ? data : []);
});

export const make = forEachWorkload((rules) => {
  const validator = new Validator();
  return (data) => {
    const validation = validator.make(data, rules()).validate();
    return validation.passes() ? validation.validated() : validation.errors().all();
  };
});
