import type { Path } from '../paths/path';
import type { Template } from '../paths/template';
import type { Key } from '../values/containers';

/** What an overlay needs of a run. */
export interface Overlaid {
  readonly data: unknown;
  readonly notes: { readonly latest: Map<object, { input: unknown; result: unknown }> };
}

/**
 * A value that stands in for a part of the data while its own field is checked, as after `modifyValue` or inside
 * `anyOf`. Writing it into a copy of the data instead would cost a list's whole length for each of its rows.
 */
export interface Overlay {
  readonly template: Template;
  readonly value: unknown;
  readonly outer: Overlay | undefined;
  /** What stands at `template`, seen through this overlay and the outer ones. */
  read(data: unknown, template: Template, keys: readonly Key[]): unknown;
  /** As `read`, with a value that is overlaid further down put in, since users' code may look anywhere inside. */
  readWhole(run: Overlaid, template: Template, keys: readonly Key[]): unknown;
}

/** A value that a rule put in the place of another. */
export interface Change {
  readonly path: Path;
  readonly value: unknown;
}

/** Gives the fields that other rules have for a path of the run. */
export type Companions = (path: Path) => readonly object[];

/** What holds for a field and those below it, and ends when the walk leaves that field. */
export interface View {
  readonly overlay?: Overlay | undefined;
  /** The same with the rows of a container as they will be modified. */
  readonly rows?: Overlay | undefined;
  /** The depths of the containers whose rows are being looked at ahead of their turn. */
  readonly lookingAhead?: readonly number[] | undefined;
  /** Where modified values are noted, if a field above needs them. */
  readonly changes?: Change[] | undefined;
  /** The memo's section for a value other than the one that first stood here. */
  readonly memo?: (() => number) | undefined;
  /** Whether the walk may come here again, so that every result of users' code must be kept. */
  readonly repeats?: boolean | undefined;
  /** Whether a failure only rules out one option of `anyOf`. */
  readonly isTrial?: boolean | undefined;
  /** Whether a later option of `anyOf` may call a schema on the same values, if this one fails. */
  readonly mayRetry?: boolean | undefined;
  /** Whether a list above is too long, so that its rows are not worth an async check. */
  readonly skipsAsync?: boolean | undefined;
  /** Whether `modifyValue` has put in a value that the tidying options have not seen. */
  readonly isModified?: boolean | undefined;
  /** It is there if this value, or one around it, has other rules than those that are being run. */
  readonly companionsAt?: Companions | undefined;
}

/** It has every member, so that all views have one shape, and are quick to copy. */
export const PLAIN_VIEW: View = {
  overlay: undefined,
  rows: undefined,
  lookingAhead: undefined,
  changes: undefined,
  memo: undefined,
  repeats: undefined,
  isTrial: undefined,
  mayRetry: undefined,
  skipsAsync: undefined,
  isModified: undefined,
  companionsAt: undefined,
};

/**
 * A view to change, where one is made for each row. A spread would cost as much as the rest of the work. And once V8 has
 * seen a few objects of one literal live long, it keeps all that follow until a full collection.
 */
export class ViewCopy implements View {
  overlay: View['overlay'];
  rows: View['rows'];
  lookingAhead: View['lookingAhead'];
  changes: View['changes'];
  memo: View['memo'];
  repeats: View['repeats'];
  isTrial: View['isTrial'];
  mayRetry: View['mayRetry'];
  skipsAsync: View['skipsAsync'];
  isModified: View['isModified'];
  companionsAt: View['companionsAt'];

  constructor(view: View) {
    this.overlay = view.overlay;
    this.rows = view.rows;
    this.lookingAhead = view.lookingAhead;
    this.changes = view.changes;
    this.memo = view.memo;
    this.repeats = view.repeats;
    this.isTrial = view.isTrial;
    this.mayRetry = view.mayRetry;
    this.skipsAsync = view.skipsAsync;
    this.isModified = view.isModified;
    this.companionsAt = view.companionsAt;
  }
}
