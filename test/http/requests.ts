import { gzipSync } from 'node:zlib';
import { expect } from 'vitest';

export const typed = (type, body, headers = {}) => ({
  method: 'POST',
  headers: { 'content-type': type, ...headers },
  body,
});
export const json = (value, headers) => typed('application/json', JSON.stringify(value), headers);
export const form = (text) => typed('application/x-www-form-urlencoded', text);

export function multipart(...entries) {
  const body = new FormData();
  for (const [name, value] of entries) body.append(name, value);
  return { method: 'POST', body };
}

const file = (name, content) => new File([content], name);
const UNFILLED = [
  '--x',
  'Content-Disposition: form-data; name="name"',
  '',
  'Ada',
  '--x',
  'Content-Disposition: form-data; name="receipt"; filename=""',
  'Content-Type: application/octet-stream',
  '',
  '',
  '--x--',
  '',
].join('\r\n');
const ada = { name: 'Ada' };
const nameMissing = { message: 'Name is required.', errors: { name: ['Name is required.'] } };
const failing = (key) => ({ message: expect.any(String), errors: { [key]: expect.any(Array) } });
const refused = (text) => ({ message: expect.stringMatching(text) });

/** What every server must answer: name, path, request, status, body. */
export const REQUESTS = [
  ['JSON', '/orders', json({ ...ada, items: [{ qty: '2' }], admin: 1 }), 200, { ...ada, items: [{ qty: 2 }] }],
  ['a byte-order mark', '/orders', typed('application/json', '\ufeff{"name":"Ada"}'), 200, ada],
  ['a charset', '/orders', typed('Application/JSON; charset="UTF-8"', '{"name":"Zoë"}'), 200, { name: 'Zoë' }],
  ['a +json type', '/orders', typed('application/merge-patch+json', '{"name":"Ada"}'), 200, ada],
  ['an empty JSON body', '/orders', typed('application/json', ''), 422, nameMissing],
  ['an empty body of an unknown type', '/orders', typed('text/plain', ''), 422, nameMissing],
  ['no body, and no use of the query', '/orders?name=Ada', { method: 'POST' }, 422, nameMissing],
  ['a list for an object', '/orders', json([1]), 422, failing('name')],
  ['a form', '/orders', form('name=Zo%C3%AB+B&items[0][qty]=2'), 200, { name: 'Zoë B', items: [{ qty: 2 }] }],
  ['one value for a list', '/orders', form('name=Ada&tags=a'), 200, { ...ada, tags: ['a'] }],
  ['a repeated name', '/orders', form('name=Ada&tags=a&tags=b'), 200, { ...ada, tags: ['a', 'b'] }],
  ['one appended value', '/orders', form('name=Ada&tags[]=a'), 200, { ...ada, tags: ['a'] }],
  ['appended values', '/orders', form('name=Ada&tags[]=a&tags[]=b'), 200, { ...ada, tags: ['a', 'b'] }],
  ['a checkbox over a hidden input', '/orders', form('name=Ada&gift=0&gift=1'), 200, { ...ada, gift: true }],
  ['a query', '/orders?name=Ada&tags=a&items[0][qty]=3', {}, 200, { ...ada, tags: ['a'], items: [{ qty: 3 }] }],
  ['HEAD', '/orders?name=Ada', { method: 'HEAD' }, 200, undefined],
  ['HEAD that fails', '/orders', { method: 'HEAD' }, 422, undefined],
  ['DELETE with a query', '/orders?name=Ada', { method: 'DELETE' }, 200, ada],
  ['DELETE with a body', '/orders?name=Bob', { ...json(ada), method: 'DELETE' }, 200, ada],
  [
    'files, alone, in a list and in rows',
    '/orders',
    multipart(
      ['name', 'Ada'],
      ['receipt', file('r.txt', 'paid')],
      ['scans', file('s.txt', 'scan')],
      ['items[0][qty]', '1'],
      ['items[0][photo]', file('p.txt', 'cup')],
    ),
    200,
    { ...ada, receipt: 'r.txt: paid', scans: ['s.txt: scan'], items: [{ qty: 1, photo: 'p.txt: cup' }] },
  ],
  [
    'file names in UTF-8, and with folders',
    '/orders',
    multipart(
      ['name', 'Ada'],
      ...['Résumé 履歴.txt', '../a.txt', 'C:\\Users\\b.txt'].map((name) => ['scans', file(name, 'x')]),
    ),
    200,
    { ...ada, scans: ['Résumé 履歴.txt: x', 'a.txt: x', 'b.txt: x'] },
  ],
  ['a field name in UTF-8', '/orders', multipart(['name', 'Ada'], ['größe', 'M']), 200, { ...ada, größe: 'M' }],
  [
    'repeated and appended names in multipart',
    '/orders',
    multipart(['name', 'Bob'], ['name', 'Ada'], ['tags[]', 'a'], ['tags[]', 'b']),
    200,
    { ...ada, tags: ['a', 'b'] },
  ],
  ['multipart with no parts', '/orders', typed('multipart/form-data; boundary=x', '--x--\r\n'), 422, nameMissing],
  ['an unfilled file input', '/orders', typed('multipart/form-data; boundary=x', UNFILLED), 200, ada],
  [
    'a file over its rule',
    '/orders',
    multipart(['name', 'Ada'], ['receipt', file('r.txt', 'x'.repeat(9000))]),
    422,
    failing('receipt'),
  ],
  [
    'JSON that poses as an upload',
    '/orders',
    json({ ...ada, receipt: { fieldname: 'receipt', originalname: 'r.txt', path: 'package.json' } }),
    422,
    failing('receipt'),
  ],
  [
    'several errors',
    '/orders',
    json({ items: [{ qty: 1 }, {}, {}] }),
    422,
    {
      message: 'Name is required. (and 2 more errors)',
      errors: {
        name: ['Name is required.'],
        'items.1.qty': ['Qty (item 2) is required.'],
        'items.2.qty': ['Qty (item 3) is required.'],
      },
    },
  ],
  ['prototype keys in JSON', '/orders', typed('application/json', '{"name":"Ada","__proto__":{"bad":1}}'), 200, ada],
  ['prototype keys in a form', '/orders', form('name=Ada&__proto__[bad]=1&constructor[prototype][bad]=1'), 200, ada],
  ['a huge index', '/orders', form('name=Ada&tags[999999999]=a'), 400, refused('list index')],
  ['a huge index in multipart', '/orders', multipart(['tags[999999999]', 'a']), 400, refused('')],
  ['a name nested too deep', '/orders', form(`a${'[a]'.repeat(70)}=1`), 400, refused('')],
  [
    'broken JSON',
    '/orders',
    typed('application/json', '{"name":"Ada",}'),
    400,
    refused(/not valid JSON: .* position 14/),
  ],
  [
    'broken multipart',
    '/orders',
    typed('multipart/form-data; boundary=x', '--x\r\nname'),
    400,
    refused(/multipart: .*end/),
  ],
  [
    'multipart with no boundary',
    '/orders',
    typed('multipart/form-data', 'name'),
    400,
    refused(/multipart: .*boundary/i),
  ],
  ['an unknown type', '/orders', typed('text/plain', '{"name":"Ada"}'), 415, refused('must be JSON')],
  ['no type', '/orders', { method: 'POST', body: new Uint8Array([123, 125]) }, 415, refused('must be JSON')],
  ['an unknown charset', '/orders', typed('application/json; charset=klingon', '{}'), 415, refused('charset')],
  ['an unknown encoding', '/orders', json(ada, { 'content-encoding': 'rot13' }), 415, refused('compressed')],
  ['JSON at the limit', '/orders', typed('application/json', '{"name":"Ada"}'.padEnd(2000)), 200, ada],
  ['JSON past the limit', '/orders', typed('application/json', '{}'.padEnd(2001)), 413, refused('2000 bytes')],
  ['a form past the limit', '/orders', form('name='.padEnd(2001, 'a')), 413, refused('2000 bytes')],
  ['a file past the limit', '/orders', multipart(['receipt', file('r', 'x'.repeat(3e6))]), 413, refused('too large')],
  [
    'files past the limit together',
    '/orders',
    multipart(['scans', file('a', 'x'.repeat(15_000))], ['scans', file('b', 'x'.repeat(15_000))]),
    413,
    refused('20000 bytes'),
  ],
  ['a class', '/posts/7', form('title=+Hi+&note=&tags=a'), 200, { id: 7, title: 'Hi', note: null, tags: ['a'] }],
  ['a class on POST', '/posts/7', json({}), 422, failing('title')],
  ['the same class on PATCH', '/posts/7', { ...json({}), method: 'PATCH' }, 200, { id: 7 }],
  [
    'a class that throws a ValidationError',
    '/posts/7',
    json({ title: 'Taken' }),
    422,
    { message: 'Title is taken.', errors: { title: ['Title is taken.'] } },
  ],
  ['a guest', '/posts/7', json({ note: 'break' }, { 'x-user': 'guest' }), 403, refused('not allowed')],
  ['an authorize that throws', '/posts/7', json({}, { 'x-user': 'broken' }), 500, { caught: 'authorize broke' }],
  ['a rule that throws', '/posts/7', json({ note: 'break' }), 500, { caught: 'rule broke' }],
];

/** What a parser that runs first decides in its own way. */
export const UNPARSED_REQUESTS = [
  ['a JSON root that is text', '/orders', json('Ada'), 422, failing('')],
  ['a JSON root that is a number, for a class', '/posts/7', json(5), 422, failing('')],
  ['a JSON root that is null', '/orders', json(null), 422, nameMissing],
  [
    'invalid UTF-8',
    '/orders',
    typed('application/json', Buffer.from('{"name":"\xff"}', 'latin1')),
    400,
    refused('UTF-8: it goes wrong at byte 10'),
  ],
  ['invalid UTF-8 in escapes', '/orders', form('name=%FF'), 400, refused('UTF-8: the field "name"')],
  [
    'gzip',
    '/orders',
    typed('application/json', gzipSync('{}'), { 'content-encoding': 'gzip' }),
    415,
    refused('compressed'),
  ],
];
