import { runOfCall } from '../../engine/caller';
import type { CompiledRule } from '../../engine/compiled-rule';
import { Context } from '../../engine/context';
import { Slots } from '../../engine/memo';
import { Layer } from '../../engine/overlay';
import { PagedList } from '../../engine/paged-list';
import type { Caller, Run } from '../../engine/run';
import type { Overlay, View } from '../../engine/view';
import { PLAIN_VIEW } from '../../engine/view';
import type { Template } from '../../paths/template';
import type { Key } from '../../values/containers';
import { kept } from '../../values/kept';
import { isThenable } from '../../values/promises';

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
  /** The depth of its last wildcard, if it has one. */
  readonly rowDepth: number | undefined;
  /** The depths of the others. */
  readonly outerDepths: readonly number[];
  readonly byPlace: Slots;
  readonly byValue: Map<unknown, Question> | undefined;
  lastSetting: Setting | undefined;
}

/** All that a context needs but the value and the key of its row. The rows of a list share one. */
interface Setting {
  readonly index: Index;
  /** The outermost run of the walk. */
  readonly walk: Run;
  readonly caller: Caller | undefined;
  /** Only the places of the outer wildcards are read. */
  readonly keys: Template;
  /** What stands in for a part of the data above the rule's field. */
  readonly overlay: Overlay | undefined;
  /** Whether the value itself stands in for the one that was given. */
  readonly isOverlaid: boolean;
  readonly isTrial: boolean | undefined;
}

/** All the questions of an async run. */
export class Questions {
  placeholders: Map<Question, Map<string, string> | undefined> | undefined = undefined;
  private readonly settings = new PagedList<Setting>();
  private readonly rowKeys = new PagedList<Key | undefined>();
  private readonly subjects = new PagedList<unknown>();
  private readonly results = new PagedList<unknown>();
  private readonly indexes = new Map<CompiledRule, Index>();
  private lastIndex: Index | undefined = undefined;

  /** The question for the place that `run` is at. It is made at the first visit. */
  at(rule: CompiledRule, value: unknown, run: Run, walk: Run): Question {
    const index = this.lastIndex?.rule === rule ? this.lastIndex : kept(this.indexes, rule, createIndex);
    this.lastIndex = index;
    let slots = index.byPlace;
    let key: unknown = run.view.memo?.() ?? 0;
    for (const depth of index.outerDepths) {
      slots = slots.below(key);
      key = run.keys[depth];
    }
    if (index.rowDepth !== undefined) {
      slots = slots.below(key);
      key = run.keys[index.rowDepth];
    }
    const known = slots.get(key) as Question | undefined;
    return known ?? slots.add(key, index.byValue?.get(value) ?? this.add(index, value, run, walk));
  }

  subjectOf(question: Question): unknown {
    return this.subjects.get(question);
  }

  setSubject(question: Question, value: unknown): void {
    this.subjects.set(question, value);
  }

  /** `UNASKED`, then `QUEUED` or the rule's promise, and then what the rule said. */
  resultOf(question: Question): unknown {
    return this.results.get(question);
  }

  setResult(question: Question, result: unknown): void {
    this.results.set(question, result);
    // Only a failure needs its context again.
    if (result === true) this.placeholders?.delete(question);
  }

  /** Whether it was asked for an option of `anyOf`. */
  isTrial(question: Question): boolean | undefined {
    return this.settings.get(question).isTrial;
  }

  /** A run over the data that the question is about. */
  runOf(question: Question): Run {
    const { walk, caller } = this.settings.get(question);
    return caller ? runOfCall(walk, caller) : walk;
  }

  /** It is made when it is needed, and not kept. */
  contextOf(question: Question): Context {
    const setting = this.settings.get(question);
    const { rule, rowDepth } = setting.index;
    const keys = setting.keys.slice();
    if (rowDepth !== undefined) keys[rowDepth] = this.rowKeys.get(question) as Key;
    const overlay = setting.isOverlaid
      ? new Layer(rule.site.template, this.subjectOf(question), setting.overlay)
      : setting.overlay;
    return new QuestionContext(this, question, rule, keys, overlay ? { overlay } : PLAIN_VIEW);
  }

  /** Calls the rule, and gives its answer or a promise of that. */
  call(question: Question): unknown {
    const { check } = this.settings.get(question).index.rule;
    const result = check.ask?.(this.subjectOf(question), this.contextOf(question));
    return isThenable(result) ? Promise.resolve(result) : result;
  }

  private add(index: Index, value: unknown, run: Run, walk: Run): Question {
    const question = this.settings.length;
    index.lastSetting = settingAt(run, walk, index);
    this.settings.push(index.lastSetting);
    this.rowKeys.push(index.rowDepth === undefined ? undefined : run.keys[index.rowDepth]);
    this.subjects.push(value);
    this.results.push(UNASKED);
    if (typeof value !== 'object') index.byValue?.set(value, question);
    return question;
  }
}

function createIndex(rule: CompiledRule): Index {
  const outerDepths = rule.site.template.filter((part) => typeof part === 'number');
  const byValue = rule.check.readsValueAlone ? new Map() : undefined;
  return { rule, rowDepth: outerDepths.pop(), outerDepths, byPlace: new Slots(), byValue, lastSetting: undefined };
}

/** The setting of the place that `run` is at: the rule's last one, if that will do. */
function settingAt({ caller, keys, view }: Run, walk: Run, index: Index): Setting {
  const { rule, outerDepths, lastSetting: last } = index;
  const { template } = rule.site;
  const { isTrial } = view;
  let { overlay } = view;
  while (overlay?.template.length === template.length) overlay = overlay.outer;
  const isOverlaid = overlay !== view.overlay;
  let fits =
    last?.walk === walk &&
    last.caller === caller &&
    last.overlay === overlay &&
    last.isOverlaid === isOverlaid &&
    last.isTrial === isTrial;
  for (const depth of outerDepths) fits &&= last?.keys[depth] === keys[depth];
  if (last && fits) return last;
  return { index, walk, caller, keys: outerDepths.length > 0 ? keys.slice() : template, overlay, isOverlaid, isTrial };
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
