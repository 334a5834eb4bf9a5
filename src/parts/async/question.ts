import type { CompiledRule } from '../../engine/compiled-rule';
import { Context } from '../../engine/context';
import type { Run } from '../../engine/run';
import type { View } from '../../engine/view';
import type { Key } from '../../values/containers';
import { abandon, isThenable } from '../../values/promises';

export const UNANSWERED = Symbol('unanswered');

/** The questions of one rule for the rows of one container. What they share stands here, so that each stays small. */
export class Questions {
  readonly keys: readonly Key[];
  /** The depth of the innermost wildcard, or -1. */
  readonly depth: number;
  private readonly byIndex: Question[] = new Array(1);
  private readonly byValue: Map<unknown, Question> | undefined;
  private byKey: Map<string, Question> | undefined = undefined;

  constructor(
    readonly rule: CompiledRule,
    readonly run: Run,
  ) {
    this.keys = run.keys.slice();
    this.byValue = rule.check.readsValueAlone ? new Map() : undefined;
    this.depth = rule.site.template.findLastIndex((part) => typeof part === 'number');
  }

  /** The question for the current row. It is made at the first visit. */
  at({ keys, view }: Run, value: unknown): Question {
    const key = this.depth < 0 ? 0 : (keys[this.depth] as Key);
    let question = typeof key === 'number' ? this.byIndex[key] : this.byKey?.get(key);
    if (!question) {
      question = this.byValue?.get(value) ?? new Question(this, key, view, value);
      this.byValue?.set(value, question);
      if (typeof key === 'number') this.byIndex[key] = question;
      else this.byKey = (this.byKey ?? new Map()).set(key, question);
    }
    return question;
  }
}

/** A value that a rule is asked about. */
export class Question {
  /** `UNANSWERED`, then the rule's promise if it gave one, and then what it said. */
  result: unknown = UNANSWERED;
  /** The latest round that has asked it. */
  round: object | undefined = undefined;
  declare placeholders: Map<string, string> | undefined;

  constructor(
    readonly among: Questions,
    private readonly key: Key,
    readonly view: View,
    public value: unknown,
  ) {}

  get isAnswered(): boolean {
    return this.result !== UNANSWERED && !(this.result instanceof Promise);
  }

  /** It is made when it is needed and not kept, since a list may have a million rows. */
  context(): Context {
    const { rule, run, keys, depth } = this.among;
    const ownKeys = keys.slice();
    if (depth >= 0) ownKeys[depth] = this.key;
    return new QuestionContext(this, rule, run, ownKeys);
  }

  /** Calls the rule. Returns whether the answer must be awaited. */
  start(): boolean {
    const result = this.among.rule.check.ask?.(this.value, this.context());
    const isAwaited = isThenable(result);
    this.result = isAwaited ? Promise.resolve(result) : result;
    if (isAwaited) abandon(this.result as Promise<unknown>);
    return isAwaited;
  }
}

/** Leaves its placeholders with the question, which outlives it. */
class QuestionContext extends Context {
  constructor(
    private readonly question: Question,
    rule: CompiledRule,
    run: Run,
    keys: readonly Key[],
  ) {
    super(rule, run, keys, question.view);
    if (question.placeholders) this.placeholders = question.placeholders;
  }

  override setPlaceholder(name: string, text: string | number): void {
    super.setPlaceholder(name, text);
    this.question.placeholders = this.placeholders;
  }
}
