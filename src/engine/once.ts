// Users' code is called once for a value, however often a walk comes by.

import type { Template } from '../paths/template';
import { copyData } from '../values/copy';
import { Memo, newMemo } from './memo';
import type { Run } from './run';
import type { View } from './view';

/** The memo of the value at the place that `view` is of. */
export function memoOf({ notes }: Run, view: View): Memo {
  if (view.memo) return view.memo();
  notes.memo ??= new Memo();
  return notes.memo;
}

/** What `compute` gave for a task at the run's place. It is called only the first time. */
export function once<T>(run: Run, task: object, template: Template, compute: () => T): T {
  return memoOf(run, run.view).once(task, template, run.keys, compute);
}

/** As `once`, for a task that only a repeated walk meets again. */
export function callOnce<T>(run: Run, task: object, template: Template, compute: () => T): T {
  return run.answers || run.view.repeats ? once(run, task, template, compute) : compute();
}

/** As `callOnce`, for a task that gives another value for `value`. One that is kept shares nothing with the input. */
export function rewrite(run: Run, task: object, template: Template, value: unknown, compute: () => unknown): unknown {
  const kept = callOnce(run, task, template, () => {
    const result = compute();
    return Object.is(result, value) ? undefined : [run.answers ? copyData(result) : result];
  });
  return kept ? kept[0] : value;
}

/** A memo of its own for the value that `task` puts at the current place. */
export function memoFor(run: Run, task: object, template: Template): () => Memo {
  const [keys, view] = [run.keys.slice(), run.view];
  let memo: Memo | undefined;
  return () => {
    memo ??= memoOf(run, view).once(task, template, keys, newMemo);
    return memo;
  };
}
