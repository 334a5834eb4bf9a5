import { runOfCall } from '../../engine/caller';
import type { CompiledRule } from '../../engine/compiled-rule';
import { Context } from '../../engine/context';
import { Slots } from '../../engine/memo';
import type { Caller, Run } from '../../engine/run';
import type { View } from '../../engine/view';
import { PLAIN_VIEW } from '../../engine/view';
import type { Key } from '../../values/containers';
import { isThenable } from '../../values/promises';
import { PagedList } from './paged-list';

/** A value that a rule is asked about. It is a number and no object, since a list may have a million rows. */
export type Question = number;

export const UNASKED = Symbol('unasked');
/** It waits for its turn in the current round. */
export const QUEUED = Symbol('queued');

export const isPromise = (result: unknown): result is Promise<unknown> =>
  typeof result === 'object' && result instanceof Promise;

export const isAnswer = (result: unknown): boolean => result !== UNASKED && result !== QUEUED && !isPromise(result);

/** How the questions of one rule are found again. */
interface Index {
  readonly rule: CompiledRule;
  readonly wildcardDepths: readonly number[];
  readonly byPlace: Slots;
  readonly byValue: Map<unknown, Question> | undefined;
  lastSetting: Setting | undefined;
}

/** All that a context needs but the keys of its row. The rows of a list share one. */
interface Setting {
  readonly index: Index;
  /** The outermost run of the walk. */
  readonly walk: Run;
  readonly caller: Caller | undefined;
  readonly view: View;
}

// Where each part of a question stands, counted from its number.
const SETTING = 0;
const VALUE = 1;
const RESULT = 2;
const KEYS = 3;

/** All the questions of an async run. */
export class Questions {
  placeholders: Map<Question, Map<string, string> | undefined> | undefined = undefined;
  private readonly cells = new PagedList<unknown>();
  private readonly indexes = new Map<CompiledRule, Index>();
  private lastIndex: Index | undefined = undefined;

  /** The question for the place that `run` is at. It is made at the first visit. */
  at(rule: CompiledRule, value: unknown, run: Run, walk: Run): Question {
    const index = this.lastIndex?.rule === rule ? this.lastIndex : this.indexOf(rule);
    this.lastIndex = index;
    let slots = index.byPlace;
    let key: unknown = run.view.memo?.() ?? 0;
    for (const depth of index.wildcardDepths) {
      slots = slots.below(key);
      key = run.keys[depth];
    }
    const known = slots.get(key) as Question | undefined;
    return known ?? slots.add(key, index.byValue?.get(value) ?? this.add(index, value, run, walk));
  }

  subjectOf(question: Question): unknown {
    return this.cells.get(question + VALUE);
  }

  setSubject(question: Question, value: unknown): void {
    this.cells.set(question + VALUE, value);
  }

  /** `UNASKED`, then `QUEUED` or the rule's promise, and then what the rule said. */
  resultOf(question: Question): unknown {
    return this.cells.get(question + RESULT);
  }

  setResult(question: Question, result: unknown): void {
    this.cells.set(question + RESULT, result);
    if (result !== true) return;
    // Only a failure needs its context again.
    this.cells.set(question + SETTING, undefined);
    this.placeholders?.delete(question);
  }

  /** Whether it was asked for an option of `anyOf`. Call it before the answer is set. */
  isTrial(question: Question): boolean | undefined {
    return this.settingOf(question).view.isTrial;
  }

  /** A run over the data that the question is about. */
  runOf(question: Question): Run {
    const { walk, caller } = this.settingOf(question);
    return caller ? runOfCall(walk, caller) : walk;
  }

  /** It is made when it is needed, and not kept. */
  contextOf(question: Question): Context {
    const { index, view } = this.settingOf(question);
    // Only the places of wildcards are read. V8 may take a `new Array` here for long-lived, and then keeps them all.
    const keys: Key[] = index.rule.site.template.slice();
    let cell = question + KEYS;
    for (const depth of index.wildcardDepths) keys[depth] = this.cells.get(cell++) as Key;
    return new QuestionContext(this, question, index.rule, keys, view);
  }

  /** Calls the rule, and gives its answer or a promise of that. */
  call(question: Question): unknown {
    const result = this.settingOf(question).index.rule.check.ask?.(this.subjectOf(question), this.contextOf(question));
    return isThenable(result) ? Promise.resolve(result) : result;
  }

  private settingOf(question: Question): Setting {
    return this.cells.get(question + SETTING) as Setting;
  }

  private indexOf(rule: CompiledRule): Index {
    let index = this.indexes.get(rule);
    if (!index) {
      const wildcardDepths = rule.site.template.filter((part) => typeof part === 'number');
      const byValue = rule.check.readsValueAlone ? new Map() : undefined;
      index = { rule, wildcardDepths, byPlace: new Slots(), byValue, lastSetting: undefined };
      this.indexes.set(rule, index);
    }
    return index;
  }

  private add(index: Index, value: unknown, run: Run, walk: Run): Question {
    const { cells } = this;
    const { caller } = run;
    const view = viewToKeep(run.view);
    const last = index.lastSetting;
    if (last?.walk !== walk || last.caller !== caller || last.view !== view)
      index.lastSetting = { index, walk, caller, view };
    const question = cells.length;
    cells.push(index.lastSetting);
    cells.push(value);
    cells.push(UNASKED);
    for (const depth of index.wildcardDepths) cells.push(run.keys[depth]);
    if (typeof value !== 'object') index.byValue?.set(value, question);
    return question;
  }
}

const TRIAL_VIEW: View = { ...PLAIN_VIEW, isTrial: true };

/** A context reads nothing of a view but its overlay, and the rest would keep a whole run for each row. */
function viewToKeep({ overlay, isTrial }: View): View {
  return overlay ? { overlay, isTrial } : isTrial ? TRIAL_VIEW : PLAIN_VIEW;
}

/** Leaves its placeholders with the question, which outlives it. */
class QuestionContext extends Context {
  constructor(
    private readonly questions: Questions,
    private readonly question: Question,
    rule: CompiledRule,
    keys: readonly Key[],
    view: View,
  ) {
    super(rule, questions.runOf(question), keys, view);
    if (questions.placeholders) this.placeholders = questions.placeholders.get(question);
  }

  override setPlaceholder(name: string, text: string | number): void {
    super.setPlaceholder(name, text);
    this.questions.placeholders ??= new Map();
    this.questions.placeholders.set(this.question, this.placeholders);
  }
}
