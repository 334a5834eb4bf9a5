import type { MessageKey } from '../definitions/check';
import type { Cursor } from '../definitions/reference';
import type { Scope, Site } from '../definitions/site';
import type { Path, Pattern, Segment } from '../paths/path';
import { isIndex, type Key } from '../values/containers';
import { detach } from '../values/preview';
import type { ErrorEntry } from './error-list';
import type { Facts, Failed, FailedRule } from './failed';
import { Filler } from './placeholders';
import type { Wording } from './wording';

/** How many messages are kept for one rule. The data decides how many rows there are. */
const MAX_WORDED = 256;

/** A rule that failed. It holds nothing of the data but a few plain facts, and is worded when it is read. */
export class Failure implements ErrorEntry, Failed {
  key: string;
  /** The key that declared the rule, from the root of all the data. */
  pattern: Pattern;
  /** The rule sets around the rule, from the outermost in, with their depths from the root of all the data. */
  scopes: readonly Scope[];
  /** Where it goes among the errors. */
  rank: number;
  /** The depth at which the rule's own templates start. */
  offset = 0;
  returned: string | undefined = undefined;
  placeholders: ReadonlyMap<string, string> | undefined = undefined;
  readonly variant: string | undefined;
  readonly wordedAs: MessageKey | undefined;
  /** A function, so that a password does not show where an error is logged. */
  readonly facts: () => Facts;

  constructor(
    readonly source: FailedRule,
    public path: Path,
    value: unknown,
    at: Cursor,
  ) {
    const { explaining, site } = source;
    this.key = site.fixedKey ?? path.join('.');
    this.pattern = site.pattern;
    this.scopes = site.scopes;
    this.rank = site.rank;
    this.variant = explaining.variant?.(value, at);
    this.wordedAs = explaining.wordedAs?.(value);
    this.facts = keep(detach(value), explaining.capture?.(value, at));
  }

  get rule(): string {
    return this.source.name;
  }

  get cause(): unknown {
    return this.source.definition.capturesCause ? this.facts().captured : undefined;
  }

  get parameters(): readonly string[] {
    return this.source.parameters;
  }

  /** Makes the failure of a called schema one of the fields that led to it, given from the outermost in. */
  moveUnder(callers: readonly { readonly site: Site; readonly path: Path }[]): void {
    const [path, pattern, scopes]: [Key[], Segment[], Scope[]] = [[], [], []];
    for (const step of [...callers, { site: this.source.site, path: this.path }]) {
      this.offset = path.length;
      for (const scope of step.site.scopes)
        scopes.push({ options: scope.options, environment: scope.environment, depth: scope.depth + this.offset });
      path.push(...step.path);
      pattern.push(...step.site.pattern);
    }
    Object.assign(this, { path, pattern, scopes, key: path.join('.'), rank: callers[0]?.site.rank });
  }

  messageIn(wording: Wording): string {
    const { source } = this;
    const cacheKey = this.cacheKey();
    const worded = wording.worded.get(source);
    const known = cacheKey === undefined ? undefined : worded?.get(cacheKey);
    if (known !== undefined) return known;

    const filler = new Filler(this, wording);
    const template = filler.findTemplate();
    const replacer = wording.settings.replacers.get(source.name);
    const message = filler.fill(replacer ? replacer(template, this.key, source.name, source.parameters) : template);
    if (cacheKey !== undefined && !filler.usedData && !replacer && (worded?.size ?? 0) < MAX_WORDED) {
      wording.worded.set(source, (worded ?? new Map()).set(cacheKey, message));
    }
    return message;
  }

  /** What tells this message from the rule's others, or `undefined` if it is not to be kept. */
  private cacheKey(): string | undefined {
    const { source, variant = '', wordedAs } = this;
    const { fixedKey, scopes, template } = source.site;
    if (this.scopes !== scopes || this.returned !== undefined || this.placeholders) return undefined;
    const form = wordedAs ? `${wordedAs.name}.${variant}` : variant;
    if (fixedKey !== undefined) return form;
    // An object's keys are data, which a schema must not hold on to.
    const isInLists = this.path.every((key, depth) => typeof key === 'number' || !isIndex(template[depth] as Key));
    return isInLists ? `${form} ${this.key}` : undefined;
  }
}

/** It stands apart from the constructor, so that the function that it makes holds these two alone. */
function keep(input: unknown, captured: unknown): () => Facts {
  return () => ({ input, captured });
}
