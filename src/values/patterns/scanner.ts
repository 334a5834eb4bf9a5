/** Reads the body of a pattern from left to right, under the flags in force at that point. */
export class Scanner {
  constructor(
    public rest: string,
    public flags: string,
  ) {}

  has(flag: string): boolean {
    return this.flags.includes(flag);
  }

  /** Consumes `token`, which must start with `^`, if it comes next. */
  take(token: RegExp): RegExpExecArray | null {
    const match = token.exec(this.rest);
    if (match) this.rest = this.rest.slice(match[0].length);
    return match;
  }

  /** Consumes one code point; gives `''` at the end. */
  takeCharacter(): string {
    return this.take(/^./su)?.[0] ?? '';
  }

  /** Turns a `\Q...\E` that comes next into escapes, so that no other reader need know about quoting. */
  unquote(): void {
    for (;;) {
      const quote = this.take(/^\\(?:E|Q(.*?)(?:\\E|$))/s);
      if (!quote) return;
      const escaped = quote[1]?.replace(/\p{ASCII}/gu, (char) => `\\x{${char.charCodeAt(0).toString(16)}}`);
      this.rest = (escaped ?? '') + this.rest;
    }
  }

  /** Passes over comments and, under the `x` flag, white space. */
  skipIgnored(): void {
    do this.unquote();
    while (this.take(/^\(\?#[^)]*\)/) || (this.has('x') && this.take(/^(?:[\t-\r ]|#[^\n]*)/)));
  }
}
