/** Options may come from anywhere, so what is remembered of them is bounded. */
const MAX_WARNINGS = 100;

const given = new Set<string>();

/** For a likely mistake that must not throw, since programs that make it are running. */
export function warnOnce(message: string): void {
  if (given.size < MAX_WARNINGS && !given.has(message)) {
    given.add(message);
    console.warn(`rulepipe: ${message}`);
  }
}

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, at) => at);
  for (const [line, letter] of [...a].entries()) {
    let left = line + 1;
    row = row.map((above, at, previous) => {
      if (at > 0) left = Math.min(above + 1, left + 1, (previous[at - 1] as number) + Number(letter !== b[at - 1]));
      return left;
    });
  }
  return row[b.length] as number;
}

/** The known name that is fewest edits away. */
export function nearestName(name: string, known: readonly string[]): string | undefined {
  const distances = known.map((other) => editDistance(name.slice(0, 64), other));
  return known[distances.indexOf(Math.min(...distances))];
}

export function warnOfUnknownOptions(options: object, known: readonly string[]): void {
  for (const name of Object.keys(options)) {
    if (!known.includes(name)) warnOnce(`There is no option "${name}". Did you mean "${nearestName(name, known)}"?`);
  }
}
