// Users' code is called once for a value, however often a walk comes by.

import type { Template } from '../paths/template';
import type { Key } from '../values/containers';
import { Memo } from './memo';
import type { Run } from './run';

const UNCHANGED = Symbol('unchanged');
const NOWHERE: Template = [];

function memoOf({ notes }: Run): Memo {
  notes.memo ??= new Memo();
  return notes.memo;
}

/** What `compute` gave for a task at the run's place. It is called only the first time. */
export function once<T>(run: Run, task: object, template: Template, compute: () => T): T {
  return memoOf(run).once(task, template, run.keys, compute, run.view.memo?.());
}

/** As `once`, for a task that only a repeated walk meets again. */
export function callOnce<T>(run: Run, task: object, template: Template, compute: () => T): T {
  return run.answers || run.view.repeats ? once(run, task, template, compute) : compute();
}

/** As `callOnce`, for a task that gives another value for `value`. One that is kept shares nothing with the input. */
export function rewrite(run: Run, task: object, template: Template, value: unknown, compute: () => unknown): unknown {
  const kept = callOnce(run, task, template, () => {
    const result = compute();
    return Object.is(result, value) ? UNCHANGED : run.answers ? run.answers.ownCopyOf(result) : result;
  });
  return kept === UNCHANGED ? value : kept;
}

/**
 * A section of the memo for the values that `task` puts in the place of others. One serves all rows, since a result is
 * kept by its place anyway. Only a called schema, whose places begin anew, needs one for each place that it is called at.
 */
export function memoFor(
  run: Run,
  task: object,
  template: Template = NOWHERE,
  keys: readonly Key[] = NOWHERE,
): () => number {
  const memo = memoOf(run);
  let outer = run.view.memo;
  let section: number | undefined;
  return () => {
    section ??= memo.once(task, template, keys, memo.newSection, outer?.());
    // A view that is kept must not keep those above it.
    outer = undefined;
    return section;
  };
}
