import type { Container, Keyed } from '../values/containers';
import { isContainer, isIndex, isRecord, readKey, readMember, writeKey } from '../values/containers';
import { isBlank, isFileList } from '../values/emptiness';
import { sizeOf } from '../values/size';
import { Stage } from './compiled-rule';
import { Context } from './context';
import { isWithinLimits, takesFastPath } from './fast-path';
import type { Children, EngineRule, Field, Match } from './field';
import { resolveBranches } from './field';
import { applyChanges } from './overlay';
import { blankPasses, DROPPED, recheck, runOwnRules, stagesFor } from './own-rules';
import { closeUp, isListWithGaps, readFileList, rowKey } from './rows';
import type { Run } from './run';
import { activeChildren, handleUnknownKeys } from './unknown-keys';

function report(field: Field, name: EngineRule, value: unknown, run: Run): unknown {
  const rule = field.engineRule(name);
  if (rule) run.fail(rule, value);
  return rule && value;
}

/** The output of a value that passed, and has no children. */
function convert(field: Field, value: unknown, run: Run): unknown {
  // What is shared with the input could change while an answer is awaited.
  if (typeof value === 'object') run.isFinal = false;
  if (run.mode !== 'parse' || !field.converter) return value;
  const converted = field.converter.convert?.(value);
  return converted === undefined ? report(field, 'lossless', value, run) : converted;
}

/** Checks a value against all that the field's rules say, and returns its output: `undefined` leaves it out. */
function checkFully(field: Field, given: unknown, run: Run, isListRow: boolean): unknown {
  let input = given === null && field.nullIsAbsent && !isListRow ? undefined : given;
  if (isFileList(input)) {
    input = readFileList(field, input);
    run.see(field.template, input);
  }
  const failuresBefore = run.failureCount;
  const matches: Match[] | undefined = field.summary.modifies ? [] : undefined;
  let value = runOwnRules(field, input, run, stagesFor(field, input), matches);
  const children = value === DROPPED ? undefined : activeChildren(field, value, run);
  if (isBlank(value) && run.failureCount === failuresBefore && !matches?.length) {
    if (children || !blankPasses(field, value, run)) {
      if (field.nullable) value = null;
      else if (isListRow || field.promised) value = runOwnRules(field, value, run, Stage.ordinary, matches);
      else value = undefined;
    }
  }
  const failed = run.failureCount > failuresBefore;
  run.halted ||= failed && run.failures.length > 0 && run.limits.stopOnFirstFailure;
  if (value === DROPPED) return undefined;

  let output = value;
  if (run.halted) return matches?.length ? undefined : value;
  if (!children) {
    if (field.children && !field.isDeclared && !field.promised) return undefined;
    if (!failed && value !== undefined && value !== null) output = convert(field, value, run);
  } else if (isContainer(value)) output = visitContainer(field, children, value, run, !failed);
  else if (value === undefined || (value === null && field.nullable) || (failed && isBlank(value))) {
    const absent = input === undefined && children.areOptional ? [] : children.whenAbsent;
    for (const child of absent) if (!run.halted) visit(child, undefined, run, false);
  } else if (!failed || !(field.shape || field.bail || value === null || field.steps.at(-1)?.subschema?.isCalled)) {
    output = report(field, 'array', value, run);
  }
  return matches ? matches.reduce((combined, match) => match.combine(combined), output) : output;
}

function visitList(field: Field, { each, byKey }: Children, list: unknown[], run: Run): unknown[] {
  const output: unknown[] = each && run.mode !== 'passes' ? new Array(list.length) : [];
  const depth = field.template.length;
  let hasGaps = false;
  let index = 0;
  for (; index < list.length && !run.halted; index++) {
    run.keys[depth] = index;
    const value = list[index];
    const child = byKey.size === 0 ? each : (byKey.get(String(index)) ?? each);
    const members = child?.plainMembers;
    const row =
      members && isRecord(value) ? visitMembers(members, value, run) : child && visit(child, value, run, true);
    if (row === undefined) hasGaps = true;
    else if (run.mode !== 'passes') output[index] = row;
  }
  if (index < output.length) output.length = index;
  return hasGaps && each ? run.closeGaps(output) : output;
}

function visitMembers(named: readonly Field[], record: Keyed, run: Run): Keyed {
  const output: Keyed = {};
  const builds = run.mode !== 'passes';
  const isPolluted = run.isPrototypePolluted;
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

/** Any container under any children: the rows that it has, and then the named children that it lacks. */
function visitMixed(field: Field, children: Children, container: Container, run: Run, areRows: boolean): Container {
  const { named, each, byKey, keepsArray } = children;
  const isList = Array.isArray(container);
  const output = isList && keepsArray ? visitList(field, children, container, run) : {};
  const visitKey = (child: Field | undefined, key: string): void => {
    const result = child && !run.halted ? visit(child, readKey(container, key), run, areRows) : undefined;
    if (result !== undefined) writeKey(output, key, result);
  };
  for (const key of Array.isArray(output) ? [] : Object.keys(container)) {
    run.keys[field.template.length] = isList ? +key : rowKey(key, children, run);
    visitKey(byKey.get(key) ?? each, key);
  }
  for (const child of named) {
    const { key } = child;
    const wasVisited = Array.isArray(output)
      ? isIndex(key) && +key < (container as unknown[]).length
      : Object.prototype.propertyIsEnumerable.call(container, key);
    if (!wasVisited) visitKey(child, key);
  }
  return output;
}

function visitChildren(field: Field, children: Children, container: Container, run: Run): unknown {
  const isList = Array.isArray(container);
  const hasGaps = !isList && isListWithGaps(container, children, run);
  const mustBeList = !isList && children.promisesArray && run.mode === 'parse';
  // The `list` rule has said so already.
  if (mustBeList && !hasGaps && field.shape !== 'list') report(field, 'list', container, run);
  if (run.halted) return container;
  let output: Container;
  if (!isList && !children.each) output = visitMembers(children.named, container, run);
  else if (isList && children.each && children.keepsArray && children.named.length === 0)
    output = visitList(field, children, container, run);
  else output = visitMixed(field, children, container, run, hasGaps);
  if (children.unknownKeys !== 'strip') handleUnknownKeys(field, container, output, run);
  return mustBeList && hasGaps ? closeUp(output as Keyed, run) : output;
}

/**
 * The container with its rows modified, for a rule such as `distinct` that needs them all at its first.
 * The rows are walked once ahead, each as far as that rule. `undefined` means that answers are still awaited.
 */
function lookAhead(field: Field, children: Children, container: Container, run: Run): unknown {
  const depth = field.template.length;
  const kept = run.once(children, field.template, () => [] as unknown[]);
  if (kept.length > 0) return kept[0];
  const [ahead, changes, awaited] = [run.fork(), [], run.answers?.round.size];
  ahead.view = { ...run.view, changes, lookingAhead: [...(run.view.lookingAhead ?? []), depth] };
  visitChildren(field, children, container, ahead);
  if (run.answers?.round.size === awaited) kept.push(applyChanges(container, depth, changes));
  return kept[0];
}

/** Visits the children, and sees to the rules that look at several of them where they may be modified. */
function visitContainer(field: Field, children: Children, container: Container, run: Run, hasPassed: boolean): unknown {
  const { template } = field;
  if (!hasPassed && children.maxRows < Infinity && (sizeOf(container, undefined) as number) > children.maxRows) {
    run.view = { ...run.view, skipsAsync: true };
  }
  if (!field.summary.modifies) return visitChildren(field, children, container, run);
  if (children.lookAhead) {
    run.view = { ...run.view, repeats: true };
    const value = lookAhead(field, children.lookAhead, container, run);
    if (!value) return run.postpone();
    run.view = { ...run.view, rows: { template, value, outer: run.view.rows } };
  }
  const watching = hasPassed ? field.steps.filter(({ check }) => check.looksInside) : [];
  const changes = run.view.changes ?? [];
  const [changesBefore, failuresBefore] = [changes.length, run.failures.length];
  if (watching.length > 0) run.view = { ...run.view, changes };
  const output = visitChildren(field, children, container, run);
  if (watching.length > 0 && changes.length > changesBefore && run.failures.length === failuresBefore) {
    recheck(watching, field, applyChanges(container, template.length, changes.slice(changesBefore)), run);
  }
  return output;
}

/** Hands the output of a field that passed to its rules' `finish`, each in turn. */
function finish(field: Field, checked: unknown, run: Run): unknown {
  let output = checked;
  for (const rule of field.finishers) {
    if (output === undefined || output === null) break;
    const before = output;
    output = run.call(rule.parsed, field.template, () => rule.check.finish?.(before, new Context(rule, run)));
    if (output === undefined) run.fail(rule, before);
  }
  return output;
}

/** Checks a value and its children, and returns its output. */
export function visit(declared: Field, value: unknown, run: Run, isListRow: boolean): unknown {
  const field = declared.branch ? resolveBranches(declared, run) : declared;
  if (!field) return undefined;
  if (!(field.finishers.length > 0 && run.mode === 'parse') && !run.view.lookingAhead) {
    for (const path of field.fastPaths) {
      if (!takesFastPath(path, value, run)) continue;
      if (field.children) return visitChildren(field, field.children, value as Container, run);
      return field.converter?.keeps === path.kind ? value : convert(field, value, run);
    }
  }
  return visitFully(field, value, run, isListRow);
}

/** As `visit`, for a field with no branch and a value that takes no fast path. */
export function visitFully(field: Field, value: unknown, run: Run, isListRow: boolean): unknown {
  const finishes = field.finishers.length > 0 && run.mode === 'parse';
  const { view, waiting, failures } = run;
  const failuresBefore = failures.length;
  let output = checkFully(field, value, run, isListRow);
  if (finishes && run.waiting > waiting) run.postpone();
  else if (finishes && failures.length === failuresBefore) output = finish(field, output, run);
  run.view = view;
  return output;
}
