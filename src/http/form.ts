import { rulesOf } from '../engine/field';
import type { FieldGuide } from '../engine/form-guide';
import { nestForm } from '../paths/form';
import { keysOfName, type Takes } from '../paths/form-name';
import { isBlank, isFile } from '../values/emptiness';
import { releaseBytes } from '../values/files/held';
import { withinFormLimits } from './answers';
import { type BodyLimits, formCounter } from './limits';

export type Entry = readonly [name: string, value: unknown];

/** The array that another parser made of `a=1&a=2`, or else of `a[]=1&a[]=2`: nothing tells which. */
class Repeated {
  constructor(
    readonly values: readonly unknown[],
    /** Whether it stood below the top of the parser's data. */
    readonly isNested: boolean,
  ) {}
}

/** Writes such an array as the names that the rules make likelier. Where they say nothing, no value is lost. */
function spellOut(name: string, { values, isNested }: Repeated, root: FieldGuide | undefined, always?: Takes): Entry[] {
  const keys = keysOfName(name, root);
  const guide = keys.reduce((parent, key) => parent?.child(key), root);
  const isTyped = guide?.fields.flatMap(rulesOf).some(({ definition }) => definition.type);
  const takesLast = !always && !guide?.isContainer && (isTyped || !isNested);
  const canAppend = !keys.includes('') && keysOfName(`${name}[]`, root).length > keys.length;
  if (takesLast || !canAppend) return values.map((value) => [name, value]);
  // A blank before checkboxes is their hidden input. Where the rules speak of blank rows, it is one of those.
  const speaksOfBlanks = guide?.each?.fields.some(
    (row) => row.nullable || rulesOf(row).some(({ definition }) => definition.implicit),
  );
  const mayHaveHidden = !always && guide && guide.takes !== 'last' && !speaksOfBlanks;
  const hasHidden = mayHaveHidden && values.findLastIndex(isBlank) === 0;
  return values.slice(hasHidden ? 1 : 0).map((value) => [`${name}[]`, value]);
}

/** The fields of a request's form or query, in order. It refuses the request once they are past the limits. */
export class Form {
  readonly entries: Entry[] = [];
  private readonly count: (name: string, value: unknown) => void;
  private hasRepeated = false;

  constructor(limits: BodyLimits) {
    this.count = formCounter(limits);
  }

  add(name: string, value: unknown): void {
    this.count(name, value);
    this.entries.push([name, value]);
  }

  /** Adds an array of single values from another parser. */
  addRepeated(name: string, values: readonly unknown[], isNested: boolean): void {
    for (const value of values) this.count(name, value);
    this.entries.push([name, new Repeated(values, isNested)]);
    this.hasRepeated = true;
  }

  /** Lets go of the bytes that the uploads were made from. */
  release(): void {
    for (const [, held] of this.entries) {
      for (const value of held instanceof Repeated ? held.values : [held]) if (isFile(value)) releaseBytes(value);
    }
  }

  /** The form as data. With `always`, every name is taken in that way, whatever the rules say. */
  nest(guide: FieldGuide | undefined, always?: Takes, entries: readonly Entry[] = this.entries): unknown {
    const spell = (entry: Entry): Entry[] =>
      entry[1] instanceof Repeated ? spellOut(entry[0], entry[1], guide, always) : [entry];
    return withinFormLimits(() => nestForm(this.hasRepeated ? entries.flatMap(spell) : entries, guide, always));
  }
}
