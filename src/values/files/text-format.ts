import { allOf, type Format, namedTextFormat, textFormat, UNNAMED_TEXT } from './formats';

/** White space, an instruction that is not PHP, a comment or a document type: what may come before a root element. */
const PROLOG_PART = /\s+|<\?(?!php|=|\s)[^>]*>|<!--[\s\S]*?-->|<!DOCTYPE\s(?!\s*html\b)[^>[]*(?:\[[^\]]*\]\s*)?>/iy;

const SVG_ROOT = /^<(?:\w+:)?svg[\s/>]/;
const HTML_PAGE = /^<(?:!DOCTYPE\s+html|html)[\s>]/i;
const HTML_PART = /^<(?:head|body|title|meta|script|style|iframe|table|div|h1|p|a)[\s>]/i;

const JSON_TOKEN = /[\s,:[\]{}]+|"(?:[^"\\\n]|\\.)*"|-?\d[\d.eE+-]*|true|false|null/y;
/** What is left of a token at the place where the start of a long file ends. */
const CUT_JSON_TOKEN = /^(?:"[^\n]*|[a-z-]{0,4})$/;

const SEPARATORS = [
  ['\t', 'tsv'],
  [',', 'csv'],
  [';', 'csv'],
] as const;

/** What follows a run of matches of a sticky pattern. */
function after(part: RegExp, text: string): string {
  const pattern = new RegExp(part);
  let end = 0;
  while (pattern.test(text)) end = pattern.lastIndex;
  return text.slice(end);
}

/** So many lines tell a format. */
const MAX_LINES = 500;

/** Whether there are two filled lines or more, and all pass. The last is left out if the file goes on: it may be cut. */
function hasLinesThat(passes: (line: string) => boolean, text: string, isWhole: boolean): boolean {
  let count = 0;
  for (let start = 0, end = 0; end < text.length + (isWhole ? 1 : 0); end++) {
    if (end < text.length && text[end] !== '\n' && text[end] !== '\r') continue;
    const line = text.slice(start, end);
    start = end + 1;
    if (line.trim() === '') continue;
    if (!passes(line)) return false;
    if (++count === MAX_LINES) break;
  }
  return count > 1;
}

/** An object or a list. A bare number or word is as likely to be plain text. */
function isJson(text: string, isWhole = true): boolean {
  if (!/^\s*[[{]/.test(text)) return false;
  if (!isWhole) return CUT_JSON_TOKEN.test(after(JSON_TOKEN, text));
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

function jsonFormatOf(text: string, isWhole: boolean): string | undefined {
  if (hasLinesThat(isJson, text, isWhole)) return 'jsonl';
  return isJson(text, isWhole) ? 'json' : undefined;
}

/** Two rows or more, each with the same number of cells, and more than one. */
function tableFormatOf(text: string, isWhole: boolean): string | undefined {
  // A quoted cell may hold separators and line breaks. A quote inside a cell, as in 27" screen, opens nothing.
  const rows = text.replace(/^sep=.\s/, '').replace(/(^|[\t,;\r\n])(?:"[^"]*"?)+/g, '$1_');
  const isDividedBy = (separator: string): boolean => {
    let expected: number | undefined;
    const isAsWide = (row: string): boolean => {
      let count = 0;
      for (let at = 0; at < row.length; at++) if (row[at] === separator) count++;
      expected ??= count;
      return count > 0 && count === expected;
    };
    return rows.includes(separator) && hasLinesThat(isAsWide, rows, isWhole);
  };
  return SEPARATORS.find(([separator]) => isDividedBy(separator))?.[1];
}

function scriptFormatOf(text: string): string | undefined {
  if (/^\s*<\?(?:php\s|=)/i.test(text)) return 'php';
  if (!text.startsWith('#!')) return undefined;
  const program = /\b(?:php|python|node)/.exec(text.split('\n', 1).join())?.[0] ?? 'sh';
  return { python: 'py', node: 'js' }[program] ?? program;
}

/** The usual extensions of the formats that text is in, judged by its content alone. */
function sniff(text: string, fromRoot: string, isWhole: boolean): string[] {
  const geographic = /^<(gpx|kml)[\s>]/.exec(fromRoot)?.[1];
  if (geographic) return [geographic, 'xml'];
  if (/^\s*<\?xml\s/.test(text)) return ['xml'];
  if (HTML_PART.test(fromRoot)) return ['html'];
  return [scriptFormatOf(text) ?? jsonFormatOf(text, isWhole) ?? tableFormatOf(text, isWhole) ?? 'txt'];
}

const formatsOf = (extensions: string[]): Format => allOf(...extensions.flatMap((name) => textFormat(name) ?? []));

/**
 * The format of a file that begins with `text`. A page or a drawing is that under any name, since a browser runs its
 * scripts. Other text goes by its name, and by its content where the name tells nothing.
 */
export function textFormatOf(fileName: string, text: string, isWhole: boolean): Format {
  const fromRoot = after(PROLOG_PART, text);
  const named = namedTextFormat(fileName);
  if (SVG_ROOT.test(fromRoot)) return formatsOf(['svg']);
  if (HTML_PAGE.test(fromRoot)) return formatsOf(named?.extensions.includes('xhtml') ? ['xhtml', 'html'] : ['html']);
  if (named?.extensions.includes('svg')) return UNNAMED_TEXT;
  return named ?? formatsOf(sniff(text, fromRoot, isWhole));
}
