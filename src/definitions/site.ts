import { formatPattern, type Pattern, parsePattern, WILDCARD } from '../paths/path';
import type { Template } from '../paths/template';
import { isIndex } from '../values/containers';
import type { Environment } from './environment';
import type { RuleSetOptions } from './options';
import { Reference } from './reference';

/** A rule set, applied to the value at some depth of the data. Its keys and field references start there. */
export interface Scope {
  readonly depth: number;
  readonly options: Readonly<RuleSetOptions>;
  readonly environment: Environment;
}

/** An option, as the innermost rule set that gives it has it. */
export function optionIn<Name extends keyof RuleSetOptions>(
  scopes: readonly Scope[],
  name: Name,
): RuleSetOptions[Name] {
  return scopes.findLast(({ options }) => options[name] !== undefined)?.options[name];
}

/** Where a rule stands in a plan. */
export class Site {
  /** The innermost of `scopes`. */
  readonly scope: Scope;
  /** The error key, where it is the same for all data. */
  readonly fixedKey: string | undefined;

  constructor(
    /** The field, from the root of the data. */
    readonly template: Template,
    /** The key that declared the rule, from the root of the data. Where patterns overlap, it is the wider. */
    readonly pattern: Pattern,
    /** The rule sets around the rule, from the outermost in. */
    readonly scopes: readonly Scope[],
    /** Errors are reported in this order. */
    readonly rank: number,
  ) {
    this.scope = scopes[scopes.length - 1] as Scope;
    this.fixedKey = template.some(isIndex) ? undefined : template.length === 1 ? `${template[0]}` : template.join('.');
  }

  get key(): string {
    return formatPattern(this.pattern);
  }

  /** The value that the innermost rule set describes. */
  get root(): Template {
    return this.template.slice(0, this.scope.depth);
  }

  /** The row that holds the field, or its parent where there is no wildcard. */
  get row(): Template {
    const wildcard = this.pattern.lastIndexOf(WILDCARD);
    return this.template.slice(0, wildcard < this.scope.depth ? -1 : wildcard + 1);
  }

  /** Another field. Each `*` takes the key of the current row, in order. */
  reference(key: string): Reference {
    const rows = this.template.filter((_, at) => at >= this.scope.depth && this.pattern[at] === WILDCARD);
    const parts = parsePattern(key).map((part) => (part === WILDCARD ? (rows.shift() ?? '*') : part));
    return new Reference([...this.root, ...parts]);
  }
}
