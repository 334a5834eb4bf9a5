// The interpreter's ways round the general walk. They change no result, so a small bundle does without them.

import type { Container, Keyed } from '../values/containers';
import { isPrototypePolluted, isRecord, readMember, writeKey } from '../values/containers';
import { isWithinLimits, takesFastPath } from './fast-path';
import type { Field, Visit } from './field';
import { convert, visit, visitChildren, visitFully } from './interpreter';
import type { Run } from './run';

function visitMembers(named: readonly Field[], record: Keyed, run: Run): Keyed {
  const output: Keyed = {};
  const builds = run.mode !== 'passes';
  run.isPolluted ??= isPrototypePolluted();
  const { isPolluted } = run;
  for (let at = 0; at < named.length; at++) {
    const child = named[at] as Field;
    const { key, plainPath } = child;
    const needsCare = isPolluted || child.isReserved;
    const value = needsCare ? readMember(record, key) : record[key];
    const result =
      plainPath !== undefined && isWithinLimits(plainPath, value) ? value : visit(child, value, run, false);
    if (result !== undefined && builds) {
      if (needsCare) writeKey(output, key, result);
      else output[key] = result;
    }
    if (run.halted) break;
  }
  return output;
}

export const visitQuickly: Visit = (field, value, run, isListRow) => {
  const { plainMembers, children } = field;
  if (plainMembers && isRecord(value)) return visitMembers(plainMembers, value, run);
  if (!run.view.lookingAhead) {
    for (const path of field.fastPaths) {
      if (!takesFastPath(path, value, run)) continue;
      if (!children) return field.converter?.keeps === path.kind ? value : convert(field, value, run);
      if (children.each || children.handleUnknownKeys) return visitChildren(field, children, value as Container, run);
      return visitMembers(children.named, value as Keyed, run);
    }
  }
  return visitFully(field, value, run, isListRow);
};
