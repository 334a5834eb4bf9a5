import type { CompiledRule } from '../../engine/compiled-rule';
import type { Run } from '../../engine/run';
import { RulepipeError } from '../../errors';
import { isThenable } from '../../values/promises';
import type { Question } from './question';
import { UNANSWERED } from './question';

/** Takes the questions in order, and begins no more once enough have failed, or one has thrown. */
export async function askSingly(questions: readonly Question[], { limits, mode, options }: Run): Promise<void> {
  const queue = questions.values();
  let failuresLeft = limits.stopOnFirstFailure || mode === 'passes' ? 1 : limits.maxErrors;
  const work = async (): Promise<void> => {
    for (const question of queue) {
      if (question.result === UNANSWERED && (failuresLeft <= 0 || options?.signal?.aborted)) return;
      if (question.result !== UNANSWERED || question.start()) question.result = await question.result;
      // An option of `anyOf` that fails is no error yet.
      if (question.result !== true && !question.view.isTrial) failuresLeft--;
    }
  };
  try {
    await Promise.all(Array.from({ length: Math.min(limits.concurrency, questions.length) }, work));
  } finally {
    failuresLeft = 0;
  }
}

export async function askTogether(rule: CompiledRule, batch: readonly Question[]): Promise<void> {
  const results = await rule.check.askMany?.(
    batch.map(({ value }) => value),
    (row) => (batch[row] as Question).context(),
  );
  if (results?.length !== batch.length) {
    const problem = `it must give a list with a result for each of its ${batch.length} values.`;
    throw new RulepipeError(`Field "${rule.site.key}", rule "${rule.name}": ${problem}`);
  }
  for (let row = 0; row < batch.length; row++) {
    const result = results[row];
    (batch[row] as Question).result = isThenable(result) ? await result : result;
  }
}
