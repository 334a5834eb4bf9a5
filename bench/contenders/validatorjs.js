import Validator from 'validatorjs';
import { flatRules, nestedRules } from '../rules.js';

// It has no `nullable`, and skips null by itself.
const flat = () => ({ ...flatRules(), bio: 'string|max:200' });

const checking = (rules) => () => (data) => {
  const validation = new Validator(data, rules());
  return validation.passes() ? data : Object.values(validation.errors.all()).flat();
};

export default { flat: checking(flat), nested: checking(nestedRules), formText: checking(flat) };
