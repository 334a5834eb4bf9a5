// Two savings that users' minifiers cannot make, since they cannot know that they are safe.

import type { Options } from 'tsup';
import ts from 'typescript';
import { isLoadedLater } from './chunks';
import { parse, replaceNodes } from './syntax';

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
  const { statements } = parse(source, 'chunk.js');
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
  return replaceNodes(parse(source, 'chunk.js'), (node) => {
    const isOperand =
      ts.isIdentifier(node) &&
      (ts.isBinaryExpression(node.parent) || ts.isTemplateSpan(node.parent) || ts.isCallExpression(node.parent));
    return isOperand ? numbers.get(node.text) : undefined;
  });
}

export const compactChunks: NonNullable<Options['plugins']>[number] = {
  name: 'compact',
  renderChunk(source, { entryPoint }) {
    return isLoadedLater(entryPoint) ? undefined : { code: withArrows(withNumbersInlined(source)) };
  },
};
