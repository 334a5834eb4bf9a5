import { Failure } from '../messages/failure';
import type { Path } from '../paths/path';
import type { Template } from '../paths/template';
import type { CallOptions } from '../rules/context';
import type { Cursor } from '../rules/reference';
import type { Site } from '../rules/site';
import type { Container, Key } from '../values/containers';
import { isIndex, isPrototypePolluted, isRecord } from '../values/containers';
import { copyData } from '../values/copy';
import type { CompiledRule } from './compiled-rule';
import { Memo } from './memo';
import { readThrough } from './overlay';
import { PLAIN_VIEW } from './view';

/** `passes` wants only the verdict, `validate` the output as it came, and `parse` the output converted. */
export type Mode = 'passes' | 'validate' | 'parse';

export interface RunLimits {
  readonly stopOnFirstFailure: boolean;
  readonly maxErrors: number;
  readonly concurrency: number;
}

/** A rule's answer: it passed, it failed, or it is still awaited. */
export type Answer = true | Failure | undefined;

/** Stands between an async run and the rules that it calls. */
export interface Answers {
  /** The questions that the walk under way has left open. */
  readonly round: { readonly size: number };
  answer(rule: CompiledRule, value: unknown, run: Run): Answer;
}

/** The field from which a run was started, for a schema that is called. */
export interface Caller {
  /** The caller of the calling run. That run itself is not kept, since an open question keeps its callers. */
  readonly outer: Caller | undefined;
  readonly site: Site;
  /** The field's place in the calling run. */
  readonly path: Path;
  readonly value: unknown;
}

const UNCHANGED = Symbol('unchanged');

/** Checking stops at one, since a thousand errors below it would each repeat it. */
const hasHugeKey = ({ key }: Failure): boolean => key.length > 4096;

/** What a run gathers on the side. Most need none of it, so it is made on demand. Forks share it. */
class Notes {
  readonly memo = new Memo();
  /** From a schema that was called, for the outermost run to apply. */
  renameFailure: ((failure: Failure) => Failure) | undefined = undefined;
  readonly latest = new Map<object, { input: unknown; result: unknown }>();
  /** For each list that was closed up in the output, the list with its gaps. */
  readonly withGaps = new Map<unknown, Container>();
}

/** The state of one walk over the data. */
export class Run implements Cursor {
  keys: Key[] = [];
  failures: Failure[] = [];
  output: unknown = undefined;
  /** No further field is to be checked. */
  halted = false;
  view = PLAIN_VIEW;
  /** How many silent rules have failed. */
  silenced = 0;
  /** How many values wait for an answer. */
  waiting = 0;
  /** Whether the output stands as it is, if the awaited rules all pass: nothing was put off, and none of it can change. */
  isFinal = true;
  answers: Answers | undefined = undefined;
  caller: Caller | undefined = undefined;
  /** What the rule that generated code has just called returned. The interpreter takes over from there. */
  lastCall: { rule: CompiledRule; result: unknown; context: unknown } | undefined = undefined;
  /** Prepares `source`, where generated code does that as it reads, and the whole is made only if a rule asks. */
  prepareLater: ((run: Run) => unknown) | undefined = undefined;
  private prepared: unknown = undefined;
  private sideNotes: Notes | undefined = undefined;
  private polluted: boolean | undefined = undefined;

  constructor(
    /** The data as it was given, with a form nested. */
    readonly input: unknown,
    readonly mode: Mode,
    readonly limits: RunLimits,
    readonly options: RunOptions | undefined,
    /** What the walk reads. */
    public source: unknown = input,
  ) {}

  /** The data as rules see it: prepared, and not yet modified. */
  get data(): unknown {
    if (!this.prepareLater) return this.source;
    this.prepared ??= this.prepareLater(this);
    return this.prepared;
  }

  get notes(): Notes {
    this.sideNotes ??= new Notes();
    return this.sideNotes;
  }

  get isPrototypePolluted(): boolean {
    this.polluted ??= isPrototypePolluted();
    return this.polluted;
  }

  /** All failures so far, the silent ones too. */
  get failureCount(): number {
    return this.failures.length + this.silenced;
  }

  get truncated(): boolean {
    return this.failures.length >= this.limits.maxErrors || (this.halted && this.failures.some(hasHugeKey));
  }

  read(template: Template): unknown {
    return readThrough(this.view.overlay, this.data, template, this.keys);
  }

  readRows(template: Template): unknown {
    const { rows, overlay } = this.view;
    let layer = rows;
    while (layer && layer.template.length !== template.length) layer = layer.outer;
    return readThrough(layer ?? overlay, this.data, template, this.keys);
  }

  remember<Input, T>(key: object, input: Input, compute: (input: Input) => T): T {
    const { latest } = this.notes;
    let entry = latest.get(key);
    if (!entry || entry.input !== input) {
      entry = { input, result: compute(input) };
      latest.set(key, entry);
    }
    return entry.result as T;
  }

  /** Calls users' code once for each task and value, however often the walk comes by. */
  once<T>(task: object, template: Template, compute: () => T, keys = this.keys, view = this.view): T {
    return this.notes.memo.once(task, template, keys, compute, view.memo?.());
  }

  /** As `once`, for a task that only a repeated walk meets again. */
  call<T>(task: object, template: Template, compute: () => T): T {
    return this.answers || this.view.repeats ? this.once(task, template, compute) : compute();
  }

  /** As `call`, for a task that gives another value for `value`. One that is kept shares nothing with the input. */
  rewrite(task: object, template: Template, value: unknown, compute: () => unknown): unknown {
    const kept = this.call(task, template, () => {
      const result = compute();
      return Object.is(result, value) ? UNCHANGED : this.answers ? copyData(result) : result;
    });
    return kept === UNCHANGED ? value : kept;
  }

  /** A section of the memo for the value that `task` puts at the current place. */
  memoFor(task: object, template: Template): () => number {
    const [keys, view] = [this.keys.slice(), this.view];
    let section: number | undefined;
    return () => {
      section ??= this.once(task, template, this.notes.memo.newSection, keys, view);
      return section;
    };
  }

  /** The path of a template in this run. A written index, as in `items.0`, is a number unless the data has an object there. */
  locate(template: Template, keys: readonly Key[] = this.keys, { overlay } = this.view): Key[] {
    return template.map((part, depth) => {
      if (typeof part === 'number') return keys[part] as Key;
      return isIndex(part) && !isRecord(readThrough(overlay, this.data, template.slice(0, depth), keys)) ? +part : part;
    });
  }

  /** A path of this run, from the root of all the data. */
  fromRoot(path: Path): Path {
    if (!this.caller) return path;
    return ([] as Key[]).concat(...this.callers().map((caller) => caller.path), path);
  }

  /** The outermost comes first. */
  private callers(): Caller[] {
    const callers: Caller[] = [];
    for (let caller = this.caller; caller; caller = caller.outer) callers.push(caller);
    return callers.reverse();
  }

  failureOf(rule: CompiledRule, value: unknown): Failure {
    const { site } = rule;
    const failure = new Failure(
      rule,
      site.fixedKey === undefined ? this.locate(site.template) : site.template,
      value,
      this,
    );
    if (this.caller) failure.moveUnder(this.callers());
    return failure;
  }

  record(failure: Failure): void {
    this.halted = this.failures.push(failure) >= this.limits.maxErrors || this.mode === 'passes' || hasHugeKey(failure);
  }

  /** Records a failure that ends its field. */
  fail(rule: CompiledRule, value: unknown): void {
    this.record(this.failureOf(rule, value));
    this.halted ||= this.limits.stopOnFirstFailure;
  }

  /** Notes that something was put off until an answer is in. */
  postpone(): void {
    this.waiting++;
    this.isFinal = false;
  }

  /** Lets the field at `template`, and those below it, see another value there. */
  see(template: Template, value: unknown): void {
    this.view = { ...this.view, overlay: { template, value, outer: this.view.overlay } };
  }

  /** As `see`, for the value that the field goes on with, and outputs. */
  replace(template: Template, value: unknown): void {
    this.see(template, value);
    this.view.changes?.push({ path: this.locate(template), value });
  }

  /** A list without its excluded rows. While there are errors, rows keep the positions that the error keys name. */
  closeGaps(list: unknown[]): unknown[] {
    if (this.failures.length > 0 || this.options?.only) return list;
    const closed = list.filter(() => true);
    this.notes.withGaps.set(closed, list);
    return closed;
  }

  /** A run at the same place, whose failures do not count here. */
  fork(limits = this.limits, source = this.source): Run {
    const run = new Run(this.input, this.mode, limits, this.options, source);
    run.keys = this.keys.slice();
    run.view = this.view;
    run.answers = this.answers;
    run.caller = this.caller;
    run.sideNotes = this.notes;
    run.prepareLater = source === this.source && this.prepareLater ? () => this.data : this.prepareLater;
    return run;
  }
}

export interface RunOptions extends CallOptions {
  /** The data came from a form, whose rows may have gaps in their indexes. */
  readonly isForm?: boolean | undefined;
  /** Checks these keys alone. */
  readonly only?: readonly string[] | undefined;
}
