import { isDate } from './instant';
import { tidy } from './tidy';

/** A date, or plain data at any depth, that shares no container with `value`. */
export function copyData(value: unknown): unknown {
  return isDate(value) ? new Date(value) : tidy(value, { trimStrings: false, emptyToNull: false });
}
