import type { ParsedRule } from '../definitions/definition';
import { hasType } from '../definitions/setup';
import type { FormGuide, Takes } from '../paths/form-name';
import { kept } from '../values/kept';
import type { Children, Field, Renaming } from './field';
import { rulesOf } from './field';

/** These judge the members of a list, and have no type that says so. */
const MEMBER_RULES = ['subset', 'contains', 'doesnt_contain', 'contains_unique'];

const judgesMembers = ({ definition, inner }: ParsedRule): boolean =>
  inner ? judgesMembers(inner) : Boolean(definition.isBuiltIn) && MEMBER_RULES.includes(definition.name as string);

/** Whether the field's type is one of a single value. */
const isSingle = (field: Field): boolean =>
  hasType(rulesOf(field), 'string', 'text', 'digits', 'number', 'boolean', 'date', 'file');

function takesOf(field: Field): Takes {
  const { shape, children, branch } = field;
  const isList = shape === 'list' || shape === 'array' || children?.each !== undefined;
  // The options of a union may give one key both kinds of type.
  if (isList) return isSingle(field) && !branch ? 'either' : 'list';
  return !isSingle(field) && rulesOf(field).some(judgesMembers) ? 'list' : 'last';
}

/** A plan's root under the keys that the input has. */
export const inputRootOf = (root: Field): Field => root.summary.renaming?.inputRoot(root) ?? root;

/** The roots of a field's `anyOf` options and called schemas, under the keys that the input has. */
const innerOf = ({ steps }: Field): Field[] =>
  steps.flatMap(({ subschema }) => subschema?.fields() ?? []).map(inputRootOf);

/** A field, and all that is inside it at the same key. */
function withInner(field: Field): Field[] {
  const all = new Set([field]);
  // The loop reaches what is added during it, and a schema that calls itself is added once.
  for (const one of all) for (const inner of innerOf(one)) all.add(inner);
  return [...all];
}

/** What the field's own rules take, or else what each of its options does. */
function takenBy(field: Field): Takes[] {
  const own = takesOf(field);
  if (own !== 'last') return [own];
  return withInner(field)
    .filter((one) => innerOf(one).length === 0)
    .map(takesOf);
}

/** What the rules say of one key. It has several fields where several options declare it. */
export class FieldGuide implements FormGuide {
  readonly takes: Takes;
  readonly shape: Field['shape'];
  readonly isContainer: boolean;
  readonly named = new Map<string, FieldGuide | undefined>();
  readonly dottedKeys: string[];
  /** How a class at this key or below it names its input. */
  readonly renaming: Renaming | undefined;
  private readonly holders: Field[][];
  private readonly wider = new WeakMap<Field, FieldGuide>();
  /** It is `null` until `each` is read, so that a lazy schema is found no sooner than needed. */
  private rows: FieldGuide | undefined | null = null;

  constructor(readonly fields: readonly Field[]) {
    this.holders = fields.map(withInner);
    const all = this.holders.flat();
    const [first = 'last', ...others] = fields.flatMap(takenBy);
    this.takes = others.every((takes) => takes === first) ? first : 'either';
    this.shape = fields.every(({ shape }) => shape === fields[0]?.shape) ? fields[0]?.shape : undefined;
    this.isContainer = this.takes !== 'last' || all.some(({ shape, children }) => shape || children);
    for (const { key } of all.flatMap(({ children }) => children?.named ?? [])) this.named.set(key, undefined);
    this.dottedKeys = [...this.named.keys()].filter((key) => key.includes('.')).sort((a, b) => b.length - a.length);
    this.renaming = all.find(({ summary }) => summary.renaming)?.summary.renaming;
  }

  /** The guide for `*`. */
  get each(): FieldGuide | undefined {
    if (this.rows === null) this.rows = this.guideBelow(({ each }) => each);
    return this.rows;
  }

  child(key: string): FieldGuide | undefined {
    if (!this.named.has(key)) return this.each;
    const guide = this.named.get(key) ?? this.guideBelow(({ byKey }) => byKey.get(key));
    this.named.set(key, guide);
    return guide;
  }

  /** A field's own child speaks for those of its options. */
  private guideBelow(pick: (children: Children) => Field | undefined): FieldGuide | undefined {
    const [first, ...others] = this.holders.flatMap((holders) => {
      const found = holders.map(({ children }) => children && pick(children));
      return found[0] ?? found.filter((child) => child !== undefined);
    });
    return first && others.reduce((guide, other) => guide.including(other), guideFor(first));
  }

  /** The same fields give the same guide, so a schema that holds itself has only a few. */
  private including(field: Field): FieldGuide {
    if (this.fields.includes(field)) return this;
    return kept(this.wider, field, () => new FieldGuide([...this.fields, field]));
  }
}

const guides = new WeakMap<Field, FieldGuide>();

export function guideFor(field: Field): FieldGuide {
  let guide = guides.get(field);
  if (!guide) {
    guide = new FieldGuide([field]);
    guides.set(field, guide);
  }
  return guide;
}
