const isUnexpectedToken = (error: unknown): boolean => /^SyntaxError: Unexpected token/.test(String(error));

function hasUnexpectedToken(lines: string[]): boolean {
  try {
    JSON.parse(lines.join(''));
    return false;
  } catch (error) {
    return isUnexpectedToken(error);
  }
}

/** V8 gives no position for an unexpected token. Its line is the first at which the text so far has one. */
export function lineOfFault(json: string, error: Error): number {
  const position = /position (\d+)/.exec(error.message)?.[1];
  if (position !== undefined) return json.slice(0, +position).split('\n').length;
  const lines = isUnexpectedToken(error) ? json.split(/(?<=\n)/) : [];
  return 1 + lines.findIndex((_, at) => hasUnexpectedToken(lines.slice(0, at + 1)));
}
