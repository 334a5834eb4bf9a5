import { type Pattern, parsePattern, WILDCARD } from '../paths/path';
import { warnOnce } from '../warnings';
import type { JsonSchema } from './logic';

interface Description {
  /** The key as the user gave it. */
  readonly key: string;
  /** The part of the key that lies below the field at hand. */
  readonly rest: Pattern;
  readonly text: string;
}

const wildcardsIn = ({ rest }: Description): number => rest.filter((segment) => segment === WILDCARD).length;

/** The texts of the `descriptions` option that are meant for one field, or for those below it. */
export class Descriptions {
  private constructor(
    /** The more specific keys come first. */
    private readonly entries: readonly Description[],
    private readonly unusedKeys: Set<string>,
  ) {}

  static from(texts: Readonly<Record<string, string | undefined>>): Descriptions {
    const entries = Object.entries(texts)
      .flatMap(([key, text]) => (typeof text === 'string' ? { key, rest: key ? parsePattern(key) : [], text } : []))
      .sort((a, b) => wildcardsIn(a) - wildcardsIn(b));
    return new Descriptions(entries, new Set(entries.map(({ key }) => key)));
  }

  /** Two fields with the same signature have the same texts below them. */
  get signature(): string {
    return JSON.stringify(this.entries.flatMap(({ key, rest }) => (rest.length > 0 ? [key, rest.length] : [])));
  }

  /** Those for a child. With no key, it is the child that stands for every row. */
  below(key: string | undefined): Descriptions {
    const entries = this.entries.filter(({ rest: [first] }) => first === WILDCARD || (first ?? null) === key);
    return new Descriptions(
      entries.map((entry) => ({ ...entry, rest: entry.rest.slice(1) })),
      this.unusedKeys,
    );
  }

  /** The `description` keyword of the field itself. */
  note(): JsonSchema {
    const own = this.entries.filter(({ rest }) => rest.length === 0);
    for (const { key } of own) this.unusedKeys.delete(key);
    return own[0] ? { description: own[0].text } : {};
  }

  warnOfUnusedKeys(): void {
    for (const key of this.unusedKeys) warnOnce(`The JSON Schema has no field "${key}" to take its description.`);
  }
}
