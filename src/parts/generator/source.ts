import { kept } from '../../values/kept';

/** A piece of generated code. The class stays in this file, so a rule's text can never become one. */
class Code {
  constructor(readonly text: string) {}
}

export type { Code };

/** Writes a function's source, and keeps the values that it refers to. */
export class Source {
  private readonly hoisted = new Map<unknown, Code>();
  private readonly helpers = new Map<object, { name: Code; definition: Code }>();
  private names = 0;

  /** A tagged template: code stays code, a string is quoted, a finite number is written, and all else is hoisted. */
  readonly code = (strings: TemplateStringsArray, ...values: unknown[]): Code => {
    let text = strings[0] as string;
    for (let at = 0; at < values.length; at++) text += this.write(values[at]) + strings[at + 1];
    return new Code(text);
  };

  name(): Code {
    return new Code(`v${this.names++}`);
  }

  /** Names a function that is written once for each key, beside the main one. */
  helper(key: object, write: () => Code): Code {
    let helper = this.helpers.get(key);
    if (!helper) {
      helper = { name: this.name(), definition: write() };
      this.helpers.set(key, helper);
    }
    return helper.name;
  }

  join(pieces: readonly (Code | false | undefined)[], separator?: Code): Code {
    let text: string | undefined;
    for (const piece of pieces) {
      if (piece) text = (text === undefined ? '' : text + (separator?.text ?? '\n')) + this.write(piece);
    }
    return new Code(text ?? '');
  }

  evaluate(expression: Code): unknown {
    const names = [...this.hoisted.values()].map(({ text }) => text);
    const helpers = [...this.helpers.values()].map(
      ({ name, definition }) => `const ${name.text} = ${definition.text};`,
    );
    const body = `'use strict'; const [${names}] = hoisted; ${helpers.join('')} return ${expression.text};`;
    return new Function('hoisted', body)(this.hoisted.keys());
  }

  private write(value: unknown): string {
    if (value instanceof Code) return value.text;
    if (typeof value === 'string' || typeof value === 'boolean') return JSON.stringify(value);
    if (Number.isFinite(value)) return `(${value})`;
    return kept(this.hoisted, value, () => this.name()).text;
  }
}
