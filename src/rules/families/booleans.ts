import en from '../../../lang/en.json';
import type { Definition } from '../../definitions/definition';
import { builtIn } from '../../definitions/definition';
import { readOption } from '../../definitions/parameters';
import { asBoolean, isAccepted, isDeclined } from '../../values/booleans';
import { conditional, otherIs } from '../shared/conditions';

const conversion = { convert: asBoolean, keeps: 'boolean' } as const;

const BOOLEAN_TESTS = {
  plain: (value: unknown) => typeof value === 'boolean' || value === 0 || value === 1 || value === '0' || value === '1',
  strict: (value: unknown) => typeof value === 'boolean',
  loose: (value: unknown) => asBoolean(value) !== undefined,
};

function answer(test: (value: unknown) => boolean): Definition<string[], 'boolean', 'required'> {
  return { type: 'boolean', role: 'required', implicit: true, compile: () => ({ test, ...conversion }) };
}

/** `true`, `false`, `1`, `0`, `'1'` or `'0'`. */
export const boolean = builtIn(['boolean', 'bool'], en.boolean, {
  type: 'boolean',
  parameters: ['mode?'],
  compile: ([mode]) => ({
    test: BOOLEAN_TESTS[readOption(mode, 'strict', 'loose') ?? 'plain'],
    guard: { boolean: {} },
    variant: () => readOption(mode, 'strict', 'loose'),
    ...conversion,
  }),
});

/** `true`, `1`, `'1'`, `'true'`, `'yes'` or `'on'`. */
export const accepted = builtIn('accepted', en.accepted, answer(isAccepted));
/** Accepted when `y` is one of the values: `accepted_if:y,a`. */
export const accepted_if = builtIn('accepted_if', en.accepted_if, conditional(otherIs, isAccepted, { implicit: true }));
/** `false`, `0`, `'0'`, `'false'`, `'no'` or `'off'`. */
export const declined = builtIn('declined', en.declined, answer(isDeclined));
/** Declined when `y` is one of the values: `declined_if:y,a`. */
export const declined_if = builtIn('declined_if', en.declined_if, conditional(otherIs, isDeclined, { implicit: true }));
