import type { Parts, Walks } from '../../compiler/rule-set';
import { prepareData } from '../../engine/prepare';
import { Run } from '../../engine/run';
import { canPrepareInLine, tidyingAt } from './preparation';
import { Source } from './source';
import { WalkWriter } from './walk-writer';

/** The generator for one validator. After one refusal it tries no more, so a Content-Security-Policy hears of it once. */
export function createGenerator(): NonNullable<Parts['generate']> {
  let isRefused = false;
  return (root, mayPrepare) => {
    if (isRefused) return undefined;
    const tidying = tidyingAt(root);
    const prepares = mayPrepare && root.summary.lastLevel >= 0 && canPrepareInLine(root, tidying);
    const source = new Source();
    const [passes, validate, parse] = (['passes', 'validate', 'parse'] as const).map((mode) =>
      new WalkWriter(source, mode, tidying).write(root, prepares),
    );
    const prepareAll = (run: Run): unknown =>
      prepareData(root, new Run(run.input, run.mode, run.limits, run.options, run.source));
    try {
      return {
        walks: source.evaluate(source.code`{ passes: ${passes}, validate: ${validate}, parse: ${parse} }`) as Walks,
        prepareLater: prepares ? prepareAll : undefined,
      };
    } catch (error) {
      // A fault in the generated code must be seen, not hidden behind the interpreter.
      if (error instanceof SyntaxError) throw error;
      isRefused = true;
      return undefined;
    }
  };
}
