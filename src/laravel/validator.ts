import type { ValidatorOptions } from '../api/options';
import { Validator } from '../api/validator';
import { toSnakeCase } from '../values/text';
import { isLaravelName } from './names';
import { laravelRules } from './rules';

/** A validator with Laravel's meanings, whose other built-in rules give way to an application's own. */
export class LaravelValidator extends Validator {
  private overridesAll = false;

  constructor(options: ValidatorOptions) {
    super(options);
    for (const [name, rule] of laravelRules) this.setValidator(name, rule);
  }

  override allowRuleOverride(allow = true): this {
    this.overridesAll = allow;
    return super.allowRuleOverride(allow);
  }

  override addValidator(...given: Parameters<Validator['addValidator']>): this {
    return this.claim(given[0], () => super.addValidator(...given));
  }

  override extend(...given: Parameters<Validator['extend']>): this {
    return this.claim(given[0], () => super.extend(...given));
  }

  override extendImplicit(...given: Parameters<Validator['extendImplicit']>): this {
    return this.claim(given[0], () => super.extendImplicit(...given));
  }

  /** Runs `register`, and lets it replace a built-in rule whose name is free in Laravel. */
  private claim(name: string, register: () => this): this {
    const found = this.core.registry.find(name);
    // A spelling such as `zip` is free even if the application has taken the rule that it stands for.
    const isUnclaimed = found?.origin === 'built-in' || toSnakeCase(found?.name ?? name) !== toSnakeCase(name);
    super.allowRuleOverride(this.overridesAll || (isUnclaimed && !isLaravelName(name)));
    try {
      return register();
    } finally {
      super.allowRuleOverride(this.overridesAll);
    }
  }
}
