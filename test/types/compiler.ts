import { join } from 'node:path';
import ts from 'typescript';

const here = import.meta.dirname;

const { options, fileNames } = ts.parseJsonConfigFileContent(
  ts.readConfigFile(join(here, 'tsconfig.json'), ts.sys.readFile).config,
  ts.sys,
  here,
);

export const typeTestFiles = fileNames;

/** Compiles files on disk, and `sources` by name as if they lay beside them, against the package's source. */
export function compile(sources, files = []) {
  const pathOf = (name) => join(here, `${name}.ts`);
  const texts = new Map(Object.entries(sources).map(([name, text]) => [pathOf(name), text]));
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => texts.get(path) ?? ts.sys.readFile(path);
  const program = ts.createProgram([...texts.keys(), ...files], options, host);
  const fileOf = (name) => program.getSourceFile(name) ?? program.getSourceFile(pathOf(name));

  return {
    errorsIn(name) {
      const file = fileOf(name);
      return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map((error) => ({
        line: file.text.split('\n')[file.getLineAndCharacterOfPosition(error.start).line],
        marked: file.text.slice(error.start, error.start + error.length),
        message: ts.flattenDiagnosticMessageText(error.messageText, '\n'),
      }));
    },

    /** The type of an exported value, as an editor prints it. */
    hover(name, exported) {
      const checker = program.getTypeChecker();
      const symbol = checker.tryGetMemberInModuleExports(exported, checker.getSymbolAtLocation(fileOf(name)));
      const flags = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
      return checker.typeToString(checker.getTypeOfSymbol(symbol), undefined, flags);
    },
  };
}
