import { describe, expect, test } from 'vitest';
import { rule } from '../../src';
import { Dto } from '../../src/dto';
import { FormRequest, validateRequest } from '../../src/http';
import { engines } from '../engines';

class User extends Dto({ firstName: 'required', tagIds: 'list' }, { wireCase: 'snake' }) {}

const form = () => new URLSearchParams('user[first_name]=a&user[tag_ids]=1&user[tag_ids]=2');

describe.each(engines)('a class with a wire case inside a plain schema ($engine)', ({ createValidator }) => {
  const validator = createValidator();
  const schema = validator.compile({ user: User, title: 'string' });

  test('has its errors, and the keys of validateOnly, as the input has them', () => {
    const data = { user: { tag_ids: 5 }, title: 1 };
    expect(schema.safeParse(data).errors.keys()).toEqual(['user.first_name', 'user.tag_ids', 'title']);
    expect(schema.validateOnly(data, 'user.first_name').errors().keys()).toEqual(['user.first_name']);
    expect(
      validator
        .make(data, { user: rule.lazy(() => User) })
        .errors()
        .keys(),
    ).toEqual(['user.first_name', 'user.tag_ids']);
  });

  test('leaves a failed field out of the valid data', () => {
    expect(schema.validate({ user: { first_name: 'a', tag_ids: 5 } }).getValidData()).toEqual({
      user: { firstName: 'a' },
    });
  });

  test('collects a repeated name in a form, for a form request too', async () => {
    class Save extends FormRequest {
      rules = () => ({ user: User });
    }
    const request = new Request('http://localhost/', { method: 'POST', body: form() });
    expect(schema.parse(form()).user.tagIds).toEqual(['1', '2']);
    expect((await validateRequest(request, Save, { validator })).data.user.tagIds).toEqual(['1', '2']);
  });

  test("keeps a cast's exception as the cause", () => {
    const Broken = Dto({ a: 'string' }, { casts: { a: JSON.parse } });
    const parse = () => validator.compile({ inner: Broken }).parse({ inner: { a: '{' } });
    expect(parse).toThrow(expect.objectContaining({ cause: expect.any(SyntaxError) }));
  });
});
