import type { ParsedRule } from '../../definitions/definition';
import { builtIn } from '../../definitions/definition';
import { hasType } from '../../definitions/setup';
import { preparing } from '../../extensions/preparing';
import { asBoolean } from '../../values/booleans';
import { isNumeric } from '../../values/decimal';
import { trimText } from '../../values/text';
import { fillEmpty } from '../shared/defaults';

/** A rule string can hold only text. Where the field's type rule would refuse that text, it stands for the value. */
function readDefault(text: string, rules: readonly ParsedRule[]): unknown {
  const strictRules = rules.filter(({ parameters }) => parameters[0] === 'strict');
  if (hasType(/^[01]$/.test(text) ? strictRules : rules, 'boolean')) return asBoolean(text) ?? text;
  return hasType(strictRules, 'number') && isNumeric(text) ? Number(text) : text;
}

/** Fills an empty field, and creates an absent parent: `default:5`. */
const defaultRule = builtIn(['default', 'defaults'], undefined, {
  role: 'default',
  extensions: [preparing],
  parameters: ['value'],
  compile([text], { rules }) {
    const value = readDefault(text, rules);
    return fillEmpty(() => value, true);
  },
});

export { defaultRule as default };

/** Removes white space and invisible characters from both ends of text. */
export const trim = builtIn('trim', undefined, {
  extensions: [preparing],
  compile: () => ({ prepare: (value) => (typeof value === 'string' ? trimText(value) : value), isPure: true }),
});
