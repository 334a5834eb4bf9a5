// A user's program. It takes the package in one module format and mixes in objects from the other.
import assert from 'node:assert/strict';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const LOADERS = { import: (name) => import(name), require: createRequire(import.meta.url) };
const [load, loadOther] = process.argv.slice(2).map((format) => LOADERS[format]);

const { ErrorBag, Rule, RulepipeError, Schema, ValidationError, Validator } = await load('rulepipe');
const other = await loadOther('rulepipe');
assert.notEqual(Validator, other.Validator);

const validator = new Validator({ languages: { de: (await load('rulepipe/lang/de')).default } });
const rules = { name: 'required|string|min:5', 'items.*.sku': 'required|in:a,b', at: 'after:-1 month', iban: 'iban' };
const validation = validator.make({ name: 'Jo', items: [{ sku: 'c' }], at: '2001-01-01', iban: 'x' }, rules).validate();
assert.equal(validation.errors().first('name'), 'Name must be at least 5 characters long.');
assert.deepEqual(validation.errors().keys(), ['name', 'items.0.sku', 'at', 'iban']);
assert.match(validation.errors('de').first('items.*.sku'), /a oder b/);

class Even extends other.Rule {
  check = (value) => value % 2 === 0;
}
const row = new other.Validator().compile({ n: ['integer', new Even(), other.rule.notIn([4])], 'tags.*': 'distinct' });
const schema = validator.compile({ 'rows.*': row });
assert.ok(new Even() instanceof Rule && row instanceof Schema && !(row instanceof Rule));
assert.deepEqual(schema.parse({ rows: [{ n: '2' }] }), { rows: [{ n: 2 }] });
assert.deepEqual(
  schema
    .validate({ rows: [{ n: 3, tags: [1, 1] }, { n: 4 }] })
    .errors()
    .count(),
  4,
);
assert.throws(
  () => row.parse({ n: 1 }),
  (error) => error instanceof ValidationError && error instanceof RulepipeError && error.errors instanceof ErrorBag,
);

const application = (await load('rulepipe/laravel')).laravel();
assert.ok(application instanceof Validator && application.check(' admin@localhost ', 'email'));

const { toJsonSchema } = await load('rulepipe/json-schema');
assert.equal(toJsonSchema(validator.compile({ row })).properties.row.properties.n.type, 'integer');

const { sqlPresence } = await load('rulepipe/sql');
const presence = sqlPresence({ dialect: 'sqlite', query: () => Promise.reject(new Error('No database')) });
await assert.rejects(new other.Validator({ presence }).validateAsync({ a: 'x' }, { a: 'unique:users' }), /No database/);

const { validateRequest } = await load('rulepipe/http');
assert.deepEqual((await validateRequest(new Request('http://localhost/?n=2'), row)).data, { n: 2 });
assert.equal((await validateRequest(new Request('http://localhost/?n=3'), row)).response.status, 422);

const { Dto } = await loadOther('rulepipe/dto');
const { fromXml, toXml } = await load('rulepipe/xml');
class Line extends Dto({ qty: 'required|integer' }) {}
assert.ok(validator.compile({ line: Line }).parse({ line: { qty: 1 } }).line instanceof Line);
assert.equal(fromXml(Line, toXml(Line.from({ qty: 3 }), { root: 'line' })).qty, 3);

const { loadLanguages, toFile } = await load('rulepipe/node');
const folder = mkdtempSync('lang-');
writeFileSync(join(folder, 'xx.json'), '{"image":"No image"}');
const images = new other.Validator({ languages: await loadLanguages(folder), locale: 'xx' }).compile({ '*': 'image' });
const upload = (text) => toFile({ originalname: 'a.gif', mimetype: 'image/gif', buffer: Buffer.from(text, 'latin1') });
const files = [await upload('GIF89a\x01\0\x01\0\0\0\0,\0\0\0\0\x01\0\x01\0\0\x02\x02D\x01\0;'), await upload('Text')];
assert.deepEqual((await images.validateAsync(files)).errors().toJSON(), { 1: ['No image'] });

console.log('Every entry point works.');
