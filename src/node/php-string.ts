const HEREDOC_START = /^<<<[ \t]*(['"]?)[^\s'"]+['"]?(?:\r\n?|\n)/;
const ESCAPE = /\\(?:[nrtvef\\$"]|u\{[\da-fA-F]+\})|(?:\\(?:[xX][\da-fA-F]{1,2}|[0-7]{1,3}))+/g;
const CONTROLS: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', v: '\v', e: '\x1b', f: '\f' };

/** Escapes such as `\xC3\xA4` are bytes, which make a character only together. */
function decodeBytes(escapes: string): string {
  const codes = escapes.split('\\').slice(1);
  const bytes = Uint8Array.from(codes, (code) => Number(/x/i.test(code) ? `0${code}` : `0o${code}`));
  return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
}

function resolveEscapes(text: string, isInQuotes: boolean): string {
  return text.replace(ESCAPE, (found) => {
    const letter = found.charAt(1);
    if (letter === 'u') return String.fromCodePoint(Number(`0x${found.slice(3, -1)}`));
    if (/[xX\d]/.test(letter)) return decodeBytes(found);
    return letter === '"' && !isInQuotes ? found : (CONTROLS[letter] ?? letter);
  });
}

/** The lines of a heredoc, less the indentation of its closing label. `rest` follows its opening line. */
function heredocBody(rest: string): string {
  const labelLine = Math.max(rest.lastIndexOf('\n'), rest.lastIndexOf('\r')) + 1;
  const indentation = rest.slice(labelLine).search(/\S/);
  const body = rest.slice(0, labelLine).replace(/(?:\r\n?|\n)$/, '');
  return body.replace(new RegExp(`(?<![^\\r\\n])[ \\t]{0,${indentation}}`, 'g'), '');
}

/**
 * The text of a PHP string with no variables in it, from its source. Escapes that make no valid UTF-8 throw.
 * The value that `php-parser` gives is not used, since it takes each escaped byte for a character.
 */
export function readPhpString(source: string): string {
  const literal = source.replace(/^b/i, '');
  const [opening, quote] = HEREDOC_START.exec(literal) ?? [];
  if (opening) {
    const body = heredocBody(literal.slice(opening.length));
    return quote === "'" ? body : resolveEscapes(body, false);
  }
  const body = literal.slice(1, -1);
  return literal.startsWith('"') ? resolveEscapes(body, true) : body.replace(/\\([\\'])/g, '$1');
}
