// Two savings that users' minifiers cannot make, since they cannot know that they are safe.

import type { Options } from 'tsup';
import ts from 'typescript';

const parse = (source: string): ts.SourceFile =>
  ts.createSourceFile('chunk.js', source, ts.ScriptTarget.Latest, true, ts.ScriptKind.JS);

const isPlainFunction = (statement: ts.Statement): statement is ts.FunctionDeclaration =>
  ts.isFunctionDeclaration(statement) &&
  !statement.asteriskToken &&
  !/\b(?:this|arguments|new\.target)\b/.test(statement.getText());

function asArrow({ name, modifiers, parameters, body }: ts.FunctionDeclaration): string {
  const isAsync = modifiers?.some(({ kind }) => kind === ts.SyntaxKind.AsyncKeyword);
  const head = `${isAsync ? 'async ' : ''}(${parameters.map((one) => one.getText()).join(', ')})`;
  return `\nvar ${name?.text} = ${head} => ${body?.getText()};`;
}

/** No function of ours is called with `new`. A declaration is hoisted, so the arrows go first. */
function withArrows(source: string): string {
  const { statements } = parse(source);
  const imports = statements.filter(ts.isImportDeclaration).map((one) => one.getFullText());
  const others = statements.filter((one) => !ts.isImportDeclaration(one) && !isPlainFunction(one));
  return [
    ...imports,
    ...statements.filter(isPlainFunction).map(asArrow),
    ...others.map((one) => one.getFullText()),
  ].join('');
}

/** esbuild writes each top-level `const` as a `var`. It gives no inner variable the name of an outer one that is used. */
function withNumbersInlined(source: string): string {
  const numbers = new Map(
    [...source.matchAll(/^var ([A-Z][A-Z_]+\d*) = (\d+);$/gm)].map(([, name, number]) => [name, number]),
  );
  const uses: ts.Identifier[] = [];
  const visit = (node: ts.Node): void => {
    const isOperand =
      ts.isIdentifier(node) &&
      (ts.isBinaryExpression(node.parent) || ts.isTemplateSpan(node.parent) || ts.isCallExpression(node.parent));
    if (isOperand && numbers.has(node.text)) uses.push(node);
    node.forEachChild(visit);
  };
  visit(parse(source));
  return uses.reduceRight(
    (code, use) => `${code.slice(0, use.getStart())}${numbers.get(use.text)}${code.slice(use.end)}`,
    source,
  );
}

export const compactChunks: NonNullable<Options['plugins']>[number] = {
  name: 'compact',
  renderChunk(source, { entryPoint }) {
    // The libraries in what `import()` loads have made no such promises.
    const isLoadedLater = entryPoint && !Object.values(this.options.entry).includes(entryPoint);
    return isLoadedLater ? undefined : { code: withArrows(withNumbersInlined(source)) };
  },
};
