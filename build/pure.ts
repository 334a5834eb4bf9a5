import type { Options } from 'tsup';
import ts from 'typescript';
import { isLoadedLater } from './chunks';
import { parse } from './syntax';

/** Whether every bundler sees for itself that evaluating this does nothing. */
function isInert(node: ts.Node): boolean {
  if (ts.isArrayLiteralExpression(node)) return node.elements.every(isInert);
  if (ts.isObjectLiteralExpression(node)) return node.properties.every(isInert);
  if (ts.isPropertyAssignment(node)) return isInert(node.name) && isInert(node.initializer);
  if (ts.isMethodDeclaration(node) || ts.isAccessor(node)) return isInert(node.name);
  if (ts.isClassExpression(node)) return node.members.every(isInert);
  return ts.isToken(node) || ts.isFunctionLike(node) || ts.isShorthandPropertyAssignment(node);
}

/**
 * The expression with its calls marked pure, if that is all that it needs. A bundler still evaluates the arguments of
 * a call that it drops, and keeps whatever could run a getter, as a spread or a property access could.
 */
function withCallsMarked(node: ts.Expression): string | undefined {
  if (isInert(node)) return node.getText();
  if (!(ts.isCallExpression(node) || ts.isNewExpression(node)) || !ts.isIdentifier(node.expression)) return undefined;
  const given = (node.arguments ?? []).map(withCallsMarked);
  if (given.includes(undefined)) return undefined;
  return `/* @__PURE__ */ ${ts.isNewExpression(node) ? 'new ' : ''}${node.expression.text}(${given.join(', ')})`;
}

const asPure = (node: ts.Expression): string => withCallsMarked(node) ?? deferred(withOwnName(node));

const deferred = (code: string): string => `/* @__PURE__ */ (() => (${code}))()`;

/** A class without a name takes its variable's, which it cannot do from inside a function. */
function withOwnName(node: ts.Expression): string {
  if (!ts.isClassExpression(node) || node.name) return node.getText();
  return node.getText().replace('class', `class ${(node.parent as ts.VariableDeclaration).name.getText()}`);
}

/** How a variable is to be made, by its name. */
type Makers = Map<string, (value: ts.Expression) => string>;

/** Takes over a statement that only completes a declaration: `brand({ Class })`, or esbuild's filling of a namespace. */
function fold(statement: ts.Statement, makers: Makers): boolean {
  if (!ts.isExpressionStatement(statement) || !ts.isCallExpression(statement.expression)) return false;
  const { expression: callee, arguments: given } = statement.expression;
  const [first, second] = given;
  if (callee.getText() === '__export' && first && second) {
    makers.set(first.getText(), () => second.getText().replace(/(\S+): \(\) => ([\w$]+)/g, 'get $1() { return $2; }'));
    return true;
  }
  if (callee.getText() !== 'brand' || !first || !ts.isObjectLiteralExpression(first)) return false;
  for (const member of first.properties) {
    const key = member.name?.getText();
    const variable = ts.isPropertyAssignment(member) ? member.initializer.getText() : `${key}`;
    makers.set(variable, (value) => deferred(`brand({ ${key}: ${withOwnName(value)} }).${key}`));
  }
  return true;
}

function namesIn(name: ts.BindingName): string[] {
  if (ts.isIdentifier(name)) return [name.text];
  return [...name.elements].flatMap((element) => (ts.isBindingElement(element) ? namesIn(element.name) : []));
}

/** No bundler drops a destructuring, so each of its names gets a declaration of its own. */
function declare(declaration: ts.VariableDeclaration, makers: Makers): string {
  const { name, initializer } = declaration;
  if (!initializer) return name.getText();
  if (ts.isIdentifier(name)) return `${name.text} = ${(makers.get(name.text) ?? asPure)(initializer)}`;
  const names = namesIn(name);
  const all = `${names[0]}$all`;
  const whole = deferred(`((${name.getText()}) => [${names}])(${initializer.getText()})`);
  return [`${all} = ${whole}`, ...names.map((one, at) => `${one} = ${deferred(`${all}[${at}]`)}`)].join(', ');
}

/**
 * Tells users' bundlers that a top-level declaration which nothing uses can go, however its value is made.
 * So no module may rely on what an unused declaration does.
 */
export const markDeclarationsPure: NonNullable<Options['plugins']>[number] = {
  name: 'pure-declarations',
  renderChunk(source, { entryPoint }) {
    if (isLoadedLater(entryPoint)) return undefined;
    const { statements } = parse(source, 'chunk.js');
    const makers: Makers = new Map();
    const kept = statements.filter((statement) => !fold(statement, makers));
    const written = kept.map((statement) => {
      if (!ts.isVariableStatement(statement)) return statement.getFullText();
      const declarations = statement.declarationList.declarations.map((one) => declare(one, makers));
      return `${source.slice(statement.pos, statement.getStart())}var ${declarations.join(', ')};`;
    });
    return { code: written.join('') };
  },
};
