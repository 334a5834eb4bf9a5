import type { Parts } from '../compiler/rule-set';
import { judge } from '../engine/ask';
import type { CompiledRule } from '../engine/compiled-rule';
import { Context } from '../engine/context';
import type { Answer, Answers, Run } from '../engine/run';
import { RulepipeError } from '../errors';
import { copyData } from '../values/copy';
import { abandon, abortable, isThenable } from '../values/promises';

/** A value that a rule is asked about. */
interface Question {
  value: unknown;
  readonly context: Context;
  /** `UNANSWERED`, then the rule's promise if it gave one, and then what it said. */
  result: unknown;
}

const UNANSWERED = Symbol('unanswered');

const isAnswered = ({ result }: Question): boolean => result !== UNANSWERED && !(result instanceof Promise);

/** Calls the rule. Returns whether the answer must be awaited. */
function start(question: Question): boolean {
  const { value, context } = question;
  const result = context.rule.check.ask?.(value, context);
  const isAwaited = isThenable(result);
  question.result = isAwaited ? Promise.resolve(result) : result;
  if (isAwaited) abandon(question.result as Promise<unknown>);
  return isAwaited;
}

/** Takes the questions in order, and begins no more once enough have failed, or one has thrown. */
async function askSingly(questions: readonly Question[], { limits, mode, options }: Run): Promise<void> {
  const queue = questions.values();
  let failuresLeft = limits.stopOnFirstFailure || mode === 'passes' ? 1 : limits.maxErrors;
  const work = async (): Promise<void> => {
    for (const question of queue) {
      if (question.result === UNANSWERED && (failuresLeft <= 0 || options?.signal?.aborted)) return;
      if (question.result !== UNANSWERED || start(question)) question.result = await question.result;
      // An option of `anyOf` that fails is no error yet.
      if (question.result !== true && !question.context.view.isTrial) failuresLeft--;
    }
  };
  try {
    await (questions.length === 1
      ? work()
      : Promise.all(Array.from({ length: Math.min(limits.concurrency, questions.length) }, work)));
  } finally {
    failuresLeft = 0;
  }
}

async function askTogether(rule: CompiledRule, batch: readonly Question[]): Promise<void> {
  const results = await rule.check.askMany?.(
    batch.map(({ value }) => value),
    batch.map(({ context }) => context),
  );
  if (results?.length !== batch.length) {
    const problem = `it must give a list with a result for each of its ${batch.length} values.`;
    throw new RulepipeError(`Field "${rule.site.key}", rule "${rule.name}": ${problem}`);
  }
  for (const [at, question] of batch.entries()) question.result = await results[at];
}

/**
 * Makes the synchronous walk serve async rules. A field stops at a rule whose answer is awaited; when the answers are
 * in, the data is walked again, and no rule is called twice. The last walk waits for nothing, so its errors and output
 * are those of a synchronous run. All the rows of a look-up wait together, as one batch.
 */
class Replay implements Answers {
  round = 0;
  awaited = 0;
  private single: Question[] = [];
  private batches: Map<CompiledRule, Question[]> | undefined = undefined;
  private firstAwaited: CompiledRule | undefined = undefined;
  private started = 0;
  /** The rules that have given a promise without being known to. */
  private promising: Set<CompiledRule> | undefined = undefined;

  answer(rule: CompiledRule, value: unknown, run: Run): Answer {
    if (run.view.skipsAsync && (rule.isAsync || this.promising?.has(rule))) return true;
    const question = run.once(
      rule,
      rule.site.template,
      (): Question => ({ value, context: new Context(rule, run), result: UNANSWERED }),
    );
    // The walk is over a copy, but for class instances. An answer about what one held before says nothing of it now.
    if (typeof value !== 'object' && !Object.is(value, question.value)) return run.failureOf(rule, value);
    if (!isAnswered(question)) this.ask(question, run);
    if (isAnswered(question)) return judge(question.result, value, question.context, run);
    return undefined;
  }

  /** Walks again until a walk leaves no question open. */
  async finish(first: Run, walk: (run: Run) => void): Promise<Run> {
    const signal = first.options?.signal;
    const copyOfData = (): Run => first.fork(first.limits, copyData(first.source));
    // Nothing has been awaited yet, so this is still the data that the first walk saw.
    let base = first.isFinal ? undefined : copyOfData();
    const assumed = base ? [] : this.single.concat(...(this.batches?.values() ?? []));
    for (;;) {
      await (signal ? abortable(this.askAll(first), signal) : this.askAll(first));
      signal?.throwIfAborted();
      const refused = assumed.find(({ result }) => result !== true);
      if (!base && !refused) return first;
      base ??= copyOfData();
      const run = base.fork();
      walk(run);
      if (this.awaited > 0) continue;
      // The value that was refused is gone, because the data changed meanwhile. That must not make it pass.
      if (refused && run.failures.length === 0) run.record(run.failureOf(refused.context.rule, refused.value));
      return run;
    }
  }

  private ask(question: Question, run: Run): void {
    const { rule } = question.context;
    // Only the first failure counts, so a later rule is not worth asking until the earlier has passed.
    if (run.limits.stopOnFirstFailure && (this.firstAwaited ?? rule) !== rule) {
      run.isFinal = false;
      return;
    }
    const startsNow = rule.check.ask && this.started < run.limits.concurrency;
    const isListed = question.result !== UNANSWERED;
    if (typeof question.value === 'object' && (rule.isAsync || !startsNow)) question.value = copyData(question.value);
    if (startsNow && !isListed) {
      if (!start(question)) return;
      this.started++;
      if (!rule.isAsync) this.promising = (this.promising ?? new Set<CompiledRule>()).add(rule);
    }
    this.awaited++;
    this.firstAwaited ??= rule;
    if (rule.check.ask) this.single.push(question);
    else {
      this.batches ??= new Map();
      if (!this.batches.get(rule)?.push(question)) this.batches.set(rule, [question]);
    }
  }

  private askAll(run: Run): Promise<unknown> {
    const { single, batches } = this;
    this.single = [];
    this.batches = this.firstAwaited = undefined;
    this.awaited = this.started = 0;
    this.round++;
    if (!batches) return askSingly(single, run);
    return Promise.all([askSingly(single, run), ...[...batches].map(([rule, batch]) => askTogether(rule, batch))]);
  }
}

export const settle: NonNullable<Parts['settle']> = (first, walk) => {
  const replay = new Replay();
  first.answers = replay;
  walk(first);
  return replay.awaited === 0 ? first : replay.finish(first, walk);
};
