import type { FormGuide, Takes } from '../paths/form-name';
import type { ParsedRule } from '../rules/definition';
import { hasType } from '../rules/setup';
import type { Field } from './field';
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

/** What the rules say of one field: its own, and those of its `anyOf` options and called schemas. */
export class FieldGuide implements FormGuide {
  readonly takes: Takes;
  readonly shape: Field['shape'];
  readonly isContainer: boolean;
  readonly named = new Map<string, Field>();
  readonly dottedKeys: string[];
  /** The field for `*`. */
  readonly each: Field | undefined;

  constructor(readonly field: Field) {
    const all = new Set([field]);
    const options: Takes[] = [];
    // The loop reaches what is added during it, and a schema that calls itself is added once.
    for (const one of all) {
      const inner = one.steps.flatMap(({ subschema }) => subschema?.fields() ?? []);
      for (const added of inner) all.add(added);
      if (inner.length === 0) options.push(takesOf(one));
      for (const child of one.children?.named ?? []) if (!this.named.has(child.key)) this.named.set(child.key, child);
      this.each ??= one.children?.each;
    }
    const own = takesOf(field);
    const [first = own] = options;
    this.takes = own !== 'last' ? own : options.every((takes) => takes === first) ? first : 'either';
    this.shape = field.shape;
    this.isContainer = this.takes !== 'last' || [...all].some(({ shape, children }) => shape || children);
    this.dottedKeys = [...this.named.keys()].filter((key) => key.includes('.')).sort((a, b) => b.length - a.length);
  }

  child(key: string): FieldGuide | undefined {
    const child = this.named.get(key) ?? this.each;
    return child && guideFor(child);
  }
}

const guides = new WeakMap<Field, FieldGuide>();

export function guideFor(field: Field): FieldGuide {
  let guide = guides.get(field);
  if (!guide) {
    guide = new FieldGuide(field);
    guides.set(field, guide);
  }
  return guide;
}
