import type { Core } from '../api/core';
import { checkOnly } from '../api/only';
import { Schema } from '../api/schema';
import { Validation } from '../api/validation';
import { Plan } from '../compiler/plan';
import type { RuleSet } from '../compiler/rule-set';
import type { Run } from '../engine/run';
import { isForm } from '../paths/form';
import { parsePath } from '../paths/path';
import type { CallOptions } from '../rules/context';
import { underInputKey } from './error-keys';
import { withInputKeys } from './input-keys';
import { fieldPathOf } from './keys';

/** Reads a form by the keys of the input, and reports errors under them. */
class ClassPlan extends Plan {
  override read(input: unknown): unknown {
    const nested = isForm(input) ? this.ruleSet.parts.readForm?.(input, withInputKeys(this.root)) : undefined;
    return nested ?? super.read(input);
  }

  override walk(run: Run): void {
    super.walk(run);
    run.failures = run.failures.map(underInputKey);
  }
}

/** The schema of a class. Its rules see the names of the fields, and its callers those of the input. */
export class ClassSchema extends Schema {
  declare readonly plan: Plan;

  constructor(core: Core, ruleSet: RuleSet) {
    // Code is generated once, for the plan that is kept.
    super(core, { ...ruleSet, parts: { settle: ruleSet.parts.settle } });
    this.plan = new ClassPlan(ruleSet, undefined, this.plan.root).generate();
  }

  override async validateOnlyAsync(
    data: unknown,
    keys: string | readonly string[],
    options?: CallOptions,
  ): Promise<never> {
    const { core, plan } = this;
    const fieldKeys = [keys].flat().map((key) =>
      fieldPathOf(plan.root, parsePath(key))
        .map((name) => String(name).replaceAll('.', '\\.'))
        .join('.'),
    );
    const validation = checkOnly(new Validation(core, plan, data, core.limits, options), fieldKeys);
    return validation
      .replan(({ ruleSet, root }) => new ClassPlan(ruleSet, undefined, root))
      .validateAsync() as Promise<never>;
  }
}
