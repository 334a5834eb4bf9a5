import type { Failure } from '../messages/failure';
import {
  type Container,
  isContainer,
  isIndex,
  isRecord,
  type Keyed,
  presentKeys,
  readKey,
  readMember,
  writeKey,
} from '../values/containers';
import { isBlank } from '../values/emptiness';
import { ask, chooseBranch } from './ask';
import { type Children, type Field, Stage, type Step } from './field';
import { isWithinLimits, keepsToLane } from './lanes';
import { prepareValue } from './prepare';
import type { Answer, Run } from './run';

/** The field is excluded or still awaited: it has no output, and its children are not checked. */
const DROPPED = Symbol('dropped');

function stagesFor(field: Field, value: unknown): number {
  if (value === undefined && field.sometimes) return Stage.exclusion;
  const isSkipped = value === undefined || (value === null ? field.nullable : isBlank(value));
  return Stage.exclusion | Stage.implicit | (isSkipped ? 0 : Stage.ordinary);
}

/** Runs `anyOf`. The output of the option that passes is left in `run.output`. */
function tryAlternatives({ check, alternatives = [] }: Step, value: unknown, run: Run): Answer {
  for (const option of alternatives) {
    const trial = run.fork({ ...run.limits, maxErrors: 1 });
    const prepare = (): unknown => prepareValue(option, value, trial);
    run.output = visit(option, option.prepares ? run.once(option, check, prepare) : value, trial, true);
    if (trial.failures.length > 0) continue;
    return trial.waiting === 0 || undefined;
  }
  return run.failureOf(check, value);
}

/** Runs a field's own rules of the given stages, and returns the value as they leave it. */
function runSteps(field: Field, input: unknown, run: Run, wanted: number): unknown {
  const failuresBefore = run.failures.length;
  let stages = wanted;
  let value = input;
  let chosen: { output: unknown } | undefined;
  for (const step of field.steps) {
    if ((step.stage & stages) === 0) continue;
    const { check } = step;
    let answer: Answer;
    if (step.test) {
      if (step.test(value, run)) continue;
      if (step.stage === Stage.exclusion) return DROPPED;
      answer = run.failureOf(check, value);
    } else if (step.alternatives) {
      answer = tryAlternatives(step, value, run);
      if (answer === true && !field.children && !field.convert) chosen = { output: run.output };
    } else {
      if (check.binding.asksService && run.failures.length > failuresBefore) continue;
      const { modifyValue } = check.definition;
      if (modifyValue) {
        const before = value;
        value = run.once(check, check, (context) => modifyValue(before, context));
        if (value !== before) stages = stagesFor(field, value);
        if ((step.stage & stages) === 0) continue;
      }
      answer = ask(check, value, run);
    }
    if (answer === true) continue;
    if (answer === undefined) {
      run.waiting++;
      return DROPPED;
    }
    run.record(answer as Failure);
    if (run.halted || field.bail || step.stage === Stage.implicit) break;
  }
  return chosen ? chosen.output : value;
}

/** Whether a blank would have passed the rules that it skipped. Custom and async rules are not called to find out. */
function blankPasses(field: Field, value: unknown, run: Run): boolean {
  if (field.children || typeof value !== 'string') return false;
  return field.steps.every(({ stage, test }) => stage !== Stage.ordinary || test?.(value, run));
}

function convert(field: Field, value: unknown, run: Run): unknown {
  if (!field.convert || run.mode !== 'parse') return value;
  const converted = field.convert(value);
  if (converted !== undefined) return converted;
  run.fail(field.complaint('lossless'), value);
  return value;
}

/** Checks a value against all that the field's rules say, and returns its output: `undefined` leaves it out. */
function checkFully(field: Field, input: unknown, run: Run, isListRow: boolean): unknown {
  const failuresBefore = run.failures.length;
  let value = runSteps(field, input, run, stagesFor(field, input));
  if (isBlank(value) && run.failures.length === failuresBefore && !blankPasses(field, value, run)) {
    if (field.nullable) value = null;
    else if (isListRow || field.promised) value = runSteps(field, value, run, Stage.ordinary);
    else value = undefined;
  }
  const failed = run.failures.length > failuresBefore;
  run.halted ||= failed && run.limits.stopOnFirstFailure;
  if (value === DROPPED) return undefined;
  if (run.halted) return value;

  const { children } = field;
  if (!children) return failed || value === undefined || value === null ? value : convert(field, value, run);
  if (isContainer(value)) return visitChildren(field, children, value, run);
  if (value === undefined || (value === null && field.nullable) || (failed && isBlank(value))) {
    const absent = input === undefined && children.areOptional ? [] : children.whenAbsent;
    for (const child of absent) if (!run.halted) visit(child, undefined, run, false);
  } else if (!failed || !(field.shape || field.bail || value === null)) {
    run.fail(field.complaint('array'), value);
  }
  return value;
}

function visitList(field: Field, { each, byKey }: Children, list: unknown[], run: Run): unknown[] {
  const output: unknown[] = each && run.mode !== 'passes' ? new Array(list.length) : [];
  let hasGaps = false;
  let index = 0;
  for (; index < list.length && !run.halted; index++) {
    run.keys[field.depth] = index;
    const value = list[index];
    const child = byKey.size === 0 ? each : (byKey.get(String(index)) ?? each);
    const members = child?.plainMembers;
    const row =
      members && isRecord(value) ? visitMembers(members, value, run) : child && visit(child, value, run, true);
    if (row === undefined) hasGaps = true;
    else if (run.mode !== 'passes') output[index] = row;
  }
  if (index < output.length) output.length = index;
  // While there are errors, rows keep the positions that the error keys name.
  return hasGaps && each && run.failures.length === 0 ? output.filter(() => true) : output;
}

export function handleUnknownKeys(field: Field, container: Container, output: Container, run: Run): void {
  const { each, byKey, claims, unknownKeys } = field.children as Children;
  if (each) return;
  for (const key of presentKeys(container)) {
    if (byKey.has(key) || run.halted) continue;
    const value = (container as Keyed)[key];
    run.keys[field.depth] = Array.isArray(container) && `${+key}` === key ? +key : key;
    if (unknownKeys === 'keep') writeKey(output, key, value);
    else if (!claims(key)) run.fail(field.complaint('unknown_key'), value);
  }
}

function visitMembers(named: readonly Field[], record: Keyed, run: Run): Keyed {
  const output: Keyed = {};
  const builds = run.mode !== 'passes';
  const isPolluted = run.isPrototypePolluted;
  for (let at = 0; at < named.length; at++) {
    const child = named[at] as Field;
    const { key, plainLane } = child;
    const needsCare = isPolluted || child.isReserved;
    const value = needsCare ? readMember(record, key) : record[key];
    const result =
      plainLane !== undefined && isWithinLimits(plainLane, value) ? value : visit(child, value, run, false);
    if (result !== undefined && builds) {
      if (needsCare) writeKey(output, key, result);
      else output[key] = result;
    }
    if (run.halted) break;
  }
  return output;
}

/** Any container under any children: the rows that it has, and then the named children that it lacks. */
function visitMixed(field: Field, children: Children, container: Container, run: Run): Container {
  const { named, each, byKey, keepsArray } = children;
  const isList = Array.isArray(container);
  const output = isList && keepsArray ? visitList(field, children, container, run) : {};
  const visitKey = (child: Field | undefined, key: string): void => {
    const result = child && !run.halted ? visit(child, readKey(container, key), run, false) : undefined;
    if (result !== undefined) writeKey(output, key, result);
  };
  const keys = Array.isArray(output) ? [] : Object.keys(container);
  for (const key of keys) {
    run.keys[field.depth] = isList ? +key : key;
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
  if (!isList && children.promisesArray && run.mode === 'parse') {
    run.fail(field.complaint('list'), container);
    if (run.halted) return container;
  }
  let output: Container;
  if (!isList && !children.each) output = visitMembers(children.named, container, run);
  else if (isList && children.each && children.named.length === 0) output = visitList(field, children, container, run);
  else output = visitMixed(field, children, container, run);
  if (children.unknownKeys !== 'strip') handleUnknownKeys(field, container, output, run);
  return output;
}

function visitAndFinish(field: Field, value: unknown, run: Run, isListRow: boolean): unknown {
  const unsettledBefore = run.failures.length + run.waiting;
  let output = checkFully(field, value, run, isListRow);
  for (const check of field.finishers) {
    if (output === undefined || output === null || run.failures.length + run.waiting > unsettledBefore) break;
    const before = output;
    output = run.once(check.binding, check, (context) => check.binding.finish?.(before, context));
    if (output === undefined) run.fail(check, before);
  }
  return output;
}

/** Checks a value and its children, and returns its output. */
export function visit(declared: Field, value: unknown, run: Run, isListRow: boolean): unknown {
  const field = declared.branch ? chooseBranch(declared, run) : declared;
  if (!field) return undefined;
  if (field.finishers.length > 0 && run.mode === 'parse') return visitAndFinish(field, value, run, isListRow);
  const lane = field.lanes[0];
  if (!lane || !keepsToLane(lane, value, run)) return checkFully(field, value, run, isListRow);
  if (field.children) return visitChildren(field, field.children, value as Container, run);
  return field.keeps === lane.kind ? value : convert(field, value, run);
}
