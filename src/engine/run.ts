import type { CallOptions } from '../definitions/context';
import type { Cursor } from '../definitions/reference';
import type { Site } from '../definitions/site';
import { Failure } from '../messages/failure';
import type { Path } from '../paths/path';
import type { Template } from '../paths/template';
import { readTemplate } from '../paths/template';
import type { Container, Key, Keyed } from '../values/containers';
import { isIndex, isRecord } from '../values/containers';
import type { CompiledRule } from './compiled-rule';
import type { Memo } from './memo';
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

/** A field, as far as an async run needs to know it. */
export interface Checked {
  readonly steps: readonly (CompiledRule & { modification?: object | undefined; subschema?: object | undefined })[];
  readonly summary: { readonly modifies: boolean };
  readonly children: object | undefined;
}

export interface Walker {
  walk(run: Run): void;
}

/** Stands between an async run and the rules that it calls. */
export interface Answers {
  /** How often the walk under way has met an open question, and put off what may change a value. */
  readonly round: { size: number; lateChanges: number };
  /** Set while calls are walked from the leaves up, for their questions alone. Finished ones are kept under it. */
  readonly climbing: object | undefined;
  answer(rule: CompiledRule, value: unknown, run: Run): Answer;
  /** Notes that a rule's answer is awaited, and returns whether its field can go on as if it had passed. */
  goesOn(field: Checked, rule: CompiledRule, run: Run): boolean;
  /** Notes that a field of this run is put off, with all below it, until the rule's answer is in. */
  putOff(field: Checked, rule: CompiledRule, run: Run): void;
  /** A copy of what users' code has returned, which nothing else can change. */
  ownCopyOf(value: unknown): unknown;
  /** Walks a schema that is called, and notes whether that has to be done again. */
  walkCalled(callee: Walker, run: Run): void;
  /** For a container that has failed its field's own rules: if it is too long, no async rule runs below it. */
  spareRows(field: Checked, container: Container, run: Run): void;
}

/** For each task, what it last worked on, and made of that. */
export type Latest = Map<object, { input: unknown; result: unknown }>;

/** The field from which a run was started, for a schema that is called. */
export interface Caller {
  /** The caller of the calling run. That run itself is not kept, since an open question keeps its callers. */
  readonly outer: Caller | undefined;
  readonly site: Site;
  readonly value: unknown;
  /** How many calls lead to the value, this one included. */
  readonly level: number;
  /** Its level has its own, or a node would work on a long list again after each of the children in it. */
  readonly latest: Latest;
  /** A path of the run that it started, from the root of all the data. */
  fromRoot(path: Path): Path;
  /** Makes a failure in that run one of the fields that led to it. */
  adopt(failure: Failure): void;
}

/** Checking stops at one, since a thousand errors below it would each repeat it. */
const hasHugeKey = ({ key }: Failure): boolean => key.length > 4096;

/** What a run gathers on the side. Most need none of it, so it is made on demand. Forks share it. */
interface Notes {
  memo?: Memo;
  /** From a schema that was called, for the outermost run to apply. */
  renameFailure?: (failure: Failure) => Failure;
  readonly latest: Latest;
  /** The same for each level of called schemas. */
  levels?: Latest[];
  /** For each list that was closed up in the output, the list with its gaps. */
  readonly withGaps: Map<unknown, Container>;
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
  /** Answers for the rules that generated code has just called, so that the interpreter can take over from there. */
  lastCall: Answers['answer'] | undefined = undefined;
  /** Prepares `source`, where generated code does that as it reads, and the whole is made only if a rule asks. */
  prepareLater: ((run: Run) => unknown) | undefined = undefined;
  private prepared: unknown = undefined;
  sideNotes: Notes | undefined = undefined;
  /** Whether something has added to `Object.prototype`, once that has been asked. */
  isPolluted: boolean | undefined = undefined;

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
    this.sideNotes ??= { latest: new Map(), withGaps: new Map() };
    return this.sideNotes;
  }

  /** All failures so far, the silent ones too. */
  get failureCount(): number {
    return this.failures.length + this.silenced;
  }

  get truncated(): boolean {
    return this.failures.length >= this.limits.maxErrors || (this.halted && this.failures.some(hasHugeKey));
  }

  read(template: Template, keys: readonly Key[] = this.keys, { overlay } = this.view): unknown {
    return overlay ? overlay.read(this.data, template, keys) : readTemplate(this.data, template, keys);
  }

  remember<Input, T>(key: object, input: Input, compute: (input: Input) => T): T {
    const { latest } = (input && this.caller) || this.notes;
    let entry = latest.get(key);
    if (!entry || entry.input !== input) {
      entry = { input, result: compute(input) };
      latest.set(key, entry);
    }
    return entry.result as T;
  }

  /** The path of a template in this run. A written index, as in `items.0`, is a number unless the data has an object there. */
  locate(template: Template, keys: readonly Key[] = this.keys, view = this.view): Key[] {
    return template.map((part, depth) => {
      if (typeof part === 'number') return keys[part] as Key;
      return isIndex(part) && !isRecord(this.read(template.slice(0, depth), keys, view)) ? +part : part;
    });
  }

  /** A path of this run, from the root of all the data. */
  fromRoot(path: Path): Path {
    return this.caller?.fromRoot(path) ?? path;
  }

  failureOf(rule: CompiledRule, value: unknown): Failure {
    // Nobody reads a trial's failure. Its path and a preview of its value would cost more than the trial.
    if (this.view.isTrial) return new Failure(rule, [], value, this, null);
    const { site } = rule;
    const failure = new Failure(
      rule,
      site.fixedKey === undefined ? this.locate(site.template) : site.template,
      value,
      this,
    );
    this.caller?.adopt(failure);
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

  /** A list without its excluded rows. While there are errors, rows keep the positions that the error keys name. */
  closeGaps(list: unknown[]): unknown[] {
    if (this.failures.length > 0 || this.options?.only) return list;
    const closed = list.filter(() => true);
    this.notes.withGaps.set(closed, list);
    return closed;
  }
}

/** A run at the same place, whose failures do not count in `from`. */
export function fork(from: Run, limits = from.limits, source = from.source): Run {
  const run = new Run(from.input, from.mode, limits, from.options, source);
  run.keys = from.keys.slice();
  run.view = from.view;
  run.answers = from.answers;
  run.caller = from.caller;
  run.sideNotes = from.notes;
  run.prepareLater = source === from.source && from.prepareLater ? () => from.data : from.prepareLater;
  return run;
}

/** A form's rows may have gaps in their indexes, and are then no array. */
export interface FormRows {
  isListWithGaps(record: Keyed): boolean;
  /** The rows of such an object as a list, in the order of their indexes. */
  closeUp(rows: Keyed, run: Run): Container;
}

export interface RunOptions extends CallOptions {
  /** It is there if the data came from a form. */
  readonly form?: FormRows | undefined;
  /** Checks these keys alone. */
  readonly only?: readonly string[] | undefined;
}
