import { join } from 'node:path';
import ts from 'typescript';
import { manifest, root } from '../package/project';

/**
 * For each entry point, a user's file that imports from it alone, and exports every value, every member of one,
 * and every member of an exported type. Its declarations must spell out all of their signatures.
 */
export function filesUsingEveryExport() {
  const entries = Object.entries(manifest.exports).filter(([name, target]) => target.import && !name.includes('*'));
  const pathOf = (target) => join(root, target.import.types);
  const program = ts.createProgram(
    entries.map(([, target]) => pathOf(target)),
    { module: ts.ModuleKind.NodeNext, strict: true, types: [] },
  );
  const checker = program.getTypeChecker();

  const isPublic = ({ name, valueDeclaration }) =>
    !name.startsWith('__') &&
    valueDeclaration?.getSourceFile().fileName.includes('/dist/') &&
    !(ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.NonPublicAccessibilityModifier);
  const membersOf = (code, type) =>
    type
      .getProperties()
      .filter(isPublic)
      .map(({ name }) => `${code}['${name}']`);

  function usesOf(exported) {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const name = `entry.${exported.name}`;
    const uses = symbol.flags & ts.SymbolFlags.Value ? [name, ...membersOf(name, checker.getTypeOfSymbol(symbol))] : [];
    if (!(symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface))) return uses;
    const { typeParameters = [] } = symbol.declarations[0];
    const declared = typeParameters.map(
      (_, at) => `T${at} extends ${typeParameters[at].constraint ? 'never' : 'unknown'}`,
    );
    const [generics, given] =
      declared.length > 0 ? [`<${declared}>`, `<${declared.map((_, at) => `T${at}`)}>`] : ['', ''];
    const members = membersOf('it', checker.getDeclaredTypeOfSymbol(symbol));
    return [...uses, ...members.map((member) => `${generics}(it: ${name}${given}) => ${member}`)];
  }

  return entries.map(([name, target]) => {
    const exports = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(pathOf(target))));
    const lines = exports.flatMap(usesOf).map((use, at) => `export const use${at} = ${use};`);
    const entry = join('rulepipe', name);
    return { entry, text: [`import * as entry from '${entry}';`, ...lines].join('\n') };
  });
}
