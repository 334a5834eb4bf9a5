import { locate, type Place } from '../paths/template';
import type { Check } from '../rules/check';
import type { Key } from '../values/containers';
import type { Entry } from './entry';
import { findMessage } from './look-up';
import { Filler } from './placeholders';
import type { Wording } from './wording';

/** A rule that failed. It is a small record: its path and its message are made when they are read. */
export class Failure implements Entry, Place {
  /** The message that the rule returned. */
  returned: string | undefined = undefined;
  /** What the rule gave to `setPlaceholder`. */
  placeholders: ReadonlyMap<string, string> | undefined = undefined;

  constructor(
    readonly check: Check,
    readonly value: unknown,
    readonly data: unknown,
    readonly keys: readonly Key[],
  ) {}

  get key(): string {
    return this.check.site.fixedKey ?? this.path.join('.');
  }

  get path(): Key[] {
    return locate(this.check.site.template, this);
  }

  get rule(): string {
    return this.check.name;
  }

  get parameters(): readonly string[] {
    return this.check.parameters;
  }

  messageIn(wording: Wording): string {
    const { check, value } = this;
    const variant = check.binding.variant?.(value);
    const wordedAs = check.binding.wordedAs?.(value) ?? check.name;
    const form = wordedAs === check.name ? (variant ?? '') : `${wordedAs}.${variant}`;
    const isReusable = check.site.fixedKey !== undefined && this.returned === undefined && !this.placeholders;
    const known = isReusable ? wording.worded.get(check)?.get(form) : undefined;
    if (known !== undefined) return known;

    const { path } = this;
    const filler = new Filler(this, path, wording);
    const ownMessage = this.returned ?? check.definition.message;
    const [found, language] = findMessage(
      { check, path, variant, wordedAs, ownMessage, count: () => filler.count() },
      wording,
    );
    filler.language = language;
    const replacer = wording.settings.replacers.get(check.name);
    const message = filler.fill(replacer ? replacer(found, this.key, check.name, check.parameters) : found);
    if (isReusable && !filler.usedData && !replacer) {
      wording.worded.set(check, (wording.worded.get(check) ?? new Map()).set(form, message));
    }
    return message;
  }
}
