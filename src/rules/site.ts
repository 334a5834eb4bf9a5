import { formatPattern, overlaps, type Pattern, parsePattern, WILDCARD } from '../paths/path';
import type { Template } from '../paths/template';
import { isIndex } from '../values/containers';
import { Reference } from './reference';
import { isRuleUse, type Mount } from './rule-set';

/** Where a rule stands in a plan. */
export class Site {
  /** The innermost rule set, to which field references are relative. */
  readonly mount: Mount;
  /** The error key, where it is the same for all data. */
  readonly fixedKey: string | undefined;

  constructor(
    /** The field, from the root of the data. */
    readonly template: Template,
    /** The key that declared the rule, from the root of the data. Where patterns overlap, it is the wider. */
    readonly pattern: Pattern,
    /** The rule sets around the rule, from the outermost in. */
    readonly mounts: readonly Mount[],
    /** Errors are reported in this order. */
    readonly rank: number,
  ) {
    this.mount = mounts.at(-1) as Mount;
    this.fixedKey = template.some(isIndex) ? undefined : template.join('.');
  }

  get key(): string {
    return formatPattern(this.pattern);
  }

  /** The value that the innermost rule set describes. */
  get scope(): Template {
    return this.template.slice(0, this.mount.depth);
  }

  /** The row that holds the field, or its parent where there is no wildcard. */
  get row(): Template {
    const wildcard = this.pattern.lastIndexOf(WILDCARD);
    return this.template.slice(0, wildcard < this.mount.depth ? -1 : wildcard + 1);
  }

  /** Another field. Each `*` takes the key of the current row, in order. */
  reference(key: string): Reference {
    const { depth, ruleSet } = this.mount;
    const rows = this.template.filter((_, at) => at >= depth && this.pattern[at] === WILDCARD);
    const pattern = parsePattern(key);
    const template = [...this.scope, ...pattern.map((part) => (part === WILDCARD ? (rows.shift() ?? '*') : part))];
    return new Reference(template, () => {
      const declared = ruleSet.declarations.filter(
        (other) => other.pattern.length === pattern.length && overlaps(other.pattern, pattern),
      );
      return declared.length > 0 ? declared.flatMap(({ items }) => items.filter(isRuleUse)) : undefined;
    });
  }
}
