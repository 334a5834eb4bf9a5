// Tells the members that only the core sees from those that users, libraries or the platform see too.

import { relative, sep } from 'node:path';
import ts from 'typescript';
import { ENTRY_POINTS } from '../chunks';
import { nodesIn } from '../syntax';

/** The types here describe objects that come from outside or go there, such as a request, a row or a file's header. */
const AT_THE_EDGE = /^src\/(?:http|sql|node|xml|values\/files|values\/formats|json-schema\/fragment)\b/;

const pathOf = (node: ts.Node): string => relative('.', node.getSourceFile().fileName).replaceAll(sep, '/');

export const isOurs = (node: ts.Node): boolean => /^src\/.*\.ts$/.test(pathOf(node));

/** Whether a node is no part of the declarations that are published. What a call gives is told by its type. */
function isUnpublished(node: ts.Node): boolean {
  if (ts.isBlock(node) || ts.isCallOrNewExpression(node)) return true;
  if (ts.isHeritageClause(node)) return node.token === ts.SyntaxKind.ImplementsKeyword;
  if (!ts.isClassElement(node) && !ts.isTypeElement(node) && !ts.isParameter(node)) return false;
  const overloads = (node as { symbol?: ts.Symbol }).symbol?.declarations ?? [];
  return (
    (overloads.length > 1 && !ts.isAccessor(node) && 'body' in node && node.body !== undefined) ||
    (node.name !== undefined && ts.isComputedPropertyName(node.name)) ||
    (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private) !== 0 ||
    ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'internal')
  );
}

export class Members {
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  /** All that the entry points export. */
  readonly exported: ts.Symbol[];
  private readonly published = new Set<ts.Node>();

  constructor() {
    const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
    const paths = Object.values(ENTRY_POINTS);
    this.program = ts.createProgram(paths, ts.parseJsonConfigFileContent(config, ts.sys, '.').options);
    this.checker = this.program.getTypeChecker();
    this.exported = paths
      .map((path) => this.checker.getSymbolAtLocation(this.program.getSourceFile(path) as ts.Node) as ts.Symbol)
      .flatMap((entry) => this.checker.getExportsOfModule(entry))
      .map((symbol) => this.resolve(symbol));
    this.findPublished();
  }

  /** Whether a type has the member, and it is the core's own. */
  private hasInner(type: ts.Type, name: string, within: readonly ts.Node[] = []): boolean {
    const { checker } = this;
    const types = (type.isUnion() ? type.types : [type]).map((one) => checker.getApparentType(one));
    const declarations = types.flatMap((one) => checker.getPropertyOfType(one, name)?.declarations ?? []);
    return declarations.length > 0 && declarations.every((one) => this.isInner(one, name, within));
  }

  private isInner(declaration: ts.Node, name: string, within: readonly ts.Node[] = []): boolean {
    if (!isOurs(declaration) || this.published.has(declaration)) return false;
    const { parent } = declaration;
    if (ts.isObjectLiteralExpression(parent)) {
      // An argument that is its own expected type goes to generic code, which may read its keys.
      if (within.includes(declaration)) return !ts.isCallOrNewExpression(parent.parent);
      const expected = this.checker.getContextualType(parent);
      if (expected) return this.hasInner(expected, name, [...within, declaration]);
      // A table with no type may be read by keys from users.
      return ts.findAncestor(parent, ts.isFunctionLike) !== undefined;
    }
    if (ts.isClassLike(parent) || ts.isParameter(declaration)) return true;
    const holder = ts.findAncestor(parent, (node) => !ts.isTypeNode(node) && !ts.isTypeElement(node));
    const isAssumed = ts.isTypeLiteralNode(parent) && holder !== undefined && ts.isAsExpression(holder);
    return !isAssumed && !AT_THE_EDGE.test(pathOf(declaration));
  }

  /** The name of every member of the source's classes and types. */
  get names(): Set<string> {
    const nodes = this.program.getSourceFiles().flatMap((file) => (isOurs(file) ? [...nodesIn(file)] : []));
    const declarations = nodes.filter(
      (node) => ts.isClassElement(node) || ts.isTypeElement(node) || ts.isParameter(node),
    );
    return new Set(declarations.flatMap((node) => this.memberAt(node)?.name ?? []));
  }

  private resolve(symbol: ts.Symbol): ts.Symbol {
    return symbol.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
  }

  /** The declarations of all that is exported, and of all that their types mention. */
  private findPublished(): void {
    const symbols = new Set(this.exported);
    for (const symbol of symbols) {
      for (const declaration of symbol.declarations?.filter(isOurs) ?? []) {
        for (const node of nodesIn(declaration, isUnpublished)) {
          this.published.add(node);
          const mentioned = this.mentionedBy(node);
          if (mentioned) symbols.add(this.resolve(mentioned));
        }
      }
    }
  }

  private mentionedBy(node: ts.Node): ts.Symbol | undefined {
    const { checker } = this;
    if (ts.isShorthandPropertyAssignment(node)) return checker.getShorthandAssignmentValueSymbol(node);
    if (ts.isTypeReferenceNode(node)) return checker.getSymbolAtLocation(node.typeName);
    if (ts.isTypeQueryNode(node)) return checker.getSymbolAtLocation(node.exprName);
    if (ts.isExpressionWithTypeArguments(node)) return checker.getSymbolAtLocation(node.expression);
    return ts.isVariableDeclaration(node) ? checker.getTypeAtLocation(node).symbol : undefined;
  }

  /** The name of the member that a node declares or uses, and whether that is the core's own. */
  memberAt(node: ts.Node): { name: string; isInner: boolean } | undefined {
    const isRead = ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent) && !node.dotDotDotToken;
    const name = isRead ? (node.propertyName ?? node.name) : (node as ts.NamedDeclaration).name;
    if (!name || !ts.isIdentifier(name)) return undefined;
    const holder = isRead ? node.parent : ts.isPropertyAccessExpression(node) ? node.expression : undefined;
    if (holder) return { name: name.text, isInner: this.hasInner(this.checker.getTypeAtLocation(holder), name.text) };
    const isMember =
      ts.isClassElement(node) ||
      ts.isObjectLiteralElement(node) ||
      ts.isTypeElement(node) ||
      ts.isParameterPropertyDeclaration(node, node.parent);
    return isMember ? { name: name.text, isInner: this.isInner(node, name.text) } : undefined;
  }
}
