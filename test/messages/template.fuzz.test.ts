import fc from 'fast-check';
import { expect, test } from 'vitest';
import { engines } from '../engines';

const noisy = fc.string({ unit: fc.constantFrom(...':$&()-0 aZ😀\ud800', ':attribute', ':input', ':MIN', ':params(') });

const worded = (createValidator, template, x) =>
  createValidator().make({ x }, { x: 'required|min:9999' }, { x: template }).errors().first();

test.each(engines)(
  'text between placeholders stays, and inserted text is not scanned ($engine)',
  ({ createValidator }) => {
    const piece = fc.oneof(
      fc.constantFrom(':attribute', ':Attribute', ':input', ':min', ':param1', ':params(0)'),
      fc.string().map((text) => text.replaceAll(':', '')),
    );
    const input = noisy.map((text) => `>${text}`).filter((text) => text.length <= 100);
    fc.assert(
      fc.property(fc.array(piece), input, (pieces, x) => {
        const model = { ':attribute': 'x', ':Attribute': 'X', ':input': x };
        const expected = pieces.map((one) => (one.startsWith(':') ? (model[one] ?? '9999') : one));
        expect(worded(createValidator, pieces.join(' '), x)).toBe(expected.join(' '));
      }),
    );
  },
);

test.each(engines)(
  'any template is worded for any value, and keeps its opening text ($engine)',
  ({ createValidator }) => {
    const value = fc.anything({ withBigInt: true, withDate: true, withMap: true, withNullPrototype: true });
    fc.assert(
      fc.property(noisy, value, (template, x) => {
        expect(worded(createValidator, `>${template}`, [x]).startsWith(`>${template.split(':')[0]}`)).toBe(true);
      }),
    );
  },
);
