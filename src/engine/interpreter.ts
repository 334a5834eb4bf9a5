import { missingPart } from '../errors';
import type { Container, Keyed } from '../values/containers';
import { isContainer, isIndex, readKey, writeKey } from '../values/containers';
import { isBlank, isFileList } from '../values/emptiness';
import { ORDINARY } from './compiled-rule';
import type { Children, EngineRule, Field, Match } from './field';
import { resolveBranches } from './field';
import { blankPasses, DROPPED, runOwnRules, stagesFor } from './own-rules';
import { rowKey } from './rows';
import type { Run } from './run';

const NO_MATCHES: Match[] = [];

function report(field: Field, name: EngineRule, value: unknown, run: Run): unknown {
  const rule = field.engineRule(name);
  if (rule) run.fail(rule, value);
  return rule && value;
}

/** A field's children, unless they all come from `sometimes()` and none applies. */
export function activeChildren(field: Field, value: unknown, run: Run): Children | undefined {
  return field.children?.applyTo?.(field, value, run) === false ? undefined : field.children;
}

/** The output of a value that passed, and has no children. */
export function convert(field: Field, value: unknown, run: Run): unknown {
  // What is shared with the input could change while an answer is awaited.
  if (typeof value === 'object') run.isFinal = false;
  if (run.mode !== 'parse' || !field.converter) return value;
  const converted = field.converter.convert?.(value);
  return converted === undefined ? report(field, 'lossless', value, run) : converted;
}

/** Checks a value against all that the field's rules say, and returns its output: `undefined` leaves it out. */
export function checkFully(field: Field, given: unknown, run: Run, isListRow: boolean): unknown {
  let input = given === null && field.nullIsAbsent && !isListRow ? undefined : given;
  if (isFileList(input)) {
    if (!field.readFileList) throw missingPart('forms');
    input = field.readFileList(field, input, run);
  }
  const failuresBefore = run.failureCount;
  const { modifyingWalk } = field;
  const matches: Match[] = modifyingWalk ? [] : NO_MATCHES;
  const runRules = modifyingWalk?.runRules ?? runOwnRules;
  let value = runRules(field, input, run, stagesFor(field, input), matches);
  const children = value === DROPPED ? undefined : activeChildren(field, value, run);
  if (isBlank(value) && run.failureCount === failuresBefore && matches.length === 0) {
    if (children || !blankPasses(field, value, run)) {
      if (field.nullable) value = null;
      else if (isListRow || field.promised) value = runRules(field, value, run, ORDINARY, matches);
      else value = undefined;
    }
  }
  const failed = run.failureCount > failuresBefore;
  run.halted ||= failed && run.failures.length > 0 && run.limits.stopOnFirstFailure;
  if (value === DROPPED) return undefined;

  let output = value;
  if (run.halted) return matches.length > 0 ? undefined : value;
  if (!children) {
    if (field.children && !field.isDeclared && !field.promised) return undefined;
    // A subschema that has passed gives the output, so that none of the value is shared.
    if (!failed && value !== undefined && value !== null && (field.converter || matches.length === 0))
      output = convert(field, value, run);
  } else if (isContainer(value)) {
    if (failed) run.answers?.spareRows(field, value, run);
    output = (modifyingWalk?.visitChildren ?? visitChildren)(field, children, value, run, !failed);
  } else if (value === undefined || (value === null && field.nullable) || (failed && isBlank(value))) {
    const absent = input === undefined && children.areOptional ? [] : children.whenAbsent;
    for (const child of absent) if (!run.halted) visit(child, undefined, run, false);
  } else if (!failed || !(field.shape || field.bail || value === null || field.steps.at(-1)?.subschema?.isCalled)) {
    output = report(field, 'array', value, run);
  }
  for (const match of matches) output = match.combine(output);
  return output;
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
    const row = child && visit(child, value, run, true);
    if (row === undefined) hasGaps = true;
    else if (run.mode !== 'passes') output[index] = row;
  }
  if (index < output.length) output.length = index;
  return hasGaps && each ? run.closeGaps(output) : output;
}

/** Any container under any children: the rows that it has, and then the named children that it lacks. */
function visitKeys(field: Field, children: Children, container: Container, run: Run, areRows: boolean): Container {
  const { named, each, byKey, keepsArray } = children;
  const isList = Array.isArray(container);
  const output = isList && keepsArray ? visitList(field, children, container, run) : {};
  const visitKey = (child: Field | undefined, key: string): void => {
    const result = child && !run.halted ? visit(child, readKey(container, key), run, areRows) : undefined;
    if (result !== undefined) writeKey(output, key, result);
  };
  const walksKeys = isList ? !keepsArray : each !== undefined;
  for (const key of walksKeys ? Object.keys(container) : []) {
    run.keys[field.template.length] = isList ? +key : rowKey(key, children, run);
    visitKey(byKey.get(key) ?? each, key);
  }
  for (const child of named) {
    const { key } = child;
    const wasVisited = Array.isArray(output)
      ? isIndex(key) && +key < (container as unknown[]).length
      : walksKeys && Object.prototype.propertyIsEnumerable.call(container, key);
    if (!wasVisited) visitKey(child, key);
  }
  return output;
}

export function visitChildren(field: Field, children: Children, container: Container, run: Run): unknown {
  const standsForList = children.promisesArray && !Array.isArray(container);
  const form = standsForList ? run.options?.form : undefined;
  const hasGaps = form?.isListWithGaps(container as Keyed) ?? false;
  const mustBeList = standsForList && run.mode === 'parse';
  // The `list` rule has said so already.
  if (mustBeList && !hasGaps && field.shape !== 'list') report(field, 'list', container, run);
  if (run.halted) return container;
  const output = visitKeys(field, children, container, run, hasGaps);
  children.handleUnknownKeys?.(field, container, output, run);
  return mustBeList && hasGaps ? form?.closeUp(output as Keyed, run) : output;
}

/** Checks a value and its children, and returns its output. */
export function visit(declared: Field, value: unknown, run: Run, isListRow: boolean): unknown {
  const field = declared.branch ? resolveBranches(declared, run) : declared;
  if (!field) return undefined;
  if (field.visitAndFinish && run.mode === 'parse') return field.visitAndFinish(field, value, run, isListRow);
  return (field.visitQuickly ?? visitFully)(field, value, run, isListRow);
}

/** As `visit`, for a field with no branch and nothing to finish, and a value that takes no fast path. */
export function visitFully(field: Field, value: unknown, run: Run, isListRow: boolean): unknown {
  const { view } = run;
  const output = checkFully(field, value, run, isListRow);
  run.view = view;
  return output;
}
