import { cpSync, mkdirSync, mkdtempSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import released from './floor/names.json';
import { createProject, manifest, root } from './project';

/** Node loads the built package by its own name. `import` goes through the manifest here, since Vitest has an alias. */
const LOADERS = {
  require: createRequire(import.meta.url),
  import(name) {
    const [, language] = name.split('/lang/');
    const target = manifest.exports[language ? './lang/*' : name.replace('rulepipe', '.')].import.default;
    return import(join(root, target.replace('*', language)));
  },
};

/** One of each thing whose members `names.json` lists. */
function examplesOf({ rulepipe, 'rulepipe/dto': dto, 'rulepipe/http': http }) {
  const { ErrorBag, rule, ValidationError, Validator } = rulepipe;
  const validator = new Validator();
  const DtoClass = dto.Dto({});
  const contexts = [];
  validator.check(1, (_, context) => contexts.push(context) > 0);
  return {
    cast: dto.cast,
    ChoiceBuilder: rule.in([1]),
    DatabaseBuilder: rule.unique('users'),
    DataObject: DtoClass.from({}),
    DtoClass,
    ErrorBag: new ErrorBag(),
    ErrorBagClass: ErrorBag,
    FormRequest: new http.FormRequest({}),
    PasswordBuilder: rule.password(),
    rule,
    RuleContext: contexts[0],
    Schema: validator.compile({}),
    Validation: validator.make({}, {}),
    ValidationError: new ValidationError(new ErrorBag()),
    Validator: validator,
  };
}

const missingFrom = (owners, names) =>
  Object.entries(names).flatMap(([owner, list]) =>
    list.split(' ').flatMap((name) => (name in owners[owner] ? [] : [`${owner}.${name}`])),
  );

describe.each(Object.entries(LOADERS))('by %s', (_, load) => {
  const loadEntries = async () =>
    Object.fromEntries(await Promise.all(Object.keys(released.values).map(async (name) => [name, await load(name)])));

  test('every released export and member is there', async () => {
    const entries = await loadEntries();
    expect(missingFrom(entries, released.values)).toEqual([]);
    expect(missingFrom(examplesOf(entries), released.members)).toEqual([]);
  });

  test('a lost member is noticed', async () => {
    const examples = examplesOf(await loadEntries());
    const { anyOf: _lost, ...rule } = examples.rule;
    expect(missingFrom({ ...examples, rule }, released.members)).toEqual(['rule.anyOf']);
  });

  test('every released rule name is known', async () => {
    const { RuleNotFoundError, Validator } = await load('rulepipe');
    const isUnknown = (name) => {
      try {
        return !new Validator().compile({ field: name });
      } catch (error) {
        return error instanceof RuleNotFoundError;
      }
    };
    expect([...released.rules.split(' '), 'no_such_rule'].filter(isUnknown)).toEqual(['no_such_rule']);
  });

  test.each(released.languages.split(' '))('the language %s is there', async (code) => {
    expect((await load(`rulepipe/lang/${code}`)).default).toHaveProperty('required');
    expect(LOADERS.require(`rulepipe/lang/${code}.json`)).toHaveProperty('required');
  });
});

const { folder: project } = createProject();
mkdirSync(join(project, 'node_modules'));
symlinkSync(root, join(project, 'node_modules/rulepipe'), 'junction');

/** The floor's lines that do not compile in a project of that type, once `edit` has had the built declarations. */
function brokenLines(type, edit = (text) => text) {
  const folder = mkdtempSync(join(project, 'user-'));
  cpSync(join(import.meta.dirname, 'floor'), folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ type }));
  const files = ts.sys.readDirectory(folder, ['.ts']);
  const options = { strict: true, module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, types: [] };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => (path.startsWith(join(root, 'dist')) ? edit(ts.sys.readFile(path)) : ts.sys.readFile(path));
  const program = ts.createProgram(files, options, host);
  return files
    .flatMap((path) => program.getSemanticDiagnostics(program.getSourceFile(path)))
    .map(({ file, start, messageText }) => {
      const { line } = file.getLineAndCharacterOfPosition(start);
      const message = ts.flattenDiagnosticMessageText(messageText, ' ');
      return `${basename(file.fileName)}:${line + 1}: ${file.text.split('\n')[line].trim()} ${message}`;
    });
}

test.each(['module', 'commonjs'])('programs written against the release compile in a project of type %s', (type) => {
  expect(brokenLines(type)).toEqual([]);
});

test('a lost method, a narrower parameter, a wider result and a lost option are noticed', () => {
  const edit = (text) =>
    text
      .replace('isEmpty(): boolean;', '')
      .replace('setLocale(locale: string)', "setLocale(locale: 'en')")
      .replace('count(): number', 'count(): number | null')
      .replace(/maxErrors\?: .*/, '');
  const broken = brokenLines('module', edit).join('\n');
  for (const use of ['self.isEmpty()', 'self.setLocale(locale)', 'self.count()', 'shapes.ts'])
    expect(broken).toContain(use);
});
