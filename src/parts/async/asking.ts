import type { CompiledRule } from '../../engine/compiled-rule';
import type { PagedList } from '../../engine/paged-list';
import type { Run } from '../../engine/run';
import { RulepipeError } from '../../errors';
import { isThenable } from '../../values/promises';
import type { Question, Questions } from './question';
import { isPromise, QUEUED, UNASKED } from './question';

export function failuresAllowedIn({ limits, mode }: Run): number {
  return limits.stopOnFirstFailure || mode === 'passes' ? 1 : limits.maxErrors;
}

/** Takes the questions in order, and begins no more once enough have failed, or one has thrown. */
export async function askSingly(questions: Questions, queue: PagedList<Question>, run: Run): Promise<void> {
  const { limits, options } = run;
  let failuresLeft = failuresAllowedIn(run);
  let next = 0;
  const work = async (): Promise<void> => {
    while (next < queue.length) {
      const question = queue.get(next++);
      let result = questions.resultOf(question);
      if (result === QUEUED)
        result = failuresLeft <= 0 || options?.signal?.aborted ? UNASKED : questions.call(question);
      if (isPromise(result)) result = await result;
      // An option of `anyOf` that fails is no error yet.
      if (result !== true && !questions.isTrial(question)) failuresLeft--;
      questions.setResult(question, result);
    }
  };
  try {
    await Promise.all(Array.from({ length: Math.min(limits.concurrency, queue.length) }, work));
  } finally {
    failuresLeft = 0;
  }
}

export async function askTogether(questions: Questions, rule: CompiledRule, batch: PagedList<Question>): Promise<void> {
  const values = new Array<unknown>(batch.length);
  for (let row = 0; row < batch.length; row++) values[row] = questions.subjectOf(batch.get(row));
  const results = await rule.check.askMany?.(values, (row) => questions.contextOf(batch.get(row)));
  if (results?.length !== batch.length) {
    const problem = `it must give a list with a result for each of its ${batch.length} values.`;
    throw new RulepipeError(`Field "${rule.site.key}", rule "${rule.name}": ${problem}`);
  }
  for (let row = 0; row < batch.length; row++) {
    const result = results[row];
    questions.setResult(batch.get(row), isThenable(result) ? await result : result);
  }
}
