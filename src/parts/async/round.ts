import type { CompiledRule } from '../../engine/compiled-rule';
import type { Caller, Run } from '../../engine/run';
import { askSingly, askTogether } from './asking';
import { PagedList } from './paged-list';
import type { Question, Questions } from './question';

/** The questions that one walk has left open. */
export class Round {
  firstRule: CompiledRule | undefined = undefined;
  /** How often the walk has met one. */
  size = 0;
  /** How many the walk itself has begun. */
  started = 0;
  /** The calls of schemas in which fields were put off, by their sections of the memo. */
  stalled: Map<number, Caller> | undefined = undefined;
  /** Whether one was put off where only a walk from the root can reach it. */
  needsWholeWalk = false;
  private readonly single = new PagedList<Question>();
  private batches: Map<CompiledRule, PagedList<Question>> | undefined = undefined;

  constructor(private readonly questions: Questions) {}

  add(rule: CompiledRule, question: Question): void {
    this.firstRule ??= rule;
    (rule.check.ask ? this.single : this.batchOf(rule)).push(question);
  }

  ask(run: Run): Promise<unknown> {
    const { questions, single, batches } = this;
    if (this.size === 1 && this.started === 1) {
      const only = single.get(0);
      return (questions.resultOf(only) as Promise<unknown>).then((result) => questions.setResult(only, result));
    }
    return Promise.all([
      askSingly(questions, single, run),
      ...[...(batches ?? [])].map(([rule, batch]) => askTogether(questions, rule, batch)),
    ]);
  }

  /** The questions that did not pass, in order. */
  *refused(): Generator<Question> {
    for (const list of [this.single, ...(this.batches?.values() ?? [])]) {
      for (let at = 0; at < list.length; at++) if (this.questions.resultOf(list.get(at)) !== true) yield list.get(at);
    }
  }

  private batchOf(rule: CompiledRule): PagedList<Question> {
    this.batches ??= new Map();
    if (!this.batches.has(rule)) this.batches.set(rule, new PagedList());
    return this.batches.get(rule) as PagedList<Question>;
  }
}
