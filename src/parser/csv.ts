/** Splits on commas. A parameter in double quotes may hold commas, and `""` for a quote. */
export function parseCsv(text: string): string[] {
  if (!text.includes('"')) return text === '' ? [] : text.includes(',') ? text.split(',') : [text];
  const parameters: string[] = [];
  const opening = /[ \t]*"/y;
  for (let at = 0; at <= text.length; ) {
    let quoted = '';
    opening.lastIndex = at;
    if (opening.test(text)) {
      let close = text.indexOf('"', opening.lastIndex);
      while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
      if (close < 0) throw new SyntaxError('A quote is never closed. Close it, and write "" for a quote inside.');
      quoted = text.slice(opening.lastIndex, close).replaceAll('""', '"');
      at = close + 1;
    }
    const comma = text.indexOf(',', at);
    const end = comma < 0 ? text.length : comma;
    parameters.push(quoted + text.slice(at, end));
    at = end + 1;
  }
  return parameters;
}
