import type { MessageKey } from '../definitions/check';
import type { Cursor } from '../definitions/reference';
import type { Scope } from '../definitions/site';
import type { Path, Pattern } from '../paths/path';
import { detach } from '../values/preview';
import type { ErrorEntry } from './error-list';
import type { Facts, Failed, FailedRule } from './failed';
import { Filler } from './placeholders';
import type { Wording } from './wording';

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
    shown: unknown = detach(value),
  ) {
    const { explaining, site } = source;
    this.key = site.fixedKey ?? path.join('.');
    this.pattern = site.pattern;
    this.scopes = site.scopes;
    this.rank = site.rank;
    this.variant = explaining.variant?.(value, at);
    this.wordedAs = explaining.wordedAs?.(value);
    this.facts = keep(shown, explaining.capture?.(value, at));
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

  messageIn(wording: Wording): string {
    const { wordMessage } = wording.settings;
    if (wordMessage) return wordMessage(this, wording);
    const filler = new Filler(this, wording);
    return filler.fill(filler.findTemplate());
  }
}

/** It stands apart from the constructor, so that the function that it makes holds these two alone. */
function keep(input: unknown, captured: unknown): () => Facts {
  return () => ({ input, captured });
}
