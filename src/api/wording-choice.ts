import type { WordingSource } from '../messages/base-error-bag';
import type { Overrides } from '../messages/overrides';
import type { Wording } from '../messages/wording';

/** A validator's texts, as far as they are needed here. */
export interface WordingOwner {
  readonly wording: Wording;
  wordingFor(locale: string | undefined, local: Overrides | undefined): Wording;
}

/** How a validation's errors are worded. Its bag holds this, and not the validation, which holds the data. */
export class WordingChoice implements WordingSource {
  overrides: Overrides | undefined = undefined;
  private from: Wording | undefined = undefined;
  private chosen: Wording | undefined = undefined;

  constructor(
    private readonly owner: WordingOwner,
    public locale: string | undefined,
  ) {}

  get wording(): Wording {
    if (this.from !== this.owner.wording) {
      this.chosen = this.owner.wordingFor(this.locale, this.overrides);
      this.from = this.owner.wording;
    }
    return this.chosen as Wording;
  }

  change(locale: string | undefined, overrides: Overrides | undefined): void {
    this.locale = locale;
    this.overrides = overrides;
    this.from = undefined;
  }
}
