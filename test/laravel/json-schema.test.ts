import { expect, test } from 'vitest';
import { toJsonSchema, withJsonSchema } from '../../src/json-schema';
import { laravel } from '../../src/laravel';
import { compileWithAjv } from '../json-schema/ajv';

test.each([
  [{ x: 'max:5' }, [{ x: 90210 }, { x: true }, { x: 'abcde' }], [{ x: 'abcdef' }]],
  [{ x: 'min:1' }, [{ x: 0 }, { x: true }], [{ x: false }]],
  [{ x: 'integer:min:0|max:5,array' }, [{ x: -1 }, { x: 5 }], [{ x: 6 }, { x: 1.5 }]],
  [{ x: 'string|numeric:gt:0' }, [{ x: '-1' }], [{ x: 'a' }]],
  [{ x: 'string:255|max:2' }, [{ x: 'ab' }], [{ x: 'abc' }]],
  [{ x: 'alpha:3' }, [{ x: 'Ünï' }], [{ x: '1' }]],
  [{ x: 'email' }, [{ x: 'admin@localhost' }], [{ x: 1 }]],
  [{ x: 'email:filter' }, [{ x: 'jo@example.com' }], [{ x: 'admin@localhost' }]],
  [{ x: 'url' }, [{ x: 'aaa://example.com' }], [{ x: 'example' }]],
  [{ x: 'uuid:4,5' }, [{ x: '00000000-0000-0000-0000-000000000000' }], [{ x: 'a' }]],
  [{ x: 'date:Y-m-d' }, [{ x: '2030-03-15' }, { x: '2030-03-15T10:00:00Z' }], [{ x: 'a' }]],
  [{ x: 'boolean|in:0,1' }, [{ x: true }], [{ x: false }]],
  [{ x: 'not_in:0' }, [{ x: false }], [{ x: 0 }]],
  [{ y: 'boolean', x: 'required_if:y,1' }, [{ y: true }, { y: false }], [{ y: 'a' }]],
  [{ y: 'boolean', x: 'required_if:y,true' }, [{ y: false }], [{ y: true }]],
  [{ x: 'required_unless:y,1' }, [{ y: 1 }, { y: '1' }], [{ y: true }]],
  [{ x: 'exclude_if:y,0|required' }, [{ y: 0 }], [{ y: false }]],
  [{ x: 'required_if_accepted:y,z' }, [{ z: true }], [{ y: true }]],
])('the export of %j agrees with laravel()', (rules, passing, failing) => {
  const schema = laravel().compile(rules);
  const isValid = compileWithAjv(toJsonSchema(schema));
  const all = [...passing, ...failing];
  expect(all.filter((data) => schema.passes(data))).toEqual(passing);
  expect(all.filter((data) => isValid(data))).toEqual(passing);
});

test('the export of the output takes what parse gives', () => {
  const schema = withJsonSchema(laravel().compile({ a: 'boolean|in:0,1', b: 'max:5', c: 'date:Y-m-d' }));
  const isValid = compileWithAjv(schema['~standard'].jsonSchema.output({ target: 'draft-2020-12' }));
  expect(isValid(JSON.parse(JSON.stringify(schema.parse({ a: '0', b: 90210, c: '2030-03-15' }))))).toBe(true);
  expect(isValid({ a: '0' })).toBe(false);
});
