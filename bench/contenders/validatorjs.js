import Validator from 'validatorjs';
import { flatRules, nestedRules, rulesWithId, signUpRules } from '../rules.js';

// It has no `nullable`, and skips null by itself.
const flat = () => ({ ...flatRules(), bio: 'string|max:200' });

const checking = (rules) => () => (data) => {
  const validation = new Validator(data, rules());
  return validation.passes() ? data : Object.values(validation.errors.all()).flat();
};

const ownMessages = () => (data) => {
  const validation = new Validator(data, signUpRules(), {
    'email.email': 'Check your :attribute.',
    'min.age': 'You must be :min.',
    required: 'Give your :attribute.',
  });
  validation.setAttributeNames({ email: 'email address', username: 'user name' });
  return validation.passes() ? data : Object.values(validation.errors.all()).flat();
};

let id = 0;

export default {
  flat: checking(flat),
  nested: checking(nestedRules),
  formText: checking(flat),
  ownMessages,
  newId: checking(() => rulesWithId(id++)),
};
