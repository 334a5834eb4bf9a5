const CLOSING_BRACKETS: Record<string, string> = { '(': ')', '[': ']', '{': '}', '<': '>' };
const DELIMITER = /^[^\s\da-z\\\0]$/i;
// A `]` that comes first in a class is a member of it.
const CLASS_START = /\[\^?\]?/y;
const POSIX_CLASS = /\[:\^?[a-z]+:\]/y;

/**
 * The index just past the delimiter that closes the one at `start`, or -1.
 * A delimiter that is escaped, inside `[...]` or inside a group does not count, and bracket delimiters nest.
 * Where a group is never closed, the first delimiter in it ends the pattern, which is then reported as broken.
 */
export function patternEnd(text: string, start: number): number {
  const opening = text.charAt(start);
  if (!DELIMITER.test(opening)) return -1;
  const closing = CLOSING_BRACKETS[opening] ?? opening;
  let depth = 1;
  let groups = 0;
  let firstInGroup = -1;
  let inClass = false;
  let inQuote = false;

  for (let index = start + 1; index < text.length; index++) {
    const char = text[index];
    if (char === '\\') {
      const escaped = text[++index];
      inQuote = inQuote ? escaped !== 'E' : escaped === 'Q';
    } else if (!inClass && char === opening && char === closing && groups > 0) {
      if (firstInGroup < 0) firstInGroup = index + 1;
    } else if (!inClass && char === closing) {
      if (--depth === 0) return index + 1;
    } else if (char === '[' && !inQuote) {
      index = lastIndexOfMatch(inClass ? POSIX_CLASS : CLASS_START, text, index);
      inClass = true;
    } else if (inClass) {
      inClass = char !== ']' || inQuote;
    } else if (char === opening) {
      depth++;
    } else if (!inQuote && (char === '(' || char === ')')) {
      groups += char === '(' ? 1 : -1;
    }
  }
  return firstInGroup;
}

function lastIndexOfMatch(token: RegExp, text: string, index: number): number {
  token.lastIndex = index;
  return token.test(text) ? token.lastIndex - 1 : index;
}
