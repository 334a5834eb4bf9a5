import en from '../../../lang/en.json';
import { builtIn } from '../definition';
import { isIn, isNotIn, oneOf } from '../shared/choices';

const inRule = builtIn('in', en.in, {
  type: 'choice',
  parameters: ['...values'],
  compile: (texts, field) => isIn(texts, false, field),
});

export { inRule as in };

export const not_in = builtIn('not_in', en.not_in, {
  parameters: ['...values'],
  compile: (texts, field) => isNotIn(texts, false, field),
});
export const subset = builtIn('subset', en.subset, {
  parameters: ['...values'],
  compile: (texts) => ({ test: oneOf(texts, false, true).test, looksInside: true }),
});
