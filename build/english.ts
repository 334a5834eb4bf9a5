import { readFileSync } from 'node:fs';
import ts from 'typescript';
import type { Rewrite } from './source';

const DEFAULT_IMPORT = /^import en from (?='[./]+lang\/en\.json')/m;

const english: Record<string, unknown> = JSON.parse(readFileSync('lang/en.json', 'utf8'));

/** Each `en.key` in a file, in order. */
function usesIn(node: ts.Node, uses: ts.PropertyAccessExpression[] = []): ts.PropertyAccessExpression[] {
  if (ts.isPropertyAccessExpression(node) && node.expression.getText() === 'en') uses.push(node);
  else node.forEachChild((child) => void usesIn(child, uses));
  return uses;
}

/** A text compresses best beside the name of its rule. An object stays an import, so that there is one of it. */
function inlineTexts(path: string, source: string): string {
  return usesIn(ts.createSourceFile(path, source, ts.ScriptTarget.Latest, true)).reduceRight((code, use) => {
    const entry = english[use.name.text];
    if (typeof entry !== 'string') return code;
    return code.slice(0, use.getStart()) + JSON.stringify(entry) + code.slice(use.end);
  }, source);
}

/**
 * Takes `lang/en.json` apart, so that a bundle holds only the English that it uses.
 * The source cannot import it by key itself: Vite, which runs the tests, gives it no export `in` or `enum`.
 */
export const importEnglishByKey: Rewrite = (source, path) =>
  DEFAULT_IMPORT.test(source) ? inlineTexts(path, source).replace(DEFAULT_IMPORT, 'import * as en from ') : source;
