import type { Path } from '../paths/path';
import type { MessageKey } from '../rules/check';
import type { Cursor } from '../rules/reference';
import type { Scope, Site } from '../rules/site';
import { detach } from '../values/preview';
import type { ErrorEntry } from './error-list';
import type { Facts, Failed, FailedRule } from './failed';
import { findMessage } from './look-up';
import { Filler } from './placeholders';
import type { Wording } from './wording';

/** A rule that failed. It holds nothing of the data but a few plain facts, and is worded when it is read. */
export class Failure implements ErrorEntry, Failed {
  key: string;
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
    const { check, site } = source;
    this.key = site.fixedKey ?? path.join('.');
    this.scopes = site.scopes;
    this.rank = site.rank;
    this.variant = check.variant?.(value);
    this.wordedAs = check.wordedAs?.(value);
    this.facts = keep(detach(value), check.capture?.(value, at));
  }

  get rule(): string {
    return this.source.name;
  }

  get parameters(): readonly string[] {
    return this.source.parameters;
  }

  /** Makes the failure of a called schema one of the field that called it. */
  moveUnder(site: Site, path: Path): void {
    this.path = [...path, ...this.path];
    this.key = this.path.join('.');
    this.scopes = [...site.scopes, ...this.scopes.map((scope) => ({ ...scope, depth: scope.depth + path.length }))];
    this.rank = site.rank;
    this.offset += path.length;
  }

  messageIn(wording: Wording): string {
    const { source, variant, wordedAs } = this;
    const form = wordedAs ? `${wordedAs.name}.${variant}` : (variant ?? '');
    const isReusable =
      source.site.fixedKey !== undefined &&
      this.scopes === source.site.scopes &&
      this.returned === undefined &&
      !this.placeholders;
    const known = isReusable ? wording.worded.get(source)?.get(form) : undefined;
    if (known !== undefined) return known;

    const filler = new Filler(this, wording);
    const [found, language] = findMessage(this, () => filler.count(), wording);
    filler.language = language;
    const replacer = wording.settings.replacers.get(source.name);
    const message = filler.fill(replacer ? replacer(found, this.key, source.name, source.parameters) : found);
    if (isReusable && !filler.usedData && !replacer) {
      wording.worded.set(source, (wording.worded.get(source) ?? new Map()).set(form, message));
    }
    return message;
  }
}

/** It stands apart from the constructor, so that the function that it makes holds these two alone. */
function keep(input: unknown, captured: unknown): () => Facts {
  return () => ({ input, captured });
}
