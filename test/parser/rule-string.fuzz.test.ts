import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RulepipeError, Validator } from '../../src';
import { parseCsv } from '../../src/parser/csv';
import { parseRule, splitRules } from '../../src/parser/rule-string';
import { builtInRules } from '../../src/rules/built-in';
import { patternEnd } from '../../src/values/patterns/delimiters';
import { engines } from '../engines';

const textOf = (...units) => fc.string({ unit: fc.constantFrom(...units) });
const quote = (text) => `"${text.replaceAll('"', '""')}"`;
const syntaxOf = (name) => (name === 'regex' ? patternEnd : undefined);

test('quoted parameters come back as they were', () => {
  fc.assert(
    fc.property(fc.array(textOf(...'a ,":\\\n')), (parameters) => {
      expect(parseCsv(parameters.map(quote).join(','))).toEqual(parameters);
    }),
  );
});

test('rules joined by pipes come back as they were', () => {
  const plain = fc.array(textOf(...'a ,":/[(')).map((parameters) => ({
    text: ` in :${parameters.map(quote)}`,
    parsed: { name: 'in', parameters },
  }));
  const pattern = textOf('a', '|', ',', '"', ':', '\\/', '\\\\', '[/|]', '(/|)').map((body) => ({
    text: `regex:/${body}/i`,
    parsed: { name: 'regex', parameters: [`/${body}/i`] },
  }));
  fc.assert(
    fc.property(fc.array(fc.oneof(plain, pattern)), fc.constantFrom('|', '||', '| |'), (rules, pipe) => {
      const texts = splitRules(rules.map(({ text }) => text).join(pipe), syntaxOf);
      expect(texts.map((text) => parseRule(text, syntaxOf))).toEqual(rules.map(({ parsed }) => parsed));
    }),
  );
});

test('any rule string is refused by name, or gives one result in both engines', () => {
  const parameters = textOf(...'|:,"/\\[(*. -', '1', '2', 'y', 'a', 'null', 'strict', 'today', 'in');
  const oneRule = fc
    .tuple(fc.constantFrom(...Object.keys(builtInRules)), fc.option(parameters, { freq: 2 }))
    .map(([name, rest]) => (rest === null ? name : `${name}:${rest}`));
  const value = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.constantFrom(undefined, '', 'a', '1', 1));
  const outcomeOf = (run) => {
    try {
      return run().errors().issues();
    } catch (error) {
      expect(error).toBeInstanceOf(RulepipeError);
      expect(error.message).toContain('Field "x"');
      // Whatever throws must do so for the rules alone.
      return error.name === 'AsyncRuleError' ? 'async' : 'refused';
    }
  };
  fc.assert(
    fc.property(fc.array(oneRule, { maxLength: 2 }), value, value, (list, x, y) => {
      const rules = { x: list.join('|') };
      const [first, second] = engines.map(({ validate }) => outcomeOf(() => validate({ x, y }, rules)));
      expect(second).toEqual(first);
      expect(first === 'refused').toBe(outcomeOf(() => new Validator().make({}, rules)) === 'refused');
    }),
  );
});
