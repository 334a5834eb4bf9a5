import { readFileSync } from 'node:fs';
import ts from 'typescript';
import type { Rewrite } from './source';
import { parse, replaceNodes } from './syntax';

const DEFAULT_IMPORT = /^import en from (?='[./]+lang\/en\.json')/m;

const english: Record<string, unknown> = JSON.parse(readFileSync('lang/en.json', 'utf8'));

/** A text compresses best beside the name of its rule. An object stays an import, so that there is one of it. */
function inlineTexts(path: string, source: string): string {
  return replaceNodes(parse(source, path), (node) => {
    const isUse = ts.isPropertyAccessExpression(node) && node.expression.getText() === 'en';
    const entry = isUse ? english[node.name.text] : undefined;
    return typeof entry === 'string' ? JSON.stringify(entry) : undefined;
  });
}

/**
 * Takes `lang/en.json` apart, so that a bundle holds only the English that it uses.
 * The source cannot import it by key itself: Vite, which runs the tests, gives it no export `in` or `enum`.
 */
export const importEnglishByKey: Rewrite = (source, path) =>
  DEFAULT_IMPORT.test(source) ? inlineTexts(path, source).replace(DEFAULT_IMPORT, 'import * as en from ') : source;
