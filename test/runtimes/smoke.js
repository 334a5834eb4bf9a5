// What an application does with the package. It uses nothing of Node's, so that every runtime can run it.
import { Validator } from 'rulepipe';
import { Dto } from 'rulepipe/dto';
import { toJsonSchema } from 'rulepipe/json-schema';
import de from 'rulepipe/lang/de';
import { createValidator } from 'rulepipe/mini';
import * as r from 'rulepipe/rules';

const GIF = 'GIF89a\x01\0\x01\0\0\0\0,\0\0\0\0\x01\0\x01\0\0\x02\x02D\x01\0;';
const UNFILLED =
  '--b\r\nContent-Disposition: form-data; name="value"; filename=""\r\nContent-Type: application/octet-stream\r\n\r\n\r\n--b--\r\n';

const validator = new Validator({ languages: { de }, timezone: 'Europe/Berlin' });
const ORDER = { 'items.*.qty': 'required|integer|min:1' };
const compiledAtStart = validator.compile(ORDER);

const fileOf = (text) => new File([Uint8Array.from(text, (letter) => letter.charCodeAt(0))], 'a.gif');
const messageOf = (value, rules, locale) => validator.make({ value }, { value: rules }).errors(locale).first();
const passes = (value, rules) => validator.compile({ value: rules }).passesAsync({ value });

/** A form whose file input was left empty, as the platform itself makes it. */
function unfilledForm() {
  if (typeof document === 'undefined')
    return new Response(UNFILLED, { headers: { 'Content-Type': 'multipart/form-data; boundary=b' } }).formData();
  document.body.innerHTML = '<form><input type="file" name="value"></form>';
  return new FormData(document.forms[0]);
}

class Line extends Dto({ qty: 'required|integer' }) {}

const checks = {
  plural: () => [messageOf('ab', 'min:3'), messageOf('ab', 'max:1')],
  list: () => messageOf('d', 'in:a,b,c'),
  language: () =>
    messageOf('', 'required', 'de') === de.required.replace(':Attribute', 'Value').replace(':attribute', 'value'),
  email: () => ['email', 'email:strict'].map((rules) => validator.check('jö@example.com', rules)),
  zoneNames: () => ['Europe/Berlin', 'Mars/Olympus'].map((zone) => validator.check(zone, 'timezone')),
  date: () => validator.compile({ at: 'date|after:2020-01-31 +1 month' }).parse({ at: '2024-07-01 12:00' }).at,
  formats: () => ['DE89370400440532013000', 'DE89370400440532013001'].map((iban) => validator.check(iban, 'iban')),
  schemas: () => [compiledAtStart, validator.compile(ORDER)].map((schema) => schema.parse({ items: [{ qty: '2' }] })),
  image: () => Promise.all([GIF, 'Text'].map((text) => passes(fileOf(text), 'image|dimensions:width=1'))),
  async unfilledFile() {
    const form = await unfilledForm();
    const failedBy = async (rules) => (await validator.validateAsync(form, { value: rules })).failed();
    return [await failedBy('nullable|image'), await failedBy('required|image')];
  },
  mini: () => createValidator([r.required, r.email]).make({ email: 'jo' }, { email: 'required|email' }).failed(),
  dto: () => Line.from({ qty: '3' }).qty,
  jsonSchema: () => toJsonSchema(compiledAtStart).properties.items.items.properties.qty.minimum,
};

/** What each check gives, or what it throws, as JSON. */
export async function observe(more = {}) {
  const seen = {};
  for (const [name, check] of Object.entries({ ...checks, ...more })) {
    try {
      seen[name] = await check();
    } catch (error) {
      seen[name] = `Threw ${error}`;
    }
  }
  return JSON.stringify(seen);
}
