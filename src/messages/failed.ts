import type { Check, MessageKey } from '../definitions/check';
import type { Definition, ParsedRule } from '../definitions/definition';
import type { Scope, Site } from '../definitions/site';
import type { Path, Pattern } from '../paths/path';

/** What wording needs to know of a compiled rule. */
export interface FailedRule {
  readonly name: string;
  readonly parameters: readonly string[];
  readonly definition: Definition;
  readonly parsed: ParsedRule;
  readonly check: Check;
  readonly explaining: Pick<Check, 'variant' | 'wordedAs' | 'capture'>;
  readonly site: Site;
}

export interface Facts {
  /** The value that failed. A container is cut down to text. */
  readonly input: unknown;
  /** What the rule's `capture` gave. */
  readonly captured: unknown;
}

/** What wording needs to know of a failure. */
export interface Failed {
  readonly source: FailedRule;
  readonly key: string;
  readonly path: Path;
  readonly pattern: Pattern;
  readonly scopes: readonly Scope[];
  readonly offset: number;
  readonly variant: string | undefined;
  readonly wordedAs: MessageKey | undefined;
  /** The message that the rule returned. */
  readonly returned: string | undefined;
  /** What the rule gave to `setPlaceholder`. */
  readonly placeholders: ReadonlyMap<string, string> | undefined;
  facts(): Facts;
}
