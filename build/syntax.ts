import ts from 'typescript';

/** The extension of `path` tells JavaScript from TypeScript. */
export const parse = (source: string, path: string): ts.SourceFile =>
  ts.createSourceFile(path, source, ts.ScriptTarget.Latest, true);

export function* nodesIn(node: ts.Node, isSkipped = (_: ts.Node): boolean => false): Generator<ts.Node> {
  for (const stack = [node]; stack.length > 0; ) {
    const next = stack.pop() as ts.Node;
    if (isSkipped(next)) continue;
    yield next;
    next.forEachChild((child) => void stack.push(child));
  }
}

/** The file's text, with each node replaced for which `textFor` gives a text. No such node may lie in another. */
export function replaceNodes(file: ts.SourceFile, textFor: (node: ts.Node) => string | undefined): string {
  let { text } = file;
  // From the end, so that the positions still hold.
  for (const node of [...nodesIn(file)].sort((a, b) => b.pos - a.pos)) {
    const replacement = textFor(node);
    if (replacement !== undefined) text = text.slice(0, node.getStart()) + replacement + text.slice(node.end);
  }
  return text;
}
