import type { CompiledRule } from '../../engine/compiled-rule';
import { PagedList } from '../../engine/paged-list';
import type { Caller, Run, Walker } from '../../engine/run';
import type { View } from '../../engine/view';
import { kept } from '../../values/kept';
import { askSingly, askTogether } from './asking';
import type { Question, Questions } from './question';

/** What it takes to walk a called schema again by itself. It is no literal, for the reason that `ViewCopy` is none. */
export class StalledCall {
  constructor(
    readonly callee: Walker,
    readonly caller: Caller,
    readonly view: View,
  ) {}
}

/** The questions that one walk has left open. */
export class Round {
  /** How often the walk has met one. */
  size = 0;
  /** How many the walk itself has begun. */
  started = 0;
  /** Whether one may fail and leave no error, as one for an option of `anyOf` may. */
  hasTrials: boolean | undefined = false;
  /** How often it has put off what may change a value. */
  lateChanges = 0;
  /** Whether a field was put off in the schema that is being walked: after the walk, in the outermost. */
  isStalled = false;
  /** The outermost calls of schemas in which one was. */
  readonly stalled: StalledCall[] = [];
  private readonly single = new PagedList<Question>();
  private batches: Map<CompiledRule, PagedList<Question>> | undefined = undefined;

  constructor(private readonly questions: Questions) {}

  add(rule: CompiledRule, question: Question): void {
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
    return kept(this.batches, rule, () => new PagedList());
  }
}
