import { toSnakeCase } from '../values/text';
import { builtInRules } from './built-in';
import { DEFINITION, type Definition, type RuleDefinition } from './definition';
import { type RuleUse, useRule } from './rule-set';
import { spellings } from './spellings';

const BUILT_IN: Readonly<Record<string, RuleDefinition>> = builtInRules;
const SPELLINGS: Readonly<Record<string, string>> = spellings;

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

/** The rules that a validator knows by name: its own, over the built-in ones. */
export class Registry {
  private readonly own = new Map<string, RuleUse>();

  set(name: string, definition: Definition): void {
    this.own.set(toSnakeCase(name), useRule(name, definition, [], 'registered'));
  }

  /** The rule, with the parameters that its spelling implies. */
  find(spelling: string): RuleUse | undefined {
    const name = /^[a-z_]*$/.test(spelling) ? spelling : toSnakeCase(spelling);
    const own = this.own.get(name);
    if (own) return own;
    if (Object.hasOwn(BUILT_IN, name))
      return useRule(name, (BUILT_IN[name] as RuleDefinition)[DEFINITION], [], 'built-in');
    if (!Object.hasOwn(SPELLINGS, name)) return undefined;
    const [meaning, ...parameters] = (SPELLINGS[name] as string).split(':');
    return { ...(this.find(meaning as string) as RuleUse), parameters };
  }

  nearestName(spelling: string): string {
    const name = toSnakeCase(spelling.slice(0, 64));
    const names = [...this.own.keys(), ...Object.keys(BUILT_IN), ...Object.keys(SPELLINGS)];
    const distances = names.map((known) => editDistance(name, known));
    return names[distances.indexOf(Math.min(...distances))] as string;
  }
}
