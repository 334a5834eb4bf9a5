import en from '../../../lang/en.json';
import { builtIn } from '../../definitions/definition';
import { isIn, isNotIn, oneOf } from '../shared/choices';

/** One of the values, compared as text; never `null`. Beside `array`, each member is: `in:a,1`. */
const inRule = builtIn(['in', 'choices', 'in_list'], en.in, {
  type: 'choice',
  parameters: ['...values'],
  compile: (texts, field) => isIn(texts, false, field),
});

export { inRule as in };

/** The opposite of `in`: `not_in:a,1`. */
export const not_in = builtIn('not_in', en.not_in, {
  parameters: ['...values'],
  compile: (texts, field) => isNotIn(texts, false, field),
});
/** Each member, or a single value, is one of the values: `subset:a,b`. */
export const subset = builtIn('subset', en.subset, {
  parameters: ['...values'],
  compile: (texts) => ({ test: oneOf(texts, false, true).test, looksInside: true }),
});
