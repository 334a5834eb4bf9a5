import { LanguageError } from '../errors';
import type { LanguageFile } from '../messages/language';
import { readPhpString } from './php-string';

/** What is used of a node of `php-parser`, whose own types do not narrow by `kind`. */
interface PhpNode {
  readonly kind: string;
  readonly loc: { readonly start: { readonly line: number; readonly offset: number } };
  readonly raw?: string;
  readonly name?: string;
  /** The operator of an operation. */
  readonly type?: string;
  readonly value?: unknown;
  readonly children?: readonly PhpNode[];
  readonly items?: readonly PhpNode[];
  readonly unpack?: boolean;
  readonly key?: PhpNode | null;
  readonly expr?: PhpNode | null;
  readonly left?: PhpNode;
  readonly right?: PhpNode;
  readonly what?: PhpNode;
}

/** Statements that do not change what a file returns. `inline` is text outside the PHP tags. */
const INERT_STATEMENTS = ['declare', 'namespace', 'usegroup', 'noop', 'inline'];
const INTEGER = /^(?:0|-?[1-9]\d*)$/;

/** Works out the array that a file returns, where that needs no code to run. */
class ConstantReader {
  constructor(
    private readonly source: string,
    private readonly origin: string,
  ) {}

  readProgram(program: PhpNode): LanguageFile {
    const statement = firstActiveStatement(program);
    if (!statement) throw new LanguageError(`${this.origin}: it returns nothing. Write <?php return [ … ];`);
    if (statement.kind !== 'return' || statement.expr?.kind !== 'array') {
      throw this.fault(statement, 'is not the return of an array. The file is never run, so write only return [ … ];');
    }
    return this.readArray(statement.expr);
  }

  private readArray({ items = [] }: PhpNode): LanguageFile {
    const entries = new Map<string, string | LanguageFile | null>();
    let nextIndex = 0;
    for (const item of items) {
      if (item.kind !== 'entry' || item.unpack) throw this.notConstant(item);
      const key = item.key ? this.readKey(item.key) : String(nextIndex);
      if (INTEGER.test(key)) nextIndex = Math.max(nextIndex, Number(key) + 1);
      entries.set(key, this.readValue(item.value as PhpNode));
    }
    // Laravel takes a null line for one that is missing.
    return Object.fromEntries([...entries].flatMap(([key, value]) => (value === null ? [] : [[key, value]])));
  }

  private readKey(node: PhpNode): string {
    return node.kind === 'boolean' ? String(Number(node.value)) : this.readText(node);
  }

  private readValue(node: PhpNode): string | LanguageFile | null {
    if (node.kind === 'nullkeyword') return null;
    return node.kind === 'array' ? this.readArray(node) : this.readText(node);
  }

  private readText(node: PhpNode): string {
    const { kind, type, value, name, left, right, what } = node;
    if (kind === 'bin' && type === '.' && left && right) return this.readText(left) + this.readText(right);
    if (kind === 'name' && (name === 'PHP_EOL' || name === '\\PHP_EOL')) return '\n';
    const number = kind === 'unary' && what?.kind === 'number' ? `${type}${what.value}` : kind === 'number' && value;
    if (typeof number === 'string' && INTEGER.test(number)) return number;
    if (!isPlainString(node)) throw this.notConstant(node);
    try {
      return readPhpString(node.raw as string);
    } catch {
      throw this.fault(node, 'has an escape that is not valid UTF-8. Write the character itself.');
    }
  }

  private notConstant(node: PhpNode): LanguageError {
    return this.fault(node, 'is not constant text. The file is never run, so write the text out.');
  }

  private fault({ loc: { start } }: PhpNode, problem: string): LanguageError {
    const [code] = this.source.slice(start.offset, start.offset + 40).split(/[\r\n]/);
    return new LanguageError(`${this.origin}: line ${start.line}, at \`${code?.trim()}\`, ${problem}`);
  }
}

function firstActiveStatement(node: PhpNode): PhpNode | undefined {
  if (node.kind !== 'program' && !INERT_STATEMENTS.includes(node.kind)) return node;
  return node.children?.map(firstActiveStatement).find(Boolean);
}

/** A string in quotes, a nowdoc or a heredoc, with no variable in it. */
function isPlainString({ kind, type, value }: PhpNode): boolean {
  if (kind !== 'encapsed') return kind === 'string' || kind === 'nowdoc';
  return (
    type !== 'shell' && (value as { expression: PhpNode }[]).every(({ expression }) => expression.kind === 'string')
  );
}

async function loadParser(origin: string): Promise<typeof import('php-parser').Engine> {
  // Bundlers let a package be missing only when its import is inside `try`.
  try {
    return (await import('php-parser')).default.Engine;
  } catch (cause) {
    throw new LanguageError(`${origin}: reading PHP needs the php-parser package. Run "npm install php-parser".`, {
      cause,
    });
  }
}

/** Reads one of Laravel's language files without running it. `origin` names it in errors. */
export async function parsePhpLanguage(source: string, origin: string): Promise<LanguageFile> {
  const Parser = await loadParser(origin);
  let program: unknown;
  try {
    program = new Parser({ ast: { withPositions: true } }).parseCode(source, origin);
  } catch (cause) {
    throw new LanguageError(`${origin}: broken PHP: ${(cause as Error).message}.`, { cause });
  }
  return new ConstantReader(source, origin).readProgram(program as PhpNode);
}
