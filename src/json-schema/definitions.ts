// A schema that `rule.lazy` calls is written once, under `$defs`, and so may refer to itself.

import type { Field } from '../engine/field';
import { kept } from '../values/kept';
import type { Exporter, Surroundings } from './exporter';
import type { JsonSchema } from './logic';
import { Ref, render } from './render';
import { isCircular } from './subschemas';
import { possibleTypes } from './typed-form';
import { JSON_TYPES, type JsonType, restrict } from './verdicts';

/** A function that makes a new schema at each call would lead on for ever. */
const MAX_WITH_ONE_NAME = 32;

export class Definitions {
  private readonly refs = new Map<Field, Map<string, Ref>>();
  private readonly byName = new Map<string, () => JsonSchema>();

  constructor(
    /** The keyword under which the target keeps them. */
    private readonly keyword: string,
    private readonly exporter: Exporter,
  ) {}

  /** The reference to the schema that `holder` calls, or `undefined` if it can have none. */
  refTo(root: Field, holder: Field, surroundings: Surroundings): Ref | undefined {
    const { descriptions, sharing, emptyToNull = false, types } = surroundings;
    const variant = JSON.stringify([descriptions.signature, sharing, emptyToNull, types]);
    const variants = kept(this.refs, root, () => new Map());
    if (variants.has(variant)) return variants.get(variant);

    const name = this.freeName(holder);
    if (!name || isCircular(root)) return undefined;
    const ref = new Ref(`#/${this.keyword}/${name}`, this.typesOf(root, surroundings));
    variants.set(variant, ref);
    this.byName.set(name, () => render(restrict(this.exporter.describe(root, surroundings).verdicts, ref.types)));
    return ref;
  }

  /** The keyword with every definition. Writing one may add others, which the loop then reaches. */
  write(): JsonSchema {
    const written: [string, JsonSchema][] = [];
    for (const [name, write] of this.byName) written.push([name, write()]);
    return written.length > 0 ? { [this.keyword]: Object.fromEntries(written) } : {};
  }

  /** They are needed before the definition is written. `parse` may change the type of all but a container. */
  private typesOf(root: Field, { types }: Surroundings): readonly JsonType[] {
    const given = possibleTypes(root, types);
    const areContainers = given.every((type) => type === 'object' || type === 'array');
    return this.exporter.side === 'input' || areContainers ? given : JSON_TYPES;
  }

  /** The holder's key, in the characters that OpenAPI allows in the name of a component. */
  private freeName({ template }: Field): string | undefined {
    const key = template.findLast((part) => typeof part === 'string');
    const stem = key?.replace(/^[^a-z]+|[^\w-]/gi, '') || 'schema';
    const names = Array.from({ length: MAX_WITH_ONE_NAME }, (_, at) => (at === 0 ? stem : `${stem}${at + 1}`));
    return names.find((name) => !this.byName.has(name));
  }
}
