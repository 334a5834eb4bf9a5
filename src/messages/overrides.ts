import type { Messages, RuleSetOptions } from '../definitions/options';
import { Catalog } from './catalog';

export type TextKind = 'messages' | 'aliases' | 'translations';

/** What a validator, a validation or a schema says over its languages: one set of texts, over those set before it. */
export class Overrides {
  private catalogs: Partial<Record<TextKind, Catalog>> | undefined = undefined;

  constructor(
    readonly kind: TextKind,
    readonly texts: Messages,
    readonly earlier: Overrides | undefined,
  ) {}

  /**
   * Built when first needed, since most validations word no message. It takes over the catalog of an earlier state,
   * so that setting a text and reading one, in turns, does not build all of it each time.
   */
  catalog(kind: TextKind): Catalog {
    if (this.catalogs?.[kind]) return this.catalogs[kind];
    const sources: Messages[] = [];
    let catalog: Catalog | undefined;
    for (let state: Overrides | undefined = this; state && !catalog; state = state.earlier) {
      catalog = state.catalogs?.[kind];
      if (state.catalogs) state.catalogs[kind] = undefined;
      if (!catalog && state.kind === kind) sources.push(state.texts);
    }
    catalog = Catalog.from(sources.reverse(), `The ${kind}`, catalog);
    this.catalogs = { ...this.catalogs, [kind]: catalog };
    return catalog;
  }
}

const ofRuleSets = new WeakMap<RuleSetOptions, Overrides>();

/** The texts in a rule set's options. Reading them throws for one of the wrong type. */
export function overridesOf(options: RuleSetOptions): Overrides {
  let overrides = ofRuleSets.get(options);
  if (!overrides) {
    const { messages = {}, aliases = {} } = options;
    overrides = new Overrides('aliases', aliases || {}, new Overrides('messages', messages || {}, undefined));
    for (const kind of ['messages', 'aliases'] as const) overrides.catalog(kind);
    ofRuleSets.set(options, overrides);
  }
  return overrides;
}
