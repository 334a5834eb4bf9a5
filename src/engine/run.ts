import { Failure } from '../messages/failure';
import type { Position } from '../rules/binding';
import type { Check } from '../rules/check';
import { type CallOptions, Context } from '../rules/context';
import { isPrototypePolluted, type Key } from '../values/containers';

/** `passes` wants only the verdict, `validate` the output as it came, and `parse` the output converted. */
export type Mode = 'passes' | 'validate' | 'parse';

export interface RunLimits {
  readonly stopOnFirstFailure: boolean;
  readonly maxErrors: number;
  readonly concurrency: number;
}

/** A rule's answer: it passed, it failed, or in an async run it is still awaited. */
export type Answer = true | Failure | undefined;

/** Stands between an async run and the rules that must be called only once. */
export interface Oracle {
  answer(check: Check, value: unknown, run: Run): Answer;
  once<T>(task: object, check: Check, run: Run, compute: () => T): T;
}

/** The state of one walk over the data. */
export class Run implements Position {
  keys: Key[] = [];
  failures: Failure[] = [];
  output: unknown = undefined;
  /** No further field is to be checked. */
  halted = false;
  /** How many values wait for an async rule. */
  waiting = 0;
  memory: Map<object, { input: unknown; result: unknown }> | undefined = undefined;
  oracle: Oracle | undefined = undefined;
  private polluted: boolean | undefined = undefined;

  constructor(
    public data: unknown,
    readonly mode: Mode,
    readonly limits: RunLimits,
    readonly options: CallOptions | undefined,
  ) {}

  get isPrototypePolluted(): boolean {
    this.polluted ??= isPrototypePolluted();
    return this.polluted;
  }

  get truncated(): boolean {
    return this.failures.length >= this.limits.maxErrors;
  }

  rememberFor<Input, T>(key: object, input: Input, compute: (input: Input) => T): T {
    this.memory ??= new Map();
    let latest = this.memory.get(key);
    if (!latest || latest.input !== input) {
      latest = { input, result: compute(input) };
      this.memory.set(key, latest);
    }
    return latest.result as T;
  }

  contextFor(check: Check): Context {
    return new Context(check, this, this.options);
  }

  /** Calls users' code that is no check, once for each task and value even where an async run walks the data again. */
  once<T>(task: object, check: Check, compute: (context: Context) => T): T {
    const call = (): T => compute(this.contextFor(check));
    return this.oracle ? this.oracle.once(task, check, this, call) : call();
  }

  failureOf(check: Check, value: unknown): Failure {
    return new Failure(check, value, this.data, this.keys.slice());
  }

  record(failure: Failure): void {
    this.halted = this.failures.push(failure) >= this.limits.maxErrors || this.mode === 'passes';
  }

  /** Records a failure that ends its field. */
  fail(check: Check, value: unknown): void {
    this.record(this.failureOf(check, value));
    this.halted ||= this.limits.stopOnFirstFailure;
  }

  /** A run at the same place, whose failures do not count here. */
  fork(limits: RunLimits = this.limits): Run {
    this.memory ??= new Map();
    const run = new Run(this.data, this.mode, limits, this.options);
    run.keys = this.keys.slice();
    run.memory = this.memory;
    run.oracle = this.oracle;
    return run;
  }
}
