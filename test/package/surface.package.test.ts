import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { manifest, root } from './project';

const entries = Object.entries(manifest.exports)
  .filter(([name, target]) => target.import && !name.includes('*'))
  .map(([name, target]) => ({ name: join('rulepipe', name), file: join(root, target.import.types) }));

const program = ts.createProgram(
  entries.map(({ file }) => file),
  { module: ts.ModuleKind.NodeNext, strict: true, types: [] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);

const exportsOf = (file) => checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));

/** Private members, and those under the package's own symbols, are out of users' reach. */
const isHidden = (node) =>
  (ts.isClassElement(node) || ts.isTypeElement(node)) &&
  (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier ||
    (node.name && ts.isComputedPropertyName(node.name)));

/** A declaration's text. The declarations that it refers to are added to `reached`. */
function describe(symbol, reached) {
  const visit = (node) => {
    if (isHidden(node)) return undefined;
    const named = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
    const declaration = named && resolve(named).declarations?.[0];
    const isOurs =
      declaration?.getSourceFile().fileName.includes('/dist/') && ts.isSourceFile(declaration.parent ?? declaration);
    // The types that read rule strings are pinned by what they give, in test/types.
    const isComputed = isOurs && ts.isTypeAliasDeclaration(declaration) && declaration.getText().includes(' extends ');
    if (isOurs && !isComputed) reached.add(resolve(named));
    return ts.visitEachChild(node, visit, undefined);
  };
  return symbol.declarations
    .map((node) => printer.printNode(ts.EmitHint.Unspecified, visit(node), node.getSourceFile()))
    .join('\n')
    .replace(/\$\d+/g, '');
}

function report() {
  const reached = new Set(entries.flatMap(({ file }) => exportsOf(file).map(resolve)));
  const declarations = [];
  for (const symbol of reached) declarations.push([symbol.name, describe(symbol, reached)]);
  return [
    ...entries.map(
      ({ name, file }) =>
        `${name} exports\n${exportsOf(file)
          .map((symbol) => `  ${symbol.name}`)
          .sort()
          .join('\n')}`,
    ),
    ...declarations.sort(([a], [b]) => (a < b ? -1 : 1)).map(([, text]) => text),
  ].join('\n\n');
}

test('the public surface is the recorded one; record a change with `npm run test:package -- surface -u`', async () => {
  await expect(`${report()}\n`).toMatchFileSnapshot('./surface.txt');
});

test('the public surface has no any', () => {
  expect(
    report()
      .split('\n')
      .filter((line) => /\bany\b(?!\()/.test(line)),
  ).toEqual([]);
});

/** The declarations of a symbol, and those of its members, that an editor shows without a word of help. */
function undocumented(symbol) {
  const owners = [checker.getDeclaredTypeOfSymbol(symbol), checker.getTypeOfSymbol(symbol)];
  const members = symbol.flags & ts.SymbolFlags.TypeAlias ? [] : owners.flatMap((type) => type.getProperties());
  return [symbol, ...members].flatMap((one) =>
    (one.declarations ?? [])
      .filter((node) => node.getSourceFile().fileName.startsWith(join(root, 'dist')) && !isHidden(node))
      .filter(
        (node) =>
          ts.getJSDocCommentsAndTags(node).length === 0 && !(one.name === 'name' && symbol.name.endsWith('Error')),
      )
      .map(() => (one === symbol ? symbol.name : `${symbol.name}.${one.name}`)),
  );
}

test('every export and public member has a doc comment', () => {
  const symbols = new Set(entries.flatMap(({ file }) => exportsOf(file).map(resolve)));
  expect(symbols.size).toBeGreaterThan(100);
  expect([...symbols].flatMap(undocumented)).toEqual([]);
});
