import type { Site } from '../definitions/site';
import type { Children, Field } from '../engine/field';
import type { Template } from '../paths/template';
import type { ScopedDeclaration } from './declarations';
import type { OwnRules } from './own-rules';

export type Declarations = readonly ScopedDeclaration[];

/** What a field takes from those above it. */
export interface Setting {
  readonly template: Template;
  /** Builds a field from its declarations and those below it. */
  build(declarations: Declarations, setting: Setting): Field;
  /** Under a wildcard all fields have one rank, which keeps their errors row by row. */
  readonly rowRank?: number | undefined;
  /** Whether the field is a row that is output even where nothing declares it, as its parent is taken whole. */
  readonly isKept?: boolean | undefined;
  /** Whether its own rows are such. */
  readonly keepsRows?: boolean | undefined;
  /** The declarations at and below some field above that `pick` or `omit` left out. */
  readonly background?: Declarations | undefined;
  readonly defaultLevel?: number | undefined;
  /** Whether the caller has tidied the data. */
  readonly isTidied?: boolean | undefined;
}

/** What a field was made from. */
export interface FieldSource {
  /** The declarations of the field and of all below it, with its nested schemas and every side of its conditionals. */
  readonly all: Declarations;
  /** Of those, the first with the most rule sets around it. */
  readonly innermost: ScopedDeclaration;
  readonly own: OwnRules;
  readonly setting: Setting;
  readonly site: Site;
  siteOf(declaration: ScopedDeclaration): Site;
}

type Writable<Members> = { -readonly [Key in keyof Members]: Members[Key] };

/** A field while it is being built. */
export type Draft = Writable<Omit<Field, 'children'>> & { children: Writable<Children> | undefined };

/**
 * Adds to a field what the core of the compiler and the engine knows nothing of, so that a bundle has that code only if
 * it uses it. One that a rule brings is applied to the rule's field and to each field above it, from the inside out.
 */
export type Extension = (field: Draft, source: FieldSource) => void;
