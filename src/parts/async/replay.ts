import type { Parts } from '../../compiler/rule-set';
import { canAssume, judge } from '../../engine/ask';
import { runOfCall } from '../../engine/caller';
import type { CompiledRule } from '../../engine/compiled-rule';
import type { Answer, Answers, Caller, Checked, Run, Walker } from '../../engine/run';
import { fork } from '../../engine/run';
import type { Failure } from '../../messages/failure';
import type { Container } from '../../values/containers';
import { copyData } from '../../values/copy';
import { createNumbering } from '../../values/equality';
import { abandon, abortable } from '../../values/promises';
import { sizeOf } from '../../values/size';
import type { Copies } from '../../values/tidy';
import { failuresAllowedIn } from './asking';
import { Climb } from './climb';
import type { Question } from './question';
import { isAnswer, isPromise, QUEUED, Questions, UNASKED } from './question';
import { Round, StalledCall } from './round';

/** A climb takes a round for each level, where a walk from the root may serve all levels at once. Those go first. */
const WALKS_BEFORE_CLIMB = 4;

function modifiesAfter({ summary, children, steps }: Checked, rule: CompiledRule): boolean {
  const last = steps.findLast((step) => step === rule || step.modification || step.subschema);
  return summary.modifies && (children !== undefined || last !== rule);
}

/**
 * Makes the synchronous walk serve async rules. A field stops at a rule whose answer is awaited; when the answers are
 * in, the data is walked again, and no rule is called twice. The last walk waits for nothing, so its errors and output
 * are those of a synchronous run. All the rows of a look-up wait together, as one batch.
 *
 * Where only pure tests follow an awaited rule, the walk goes on as if it had passed. If all such rules then do,
 * that walk is the last.
 */
class Replay implements Answers {
  private readonly questions = new Questions();
  round = new Round(this.questions);
  /** The rules that have given a promise without being known to. */
  private promising: Set<CompiledRule> | undefined = undefined;
  /** Under `stopOnFirstFailure`, the rules that have had their turn. */
  private begun: Set<CompiledRule> | undefined = undefined;
  /** Whether the walks are over our own copy of the data, as all but the first are. */
  private isOverCopy = false;
  /** What the first walk has copied for its questions. */
  private copies: Copies | undefined = undefined;
  private owned: WeakSet<Container> | undefined = undefined;
  /** Roughly how many have come up since the last walk from the root. */
  private unseenFailures = 0;
  private climb: Climb | undefined = undefined;
  climbing: Climb | undefined = undefined;

  /** Takes the outermost run of the walk under way. */
  constructor(private current: Run) {}

  answer(rule: CompiledRule, value: unknown, run: Run): Answer {
    if (run.view.skipsAsync && (rule.isAsync || this.promising?.has(rule))) return true;
    const { questions } = this;
    const question = questions.at(rule, value, run, this.current);
    const asked = questions.subjectOf(question);
    // The walk is over a copy, but for class instances. An answer about what one held before says nothing of it now.
    if (typeof value !== 'object' && value !== asked && !Object.is(value, asked)) return run.failureOf(rule, value);
    let result = questions.resultOf(question);
    if (!isAnswer(result)) result = this.ask(rule, question, result, run);
    if (result === true) return true;
    return isAnswer(result) ? judge(result, value, questions.contextOf(question), run) : undefined;
  }

  goesOn(field: Checked, rule: CompiledRule, run: Run): boolean {
    const goesOn = canAssume(field, rule) && !run.view.lookingAhead;
    if (goesOn) run.waiting++;
    else this.putOff(field, rule, run);
    return goesOn;
  }

  putOff(field: Checked, rule: CompiledRule, run: Run): void {
    run.postpone();
    if (modifiesAfter(field, rule)) this.round.lateChanges++;
    this.round.isStalled = true;
  }

  walkCalled(callee: Walker, run: Run): void {
    const { round } = this;
    const { isStalled, stalled } = round;
    const { view } = run;
    const stalledBefore = stalled.length;
    round.isStalled = false;
    callee.walk(run);
    if (round.isStalled) {
      // Its next walk takes in the calls below it.
      stalled.length = stalledBefore;
      stalled.push(new StalledCall(callee, run.caller as Caller, view));
    } else if (!run.isFinal) this.climb?.add(new StalledCall(callee, run.caller as Caller, view));
    round.isStalled = isStalled;
  }

  ownCopyOf(value: unknown): unknown {
    if (typeof value !== 'object') return value;
    // What was copied for a node of a tree is not copied again for each node below it.
    this.owned ??= new WeakSet();
    const { owned } = this;
    const made = new Map<Container, Container>();
    const copy = copyData(value, { get: (one) => (owned.has(one) ? one : made.get(one)), set: made.set.bind(made) });
    for (const one of made.values()) owned.add(one);
    return copy;
  }

  spareRows({ steps }: Checked, container: Container, run: Run): void {
    const most = steps.reduce((least, { check }) => Math.min(least, check.guard?.list?.max ?? least), Infinity);
    if (most < Infinity && (sizeOf(container, undefined) as number) > most)
      run.view = { ...run.view, skipsAsync: true };
  }

  /** Walks again until a walk leaves no question open. */
  async finish(first: Run, walk: (run: Run) => void): Promise<Run> {
    const signal = first.options?.signal;
    const copyOfData = (): Run => fork(first, first.limits, copyData(first.source, this.copies));
    // Nothing has been awaited yet, so this is still the data that the first walk saw.
    let base = first.isFinal && !this.round.hasTrials ? undefined : copyOfData();
    this.copies = undefined;
    let refused: Question | undefined;
    for (let walks = 1; ; ) {
      const { round } = this;
      await (signal ? abortable(round.ask(first), signal) : round.ask(first));
      signal?.throwIfAborted();
      const [firstRefused] = this.current.isFinal ? round.refused() : [];
      if (this.current.isFinal && firstRefused === undefined && refused === undefined) return this.current;
      if (!base) refused = firstRefused;
      // A final walk would be returned after the next round, with what has just been refused taken to pass.
      if (this.isOverCopy && !this.current.isFinal && this.walkStalled(round)) continue;
      // Its questions may keep the run, which must not keep an output for each round.
      this.current.output = undefined;
      base ??= copyOfData();
      // A class instance may have changed since.
      first.notes.latest.delete(createNumbering);
      const run = fork(base);
      this.current = run;
      this.isOverCopy = true;
      this.unseenFailures = 0;
      this.climb = ++walks >= WALKS_BEFORE_CLIMB ? new Climb() : undefined;
      this.round = new Round(this.questions);
      walk(run);
      if (this.round.size > 0) continue;
      // The value that was refused is gone, because the data changed meanwhile. That must not make it pass.
      if (refused !== undefined && run.failures.length === 0) run.record(this.failureOf(refused));
      return run;
    }
  }

  /**
   * Walks only the called schemas that were waiting, for their next questions, and returns whether there are any.
   * A walk from the root for each level of a tree would cost its size times its depth.
   */
  private walkStalled(answered: Round): boolean {
    const { climb } = this;
    if (answered.isStalled || (answered.stalled.length === 0 && !climb)) return false;
    const allowed = failuresAllowedIn(this.current);
    const round = new Round(this.questions);
    this.round = round;
    this.climbing = climb;
    for (const _ of answered.refused()) this.unseenFailures++;
    for (const call of answered.stalled) {
      // Only a walk from the root can tell where the run stops.
      round.isStalled = this.unseenFailures >= allowed;
      if (round.isStalled) break;
      this.unseenFailures += this.walkAgain(call).failures.length;
    }
    // The failures of these were counted below, or seen from the root.
    if (round.size === 0 && this.unseenFailures < allowed) climb?.advance(round, (call) => this.walkAgain(call));
    this.climbing = undefined;
    return round.size > 0;
  }

  private walkAgain({ callee, caller, view }: StalledCall): Run {
    const run = runOfCall(this.current, caller);
    run.view = view;
    this.walkCalled(callee, run);
    return run;
  }

  /** Begins a question or puts it in line, if that has not been done. Gives its result so far. */
  private ask(rule: CompiledRule, question: Question, before: unknown, run: Run): unknown {
    const { questions, round } = this;
    // Only the first failure counts, so a later rule is not worth asking until the earlier has passed. One that has been
    // asked for an earlier row goes on, or each row would take a round.
    if (run.limits.stopOnFirstFailure) {
      this.begun ??= new Set();
      if (round.size === 0) this.begun.add(rule);
      if (!this.begun.has(rule)) {
        run.isFinal = false;
        round.size++;
        return before;
      }
    }
    let result = before;
    if (result === UNASKED) {
      const startsNow = rule.check.ask && round.started < run.limits.concurrency;
      const value = questions.subjectOf(question);
      // The rule may read a container at any time, and must find it as the walk did.
      if (typeof value === 'object' && !this.isOverCopy && (rule.isAsync || !startsNow)) {
        this.copies ??= new Map();
        questions.setSubject(question, copyData(value, this.copies));
      }
      result = startsNow ? questions.call(question) : QUEUED;
      questions.setResult(question, result);
      if (isPromise(result)) {
        abandon(result);
        round.started++;
        if (!rule.isAsync) this.promising = (this.promising ?? new Set<CompiledRule>()).add(rule);
      } else if (startsNow) return result;
      round.add(rule, question);
      // `validateOnly` looks ahead at rows that it does not report.
      round.hasTrials ||= run.view.isTrial || Boolean(run.view.lookingAhead && run.options?.only);
    }
    round.size++;
    return result;
  }

  private failureOf(question: Question): Failure {
    const { questions } = this;
    const context = questions.contextOf(question);
    const place = fork(questions.runOf(question));
    place.keys = [...context.keys];
    return judge(questions.resultOf(question), questions.subjectOf(question), context, place) as Failure;
  }
}

export const settle: NonNullable<Parts['settle']> = (first, walk) => {
  const replay = new Replay(first);
  first.answers = replay;
  walk(first);
  return replay.round.size === 0 ? first : replay.finish(first, walk);
};
