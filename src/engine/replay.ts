import type { Check } from '../rules/check';
import type { Context } from '../rules/context';
import { abandon, abortable, isThenable } from '../values/promises';
import { judge } from './ask';
import type { Answer, Oracle, Run } from './run';

interface Question {
  readonly value: unknown;
  readonly context: Context;
  /** The rule's promise, once it has been called. */
  promise?: PromiseLike<unknown>;
  answer?: Answer;
}

/** What is kept for each task and each of its values. */
class Ledger<T> {
  private readonly byTask = new Map<object, Map<string, T>>();

  entry(task: object, check: Check, { keys }: Run, create: () => T): T {
    const entries = this.byTask.get(task) ?? new Map<string, T>();
    this.byTask.set(task, entries);
    const place = JSON.stringify(check.site.template.map((part) => (typeof part === 'number' ? keys[part] : 0)));
    if (!entries.has(place)) entries.set(place, create());
    return entries.get(place) as T;
  }
}

/**
 * Makes the synchronous walk serve async rules. A field stops at a rule whose answer is awaited; when the
 * answers are in, the data is walked again, and no rule is called twice. The last walk waits for nothing,
 * so its errors and output are those of a synchronous run. All the rows of a look-up wait together, as one batch.
 */
export class Replay implements Oracle {
  private readonly questions = new Ledger<Question>();
  private readonly results = new Ledger<unknown>();
  private open: Question[] = [];
  private started = 0;

  once<T>(task: object, check: Check, run: Run, compute: () => T): T {
    return this.results.entry(task, check, run, compute) as T;
  }

  answer(check: Check, value: unknown, run: Run): Answer {
    const question = this.questions.entry(check, check, run, () => ({ value, context: run.contextFor(check) }));
    if (question.answer) return question.answer;
    // Only the first failure counts, so a later rule is not worth asking until the earlier has passed.
    if (run.limits.stopOnFirstFailure && (this.open[0]?.context.check ?? check) !== check) return undefined;
    if (check.binding.ask && this.started < run.limits.concurrency && this.start(question)) this.started++;
    if (!question.answer) this.open.push(question);
    return question.answer;
  }

  /** Walks until a walk leaves no question open. */
  async settle(first: Run, walk: (run: Run) => void): Promise<Run> {
    first.oracle = this;
    for (;;) {
      first.options?.signal?.throwIfAborted();
      const run = first.fork();
      walk(run);
      const { open } = this;
      if (open.length === 0) return run;
      this.open = [];
      this.started = 0;
      await abortable(Promise.all([this.askSingly(open, run), ...askInBatches(open)]), run.options?.signal);
    }
  }

  /** Calls the rule. Returns whether the answer must be awaited. */
  private start(question: Question): boolean {
    const { value, context } = question;
    const result = context.check.binding.ask?.(value, context);
    if (isThenable(result)) {
      question.promise = Promise.resolve(result);
      abandon(question.promise);
    } else question.answer = judge(result, value, context);
    return question.promise !== undefined;
  }

  /** Takes the questions in order, and begins no more once enough have failed, or one has thrown. */
  private async askSingly(open: Question[], { limits, mode, options }: Run): Promise<void> {
    const queue = open.filter(({ context }) => context.check.binding.ask).values();
    let failuresLeft = limits.stopOnFirstFailure || mode === 'passes' ? 1 : limits.maxErrors;
    const work = async (): Promise<void> => {
      for (const question of queue) {
        if (!question.promise && (failuresLeft <= 0 || options?.signal?.aborted)) return;
        if (question.promise || this.start(question)) {
          question.answer = judge(await question.promise, question.value, question.context);
        }
        if (question.answer !== true) failuresLeft--;
      }
    };
    try {
      await Promise.all(Array.from({ length: Math.min(limits.concurrency, open.length) }, work));
    } finally {
      failuresLeft = 0;
    }
  }
}

function askInBatches(open: Question[]): Promise<void>[] {
  const batches = new Map<Check, Question[]>();
  for (const question of open) {
    const { check } = question.context;
    if (!check.binding.askMany) continue;
    if (!batches.has(check)) batches.set(check, []);
    batches.get(check)?.push(question);
  }
  return [...batches].map(async ([{ binding }, batch]) => {
    const results = await binding.askMany?.(
      batch.map(({ value }) => value),
      batch.map(({ context }) => context),
    );
    for (const [at, question] of batch.entries())
      question.answer = judge(results?.[at], question.value, question.context);
  });
}
