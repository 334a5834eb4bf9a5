// No minifier shortens the names of members, since it cannot know who else reads them. The build does it for the core's
// own, by `names.json`. A name keeps its entry there for good, so that copies of different releases can work together.

import { readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import ts from 'typescript';
import type { Rewrite } from '../source';
import { parse, replaceNodes } from '../syntax.ts';

export const SHORT_NAMES: Record<string, string> = JSON.parse(readFileSync('build/short-names/names.json', 'utf8'));

const LISTED = new RegExp(`^(?:${Object.keys(SHORT_NAMES).join('|')})$`);

/** In generated code, a member of the run, such as `run.view.repeats`. */
export const RUN_MEMBERS = /\brun(?:\.\w+)+/g;

export function isGeneratedText(node: ts.Node): node is ts.TemplateLiteralToken {
  return (
    ts.isTemplateLiteralToken(node) &&
    /\bcode$/.test(ts.findAncestor(node, ts.isTaggedTemplateExpression)?.tag.getText() ?? '')
  );
}

/** No tool takes the text of the generator's templates for code. */
function inGeneratedText(source: string): string {
  if (!source.includes('code`')) return source;
  const shorten = (chain: string): string =>
    chain.replace(/(?<=\.)\w+/g, (name) => (LISTED.test(name) ? `${SHORT_NAMES[name]}` : name));
  return replaceNodes(parse(source, 'source.ts'), (node) =>
    isGeneratedText(node) ? node.getText().replace(RUN_MEMBERS, shorten) : undefined,
  );
}

/** Gives JavaScript, and so must be the last rewrite. */
export const shortenNames: Rewrite = (source) =>
  transformSync(inGeneratedText(source), {
    loader: 'ts',
    target: 'es2022',
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false, verbatimModuleSyntax: true } },
    mangleProps: LISTED,
    mangleCache: SHORT_NAMES,
  }).code;
