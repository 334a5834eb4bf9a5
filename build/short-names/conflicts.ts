// Finds the names that must not be shortened. A test holds `names.json` against them.

import ts from 'typescript';
import { nodesIn } from '../syntax';
import type { Members } from './members';
import { isOurs } from './members';
import { isGeneratedText, RUN_MEMBERS } from './rewrite';

/** The names that a node gives as text, which no renaming follows. */
function namesAsText(node: ts.Node, checker: ts.TypeChecker): string[] {
  if (isGeneratedText(node)) return node.text.replace(RUN_MEMBERS, '').match(/(?<=\.)\w+|\w+(?=:)/g) ?? [];
  if (ts.isElementAccessExpression(node) || ts.isComputedPropertyName(node)) {
    const type = checker.getTypeAtLocation(ts.isComputedPropertyName(node) ? node.expression : node.argumentExpression);
    const keys = checker.getBaseConstraintOfType(type) ?? type;
    return (keys.isUnion() ? keys.types : [keys]).flatMap((key) => (key.isStringLiteral() ? key.value : []));
  }
  if (!ts.isStringLiteral(node)) return [];
  const { parent } = node;
  const isOneOfFew = checker.getContextualType(node)?.isUnion() === true;
  const mayBeKey =
    ts.isCallExpression(parent) || ts.isBinaryExpression(parent) || (parent as ts.NamedDeclaration).name === node;
  const isListOfNames = /^\w+(?: \w+){3,}$/.test(node.text);
  return mayBeKey && !isOneOfFew ? (isListOfNames ? node.text.split(' ') : [node.text]) : [];
}

/** Each name that must not be shortened, with a place that shows why. */
export function findConflicts(members: Members): Map<string, string> {
  const conflicts = new Map<string, string>();
  // The language itself asks objects for some members, such as `then` and `toJSON`.
  const files = members.program
    .getSourceFiles()
    .filter((file) => isOurs(file) || /lib\.es[\w.]*\.d\.ts$/.test(file.fileName));
  for (const file of files) {
    for (const node of nodesIn(file, ts.isImportDeclaration)) {
      const use = members.memberAt(node);
      const names = [
        ...(use && !use.isInner ? [use.name] : []),
        ...(isOurs(file) ? namesAsText(node, members.checker) : []),
      ];
      for (const name of names)
        conflicts.set(name, `${file.fileName}:${file.getLineAndCharacterOfPosition(node.pos).line + 1}`);
    }
  }
  return conflicts;
}

/** The members of the classes that users can extend. A subclass's own could take a short name that looks like a word. */
export function findInherited({ checker, exported }: Members): Set<string> {
  const classes = exported.filter(({ flags }) => flags & ts.SymbolFlags.Class);
  return new Set(
    classes.flatMap((one) =>
      checker
        .getDeclaredTypeOfSymbol(one)
        .getProperties()
        .map(({ name }) => name),
    ),
  );
}
