import type { Path } from '../paths/path';
import type { Change, Overlay } from './overlay';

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
  /** Whether a list above is too long, so that its rows are not worth an async check. */
  readonly skipsAsync?: boolean | undefined;
  /** Whether `modifyValue` has put in a value that the tidying options have not seen. */
  readonly isModified?: boolean | undefined;
  /** Whether other rules for the same value declare the key at this path from the root. */
  readonly declares?: ((path: Path) => boolean) | undefined;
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
  skipsAsync: undefined,
  isModified: undefined,
  declares: undefined,
};
