/** A piece of generated code. Only `Source` makes one, so a rule's text can never be taken for one. */
export interface Code {
  readonly text: string;
}

/** Writes a function's source, and keeps the values that it refers to. */
export class Source {
  private readonly pieces = new WeakSet<object>();
  private readonly hoisted = new Map<unknown, Code>();
  private names = 0;

  /** A tagged template: code stays code, a string is quoted, a finite number is written, and all else is hoisted. */
  readonly code = (strings: TemplateStringsArray, ...values: unknown[]): Code =>
    this.piece(strings.reduce((text, string, at) => text + this.write(values[at - 1]) + string));

  name(): Code {
    return this.piece(`v${this.names++}`);
  }

  join(pieces: readonly (Code | false | undefined)[], separator: Code = this.piece('\n')): Code {
    return this.piece(pieces.flatMap((piece) => (piece ? this.write(piece) : [])).join(separator.text));
  }

  evaluate(expression: Code): unknown {
    const constants = [...this.hoisted.values()].map(({ text }, at) => `const ${text} = hoisted[${at}];`);
    const body = `'use strict';\n${constants.join('\n')}\nreturn ${expression.text};`;
    return new Function('hoisted', body)([...this.hoisted.keys()]);
  }

  private piece(text: string): Code {
    const piece = { text };
    this.pieces.add(piece);
    return piece;
  }

  private write(value: unknown): string {
    if (this.pieces.has(value as object)) return (value as Code).text;
    if (typeof value === 'string' || typeof value === 'boolean') return JSON.stringify(value);
    if (Number.isFinite(value)) return `(${value})`;
    if (!this.hoisted.has(value)) this.hoisted.set(value, this.name());
    return (this.hoisted.get(value) as Code).text;
  }
}
