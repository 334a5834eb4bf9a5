/** Whether a segment fits a key such as `*_name`, given as the pieces between its stars. It never backtracks. */
export function fitsPieces(segment: string, pieces: readonly string[]): boolean {
  const first = pieces[0] as string;
  const last = pieces.at(-1) as string;
  let at = first.length;
  for (const piece of pieces.slice(1, -1)) {
    const found = segment.indexOf(piece, at);
    if (found < 0) return false;
    at = found + piece.length;
  }
  return segment.startsWith(first) && segment.endsWith(last) && at <= segment.length - last.length;
}
