export type Tester = Pick<RegExp, 'test'>;

/**
 * A pattern that is compiled on first use. For a literal, V8 looks up each Unicode property as it loads the file,
 * which would add milliseconds to every import.
 */
export function unicodePattern(source: string, flags = 'u'): Tester {
  let pattern: RegExp | undefined;
  return {
    test(text) {
      pattern ??= new RegExp(source, flags);
      return pattern.test(text);
    },
  };
}
