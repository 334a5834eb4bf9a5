import type { Parts } from '../../compiler/rule-set';
import { judge } from '../../engine/ask';
import type { CompiledRule } from '../../engine/compiled-rule';
import { once } from '../../engine/once';
import type { Answer, Answers, Run } from '../../engine/run';
import { fork } from '../../engine/run';
import type { Failure } from '../../messages/failure';
import { copyData } from '../../values/copy';
import { abortable } from '../../values/promises';
import { askSingly, askTogether } from './asking';
import type { Question } from './question';
import { Questions, UNANSWERED } from './question';

/** The questions that one walk has left open. */
class Round {
  readonly single: Question[] = [];
  batches: Map<CompiledRule, Question[]> | undefined = undefined;
  firstRule: CompiledRule | undefined = undefined;
  size = 0;
  started = 0;

  add(question: Question): void {
    const { rule } = question.among;
    this.size++;
    if (question.round === this) return;
    question.round = this;
    this.firstRule ??= rule;
    if (rule.check.ask) this.single.push(question);
    else {
      this.batches ??= new Map();
      if (!this.batches.get(rule)?.push(question)) this.batches.set(rule, [question]);
    }
  }

  ask(run: Run): Promise<unknown> {
    const { single, batches } = this;
    const [only] = single;
    if (only && this.size === 1 && this.started === 1)
      return (only.result as Promise<unknown>).then((result) => (only.result = result));
    return Promise.all([
      askSingly(single, run),
      ...[...(batches ?? [])].map(([rule, batch]) => askTogether(rule, batch)),
    ]);
  }

  findRefused(): Question | undefined {
    const isRefused = ({ result }: Question): boolean => result !== true;
    let refused = this.single.find(isRefused);
    for (const batch of this.batches?.values() ?? []) refused ??= batch.find(isRefused);
    return refused;
  }
}

/**
 * Makes the synchronous walk serve async rules. A field stops at a rule whose answer is awaited; when the answers are
 * in, the data is walked again, and no rule is called twice. The last walk waits for nothing, so its errors and output
 * are those of a synchronous run. All the rows of a look-up wait together, as one batch.
 *
 * Where only pure tests follow an awaited rule, the walk goes on as if it had passed. If all such rules then do, the
 * first walk is the last.
 */
class Replay implements Answers {
  round = new Round();
  private readonly byRule = new Map<CompiledRule, Questions>();
  /** The rules that have given a promise without being known to. */
  private promising: Set<CompiledRule> | undefined = undefined;

  answer(rule: CompiledRule, value: unknown, run: Run): Answer {
    if (run.view.skipsAsync && (rule.isAsync || this.promising?.has(rule))) return true;
    const question = this.questionsOf(rule, run).at(run, value);
    // The walk is over a copy, but for class instances. An answer about what one held before says nothing of it now.
    if (typeof value !== 'object' && value !== question.value && !Object.is(value, question.value))
      return run.failureOf(rule, value);
    if (!question.isAnswered) this.ask(question, run);
    if (!question.isAnswered) return undefined;
    return question.result === true || judge(question.result, value, question.context(), run);
  }

  /** Walks again until a walk leaves no question open. */
  async finish(first: Run, walk: (run: Run) => void): Promise<Run> {
    const signal = first.options?.signal;
    const copyOfData = (): Run => fork(first, first.limits, copyData(first.source));
    // Nothing has been awaited yet, so this is still the data that the first walk saw.
    let base = first.isFinal ? undefined : copyOfData();
    let refused: Question | undefined;
    for (;;) {
      const { round } = this;
      await (signal ? abortable(round.ask(first), signal) : round.ask(first));
      signal?.throwIfAborted();
      if (!base) refused = round.findRefused();
      if (!base && !refused) return first;
      base ??= copyOfData();
      const run = fork(base);
      this.round = new Round();
      walk(run);
      if (this.round.size > 0) continue;
      // The value that was refused is gone, because the data changed meanwhile. That must not make it pass.
      if (refused && run.failures.length === 0) run.record(failureOf(refused));
      return run;
    }
  }

  private questionsOf(rule: CompiledRule, run: Run): Questions {
    let questions = this.byRule.get(rule);
    if (!questions) {
      questions = new Questions(rule, run);
      this.byRule.set(rule, questions);
    }
    const { template } = rule.site;
    const isInOneList = template.findIndex((part) => typeof part === 'number') === questions.depth;
    if (isInOneList && !run.view.memo) return questions;
    return once(run, rule, template.slice(0, Math.max(questions.depth, 0)), () => new Questions(rule, run));
  }

  private ask(question: Question, run: Run): void {
    const { rule } = question.among;
    const { round } = this;
    // Only the first failure counts, so a later rule is not worth asking until the earlier has passed.
    if (run.limits.stopOnFirstFailure && (round.firstRule ?? rule) !== rule) {
      run.isFinal = false;
      return;
    }
    if (question.result === UNANSWERED) {
      const startsNow = rule.check.ask && round.started < run.limits.concurrency;
      // The rule may read a container at any time, and must find it as the walk did.
      if (typeof question.value === 'object' && !question.round && (rule.isAsync || !startsNow))
        question.value = copyData(question.value);
      if (startsNow) {
        if (!question.start()) return;
        round.started++;
        if (!rule.isAsync) this.promising = (this.promising ?? new Set<CompiledRule>()).add(rule);
      }
    }
    round.add(question);
  }
}

function failureOf(question: Question): Failure {
  const context = question.context();
  const place = fork(question.among.run);
  place.keys = [...context.keys];
  return judge(question.result, question.value, context, place) as Failure;
}

export const settle: NonNullable<Parts['settle']> = (first, walk) => {
  const replay = new Replay();
  first.answers = replay;
  walk(first);
  return replay.round.size === 0 ? first : replay.finish(first, walk);
};
