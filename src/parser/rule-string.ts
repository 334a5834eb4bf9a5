import { parseCsv } from './csv';

/**
 * How a rule's parameters are written, where not as CSV: as another rule, or as one that may hold pipes, such as a
 * pattern. That has a function to tell where it ends, or -1 if it never does.
 */
export type ParameterSyntax = 'rule' | ((text: string, start: number) => number) | undefined;
export type SyntaxOf = (name: string) => ParameterSyntax;

export interface RuleText {
  name: string;
  parameters: string[];
}

function indexOrEnd(text: string, character: string, from: number): number {
  const index = text.indexOf(character, from);
  return index < 0 ? text.length : index;
}

/** Where the rule that begins at `start` ends: at the next pipe that is not inside a pattern. */
function ruleEnd(text: string, start: number, syntaxOf: SyntaxOf): number {
  const pipe = indexOrEnd(text, '|', start);
  let from = start;
  let syntax: ParameterSyntax = 'rule';
  while (syntax === 'rule') {
    const colon = from + text.slice(from, pipe).indexOf(':');
    if (colon < from) return pipe;
    syntax = syntaxOf(text.slice(from, colon).trim());
    from = colon + 1;
  }
  if (!syntax) return pipe;
  const end = syntax(text, pipe - text.slice(from, pipe).trimStart().length);
  // An unclosed pattern takes the rest, and is reported when it is compiled.
  return end < 0 ? text.length : indexOrEnd(text, '|', end);
}

export function splitRules(text: string, syntaxOf: SyntaxOf): string[] {
  const rules: string[] = [];
  for (let start = 0; start < text.length; ) {
    const end = ruleEnd(text, start, syntaxOf);
    const rule = text.slice(start, end);
    if (rule.trim() !== '') rules.push(rule);
    start = end + 1;
  }
  return rules;
}

/**
 * A string in an array is one rule, so that its parameters may hold pipes, as in Laravel.
 * A pipe before any colon can belong to no parameter, and marks a pipe string.
 */
export function splitListedRules(text: string, syntaxOf: SyntaxOf): string[] {
  return /^[^:|]*:/.test(text) ? [text] : splitRules(text, syntaxOf);
}

export function parseRule(text: string, syntaxOf: SyntaxOf): RuleText {
  const colon = text.indexOf(':');
  if (colon < 0) return { name: text.trim(), parameters: [] };
  const name = text.slice(0, colon).trim();
  const rest = text.slice(colon + 1);
  return { name, parameters: syntaxOf(name) && rest !== '' ? [rest.trim()] : parseCsv(rest) };
}
