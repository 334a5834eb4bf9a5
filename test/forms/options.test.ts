import { rule, Validator } from 'rulepipe';
import { Dto } from 'rulepipe/dto';
import { FormRequest, validateRequest } from 'rulepipe/http';
import { describe, expect, test } from 'vitest';

const validator = new Validator();
const form = (text) => new URLSearchParams(text);

describe('a key that several options declare', () => {
  const schema = validator.compile(
    rule.anyOf([
      { code: 'required', place: 'string' },
      { name: 'required', 'place.floor': 'integer|min:1', 'place.doors': 'list' },
    ]),
  );

  test('nests where any of them has a path', () => {
    expect(schema.safeParse(form('name=a&place.floor=-1')).success).toBe(false);
    expect(schema.parse(form('name=a&place.floor=2&place.doors=x'))).toEqual({
      name: 'a',
      place: { floor: 2, doors: ['x'] },
    });
    expect(schema.parse(form('code=a&place=b'))).toEqual({ code: 'a', place: 'b' });
  });
});

describe('a class with a wire case that is reached through rule.lazy', () => {
  class Line extends Dto({ unitCount: 'required|integer|min:1', tagIds: 'list' }, { wireCase: 'snake' }) {}
  const rules = { 'lines.*': rule.lazy(() => Line) };
  const schema = validator.compile(rules);

  test('collects a renamed list', () => {
    const { lines } = schema.parse(form('lines.1.unit_count=2&lines.1.tag_ids=a'));
    expect(lines[0].tagIds).toEqual(['a']);
  });

  test('is checked and described by the keys of its input', () => {
    const key = 'lines.0.unit_count';
    const data = { lines: [{ unit_count: 0, tag_ids: 1 }] };
    expect(schema.validateOnly(data, key).errors().keys()).toEqual([key]);
    expect(schema.describe(key)).toMatchObject({ label: 'unit count (item 1)', required: true });
    expect(schema.describe('lines[0][unit_count]')).toEqual(schema.describe(key));
  });

  test('fails a precognitive request', async () => {
    class Order extends FormRequest {
      rules = () => rules;
    }
    const request = new Request('http://localhost/', {
      method: 'POST',
      body: form('lines.1.unit_count=0'),
      headers: { precognition: 'true', 'precognition-validate-only': 'lines.1.unit_count' },
    });
    const { errors } = await validateRequest(request, Order, { precognition: true });
    expect(errors?.keys()).toEqual(['lines.1.unit_count']);
  });
});
