import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { compileFunction, createContext } from 'node:vm';
import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { root } from '../../package/project';
import { sample } from './samples';

/** As in jsdom and React Native, it has neither `arrayBuffer` nor `stream`. */
class OldFile {
  constructor(bytes, name) {
    Object.assign(this, { bytes, name, size: bytes.length });
  }

  get [Symbol.toStringTag]() {
    return 'File';
  }

  slice(start, end) {
    return new OldFile(this.bytes.subarray(start, end), '');
  }
}

class FileReader {
  readAsArrayBuffer({ bytes }) {
    this.result = Uint8Array.from(bytes).buffer;
    queueMicrotask(() => this.onload());
  }
}

/** Loads the CommonJS build as Jest does: in a realm of its own, without `import()`, with only the given globals. */
function loadWith(globals) {
  const parsingContext = createContext({ File: OldFile, FileReader, URL, URLSearchParams, FormData, ...globals });
  const modules = new Map();
  const load = (path) => {
    if (modules.has(path)) return modules.get(path).exports;
    const module = { exports: {}, require: (name) => load(createRequire(path).resolve(name)) };
    modules.set(path, module);
    const run = compileFunction(readFileSync(path, 'utf8'), ['module', 'exports', 'require'], { parsingContext });
    run(module, module.exports, module.require);
    return module.exports;
  };
  return load(join(root, 'dist/index.cjs'));
}

const passes = ({ Validator }, name, upload, bytes = sample(name)) =>
  new Validator().compile({ upload }).passesAsync({ upload: new OldFile(bytes, name) });

/** Deno asks for permission before the environment is read. */
const process = {
  getBuiltinModule: globalThis.process.getBuiltinModule,
  get env() {
    throw new Error('The environment was read.');
  },
};

describe.each([
  ['on Node with its globals hidden', { process }],
  ['with no codecs and no streams at all', {}],
])('the built file rules %s', (_, globals) => {
  test.each([
    ['30x20.png', 'image|dimensions:width=30', true],
    ['30x20.png', 'mimes:jpg', false],
    ['30x20.tif', 'dimensions:height=20', true],
    ['odd.heic', 'dimensions:width=641', true],
    ['sheet.xlsx', 'mimes:xlsx', true],
    ['sheet.xls', 'mimes:xls', true],
    ['notes.tar.gz', 'mimes:gz', true],
    ['voice.webm', 'mimetypes:audio/*', true],
  ])('%s under %s: %s', async (name, rules, expected) => {
    expect(await passes(loadWith(globals), name, rules)).toBe(expected);
  });
});

test("Node's streams and codecs are borrowed where they are hidden", async () => {
  const rulepipe = loadWith({ process, AbortController, setTimeout, clearTimeout });
  expect(await passes(rulepipe, 'notes.tar.gz', 'mimes:tgz')).toBe(true);
  expect(await passes(rulepipe, 'a.txt', 'file|encoding:utf-8', Buffer.from('Köln'))).toBe(true);
  expect(await passes(rulepipe, 'a.txt', 'file|encoding:utf-8', Buffer.from('Köln', 'latin1'))).toBe(false);
});

test.each(['index.js', 'index.cjs'])('a bundler leaves the reader out of what %s loads at first', async (name) => {
  const entry = join(root, 'dist', name);
  const options = { bundle: true, splitting: true, format: 'esm', write: false, outdir: 'bundle' };
  const { outputFiles } = await build({ ...options, entryPoints: [entry] });
  const readers = outputFiles.filter(({ text }) => text.includes('application/epub+zip'));
  expect(readers.map(({ path }) => path)).toEqual([expect.stringContaining('content-')]);
});

test('the licences of the libraries that are built in ship with them', () => {
  const notices = readFileSync(join(root, 'dist/THIRD-PARTY-LICENSES.txt'), 'utf8');
  expect(notices).toMatch(/^file-type \d.*\n\nMIT License/m);
  expect(notices).toMatch(/^image-meta \d/m);
});

test.each([
  ['utf-8', 'Köln 😀', true],
  ['utf-8', 'half \ud83d', false],
  ['ascii', 'Köln', false],
])('with no codecs, encoding:%s on %j: %s', (name, text, expected) => {
  expect(new (loadWith({}).Validator)().check(text, `encoding:${name}`)).toBe(expected);
});

test.each(['file', 'extensions:png', 'image', 'uploaded_file', 'dimensions:width=1', 'file|encoding:utf-8'])(
  'with no File, %s fails an object',
  async (upload) => {
    const { Validator } = loadWith({ File: undefined });
    expect(await new Validator().compile({ upload }).passesAsync({ upload: { name: 'a.png', size: 1 } })).toBe(false);
  },
);
