import type { Failure } from '../messages/failure';
import type { Key } from '../values/containers';
import { isContainer } from '../values/containers';
import { CallingField, runOfCall } from './caller';
import { calledAt, companionsOf, knowing } from './companions';
import type { CompiledRule } from './compiled-rule';
import type { Field, Match, Subschema } from './field';
import { childrenOf } from './field';
import { visit } from './interpreter';
import { matchOf } from './match';
import { looksInside, recheckEarlier } from './modify';
import { memoFor } from './once';
import type { Outcome } from './outcome';
import { outcomesOf, repeat } from './outcome';
import { applyChanges } from './overlay';
import { prepareData } from './prepare';
import type { Run, Walker } from './run';
import type { Change, View } from './view';
import { ViewCopy } from './view';

/** Deeper data fails, long before the stack could overflow. */
const MAX_CALL_DEPTH = 100;

/** A schema that is ready to be called. */
export interface Callee extends Walker {
  readonly root: Field;
}

/** The subschemas that prepare the values of a field and those below it. `undefined` stands for any other preparer. */
function preparersIn(declared: Field): (Subschema | undefined)[] {
  const field = declared.preparedAs ?? declared;
  if (field.summary.lastLevel < 0) return [];
  if (field.branch) return [undefined];
  return [...field.preparers.map(({ rule }) => rule?.subschema), ...childrenOf(field).flatMap(preparersIn)];
}

/** Whether a field has no preparers, or is only a call of a schema that needs none. */
export function preparesNothing({ summary, preparers, children, branch, preparedAs }: Field): boolean {
  if (summary.lastLevel < 0) return true;
  const call = preparers.length === 1 && !(children || branch || preparedAs) && preparers[0]?.rule?.subschema;
  return call ? (call as Call).preparesNothing() : false;
}

/** Checks a value by a schema of its own, in a run of its own. The plan stays finite, however deep the data goes. */
export class Call implements Subschema {
  readonly isCalled = true;
  /** What is known of the callee, once a value has been prepared for it. */
  private found: { readonly root: Field; readonly preparers: readonly (Subschema | undefined)[] } | undefined;

  constructor(
    /** Fails where the data nests too deep. */
    private readonly rule: CompiledRule,
    private readonly callee: () => Callee,
  ) {}

  fields(): readonly Field[] {
    return [this.callee().root];
  }

  map(change: (field: Field) => Field): Call {
    let changed: Field | undefined;
    return new Call(this.rule, () => {
      const root = changed ?? change(this.callee().root);
      changed = root;
      return { root, walk: (run) => (run.output = visit(root, run.source, run, false)) };
    });
  }

  prepare(value: unknown, run: Run): unknown {
    const inner = value === undefined || value === null || this.preparesNothing() ? undefined : this.enter(value, run);
    if (!inner) return value;
    const { root } = this.callee();
    this.found ??= { root, preparers: preparersIn(root) };
    return prepareData(root, inner);
  }

  /** Whether the callee would only hand values on to itself, which spares a plain tree a whole walk. */
  preparesNothing(): boolean {
    const { found } = this;
    if (!found) return false;
    for (const preparer of found.preparers)
      if ((preparer as Call | undefined)?.found?.root !== found.root) return false;
    return true;
  }

  enter(value: unknown, run: Run): Run | undefined {
    return this.start(value, run, run.view);
  }

  /** As `enter`, where nothing above needs more of the call than its failures and its output. */
  enterPlainly(value: unknown, run: Run): Run | undefined {
    return run.view.changes || run.view.isTrial || run.answers?.climbing ? undefined : this.enter(value, run);
  }

  /** Walks a run that was entered, and gives the output for the calling one. */
  complete(inner: Run, run: Run): unknown {
    const failuresBefore = run.failures.length;
    inner.failures = run.failures;
    const callee = this.callee();
    if (run.answers) run.answers.walkCalled(callee, inner);
    else callee.walk(inner);
    const { renaming } = callee.root.summary;
    if (renaming && run.failures.length > failuresBefore) run.notes.renameFailure = renaming.underInputKey;
    run.halted = inner.halted;
    run.isFinal &&= inner.isFinal;
    run.waiting += inner.waiting;
    return inner.halted ? undefined : inner.output;
  }

  visit(holder: Field, value: unknown, run: Run): Match | Failure | undefined {
    const { root } = this.callee();
    const companions = companionsOf(holder, this);
    const { isTrial, repeats, mayRetry, companionsAt } = run.view;
    const climbing = run.answers?.climbing;
    // Nobody reads where a trial has failed, so its outcome serves at any place. Any other is kept by its place.
    const key = isTrial ? isContainer(value) && value : (repeats || climbing) && this.sectionAt(run.keys, run)();
    const owner = companions.length > 0 ? this : root;
    const known = key ? outcomesOf(owner, run.answers?.round ?? run.notes) : undefined;
    const finished = key && climbing ? outcomesOf(owner, climbing) : undefined;
    let outcome = finished?.get(key) ?? known?.get(key);
    if (outcome) repeat(outcome, run);
    else {
      const isWatched = companions.length > 0 || holder.steps.some(looksInside);
      outcome = this.walk(value, run, knowing(companions, holder.template, run), isWatched);
      if (!outcome) return run.failureOf(this.rule, value);
      if (finished && outcome.waiting === 0) finished.set(key, outcome);
      else if (repeats || mayRetry || companionsAt) known?.set(key, outcome);
    }
    // The other rules for the value are to see it as the schema leaves it.
    if (outcome.changesLate && companions.length > 0) return undefined;
    const match = matchOf(holder, root, value, outcome.value, outcome.output, run);
    if (outcome.value !== value && isContainer(value) && !outcome.failures)
      recheckEarlier(holder.steps.filter(looksInside), holder, value, outcome.value, run);
    return match;
  }

  private walk(value: unknown, run: Run, view: View, isWatched: boolean): Outcome | undefined {
    const changes: Change[] = [];
    const inner = this.start(value, run, view, isWatched || view.changes ? changes : undefined);
    if (!inner) return undefined;
    const { failures, answers } = run;
    const failuresBefore = failures.length;
    const lateBefore = answers?.round.lateChanges;
    this.complete(inner, run);
    const { output, halted, waiting, isFinal } = inner;
    return {
      value: applyChanges(value, 0, changes),
      output,
      failures: failures.length > failuresBefore ? failures.slice(failuresBefore) : undefined,
      halted,
      waiting,
      isFinal,
      changesLate: answers?.round.lateChanges !== lateBefore,
    };
  }

  private sectionAt(keys: readonly Key[], run: Run): () => number {
    return memoFor(run, this.rule.parsed, this.rule.site.template, keys);
  }

  /** The run for the value, unless that lies too deep or holds itself. */
  private start(value: unknown, run: Run, outer: View, changes?: Change[]): Run | undefined {
    const { site } = this.rule;
    const caller = new CallingField(run, site, value);
    if (caller.level > MAX_CALL_DEPTH || caller.isInCycle()) return undefined;
    const inner = runOfCall(run, caller);
    const view = new ViewCopy(outer);
    // These go by places, which begin anew.
    view.overlay = view.rows = view.lookingAhead = undefined;
    view.changes = changes;
    view.companionsAt &&= calledAt(caller.path, view.companionsAt);
    view.memo = this.sectionAt(caller.path, run);
    inner.view = view;
    return inner;
  }
}
