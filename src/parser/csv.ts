/** Text in quotes, if there is any, and all up to the next comma. It matches anywhere, and so never backtracks. */
const PARAMETER = /(?:[ \t]*"((?:[^"]+|"")*)("?))?([^,]*)(,?)/g;

/** Splits on commas. A parameter in double quotes may hold commas, and `""` for a quote. */
export function parseCsv(text: string): string[] {
  if (!text.includes('"')) return text === '' ? [] : text.includes(',') ? text.split(',') : [text];
  const parameters: string[] = [];
  for (const [, quoted = '', close, rest, comma] of text.matchAll(PARAMETER)) {
    if (close === '') throw new SyntaxError('A quote is never closed. Close it, and write "" for a quote inside.');
    parameters.push(quoted.replaceAll('""', '"') + rest);
    if (!comma) break;
  }
  return parameters;
}
