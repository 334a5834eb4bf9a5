import type { Failure } from '../messages/failure';
import { isContainer } from '../values/containers';
import { CallingField, runOfCall } from './caller';
import type { CompiledRule } from './compiled-rule';
import type { Field, Match, Subschema } from './field';
import { childrenOf } from './field';
import { visit } from './interpreter';
import { companionsOf, knowing, matchOf } from './match';
import { memoFor } from './once';
import { applyChanges } from './overlay';
import { prepareData } from './prepare';
import type { Run } from './run';
import type { Change, View } from './view';

/** Deeper data fails, long before the stack could overflow. */
const MAX_CALL_DEPTH = 100;

/** A schema that is ready to be called. */
export interface Callee {
  readonly root: Field;
  walk(run: Run): void;
}

/** What a call came to. */
interface Outcome {
  readonly failure: Failure | undefined;
  readonly value: unknown;
  readonly output: unknown;
  readonly isWaiting: boolean;
}

/** The subschemas that prepare the values of a field and those below it. `undefined` stands for any other preparer. */
function preparersIn(declared: Field): (Subschema | undefined)[] {
  const field = declared.preparedAs ?? declared;
  if (field.summary.lastLevel < 0) return [];
  if (field.branch) return [undefined];
  return [...field.preparers.map(({ rule }) => rule?.subschema), ...childrenOf(field).flatMap(preparersIn)];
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
  private preparesNothing(): boolean {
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
    return run.view.changes || run.view.isTrial ? undefined : this.enter(value, run);
  }

  /** Walks a run that was entered, and gives the output for the calling one. */
  complete(inner: Run, run: Run): unknown {
    const failuresBefore = run.failures.length;
    inner.failures = run.failures;
    const callee = this.callee();
    callee.walk(inner);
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
    // Options of `anyOf` that recur into the same value would otherwise take twice as long for each level.
    const known =
      run.view.isTrial && companions.length === 0 && isContainer(value) ? this.outcomesOf(root, run) : undefined;
    let outcome = known?.get(value);
    if (outcome?.failure) run.record(outcome.failure);
    outcome ??= this.walk(holder, value, run, knowing(companions, holder.template, run));
    if (!outcome) return run.failureOf(this.rule, value);
    known?.set(value, outcome);
    if (outcome.isWaiting) run.postpone();
    return matchOf(holder, root, value, outcome.value, outcome.output, run);
  }

  /** They hold for one walk, and each walk of an async run awaits other answers. */
  private outcomesOf(root: Field, run: Run): Map<unknown, Outcome> | undefined {
    return run.view.lookingAhead ? undefined : run.remember(root, run.answers?.round, () => new Map());
  }

  private walk(holder: Field, value: unknown, run: Run, view: View): Outcome | undefined {
    const inner = this.start(value, run, view);
    if (!inner) return undefined;
    const failuresBefore = run.failures.length;
    const changes: Change[] = [];
    if (view.changes || holder.children) inner.view = { ...inner.view, changes };
    this.complete(inner, run);
    const { output, waiting } = inner;
    return {
      failure: run.failures[failuresBefore],
      value: applyChanges(value, 0, changes),
      output,
      isWaiting: waiting > 0,
    };
  }

  /** The run for the value, unless that lies too deep or holds itself. */
  private start(
    value: unknown,
    run: Run,
    { repeats, isTrial, skipsAsync, isModified, declares }: View,
  ): Run | undefined {
    const { site, parsed } = this.rule;
    let depth = 1;
    for (let { caller } = run; caller; caller = caller.outer) {
      if (++depth > MAX_CALL_DEPTH || (caller.value === value && caller.site === site)) return undefined;
    }
    const inner = runOfCall(run, new CallingField(run, site, value, this.callee));
    // Every member is written, in the order of `PLAIN_VIEW`: a spread would cost as much as the rest of the call.
    inner.view = {
      overlay: undefined,
      rows: undefined,
      lookingAhead: undefined,
      changes: undefined,
      memo: memoFor(run, parsed, site.template),
      repeats,
      isTrial,
      skipsAsync,
      isModified,
      declares,
    };
    return inner;
  }
}
