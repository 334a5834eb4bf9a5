import type { RuleSet } from '../compiler/rule-set';
import type { Definition, RuleDefinition } from '../definitions/definition';
import { definitionOf } from '../definitions/definition';
import type { Messages, RuleSetOptions } from '../definitions/options';
import { RuleOverrideError, RuleParameterError } from '../errors';
import type { LanguageFile } from '../messages/language';
import type { TextKind } from '../messages/overrides';
import { Overrides, overridesOf } from '../messages/overrides';
import type { Builder, Rules } from '../reader/input';
import type { RuleCheck } from '../rules/custom';
import { defineByFunction } from '../rules/custom';
import type { Rule } from '../rules/rule';
import { defineByRegExp } from '../rules/shared/patterns';
import type { RulesFor } from '../types/checked';
import type { Infer, InferInput } from '../types/infer';
import type { AliasesFor, MessagesFor, SchemaOptionsFor } from '../types/message-keys';
import type { BaseSchema } from './base-schema';
import type { Kit } from './core';
import { Core } from './core';
import { checkOptions, type ValidatorOptions } from './options';
import type { Schema } from './schema';
import type { Validation } from './validation';
import { Worded } from './worded';

type SchemaClass = new (core: Core, ruleSet: RuleSet) => BaseSchema;

function defineByShortForm(check: RuleCheck | RegExp): Definition | undefined {
  if (check instanceof RegExp) return defineByRegExp(check);
  return typeof check === 'function' ? defineByFunction(check) : undefined;
}

/** All that a validator does, whichever rules and parts it was given. `Names` are the rules of a small one. */
export class BaseValidator<Names = string> extends Worded {
  /** @internal */
  readonly core: Core;
  private readonly Schema: SchemaClass;

  /** @internal */
  constructor(options: ValidatorOptions, kit: Kit & { readonly Schema: SchemaClass }) {
    super();
    checkOptions(options);
    this.core = new Core(options, kit);
    this.Schema = kit.Schema;
    for (const [code, file] of Object.entries(options.languages ?? {})) this.addLanguage(code, file);
    if (options.locale !== undefined) this.setLocale(options.locale);
    if (options.messages) this.setMessages(options.messages);
    if (options.aliases) this.setAliases(options.aliases);
  }

  // Of a method's overloads, an editor completes from the first. `Parameters`, `ReturnType` and a subclass's override
  // go by the last, which therefore takes a rules object alone.

  /** A validation that has not yet run. A bad rule throws here. */
  make<const Given extends Rules | Builder>(
    data: unknown,
    rules: RulesFor<Given, Names>,
    messages?: NoInfer<MessagesFor<Given>>,
    aliases?: NoInfer<AliasesFor<Given>>,
  ): Validation<InferInput<Given>>;
  /** A validation that has not yet run. A bad rule throws here. */
  make<const Given extends Rules>(
    data: unknown,
    rules: RulesFor<Given, Names>,
    messages?: Messages,
    aliases?: Messages,
  ): Validation<InferInput<Given>>;
  make(data: unknown, rules: unknown, messages?: Messages, aliases?: Messages): Validation {
    const { core } = this;
    const validation = new core.kit.Validation(core, core.planFor(rules), data, core.limits, undefined) as Validation;
    if (messages) validation.setMessages(messages);
    if (aliases) validation.setAliases(aliases);
    return validation;
  }

  /** `make`, then run. Unlike Laravel's, it does not throw on bad data: `validated()` does. */
  validate<const Given extends Rules | Builder>(
    data: unknown,
    rules: RulesFor<Given, Names>,
    messages?: NoInfer<MessagesFor<Given>>,
    aliases?: NoInfer<AliasesFor<Given>>,
  ): Validation<InferInput<Given>>;
  /** `make`, then run. Unlike Laravel's, it does not throw on bad data: `validated()` does. */
  validate<const Given extends Rules>(
    data: unknown,
    rules: RulesFor<Given, Names>,
    messages?: Messages,
    aliases?: Messages,
  ): Validation<InferInput<Given>>;
  validate(data: unknown, rules: unknown, messages?: Messages, aliases?: Messages): Validation {
    return this.make<Rules>(data, rules as never, messages, aliases).validate();
  }

  /** As `validate`, for rules that may be async. */
  validateAsync<const Given extends Rules | Builder>(
    data: unknown,
    rules: RulesFor<Given, Names>,
    messages?: NoInfer<MessagesFor<Given>>,
    aliases?: NoInfer<AliasesFor<Given>>,
  ): Promise<Validation<InferInput<Given>>>;
  /** As `validate`, for rules that may be async. */
  validateAsync<const Given extends Rules>(
    data: unknown,
    rules: RulesFor<Given, Names>,
    messages?: Messages,
    aliases?: Messages,
  ): Promise<Validation<InferInput<Given>>>;
  async validateAsync(data: unknown, rules: unknown, messages?: Messages, aliases?: Messages): Promise<Validation> {
    return this.make<Rules>(data, rules as never, messages, aliases).validateAsync();
  }

  /** A schema to use many times. A bad rule throws here. */
  compile<const Given extends Rules>(
    rules: RulesFor<Given, Names>,
    options?: NoInfer<SchemaOptionsFor<Given>>,
  ): Schema<Infer<Given>, InferInput<Given>, Given>;
  /** `compile` for a `rule.union` or `rule.anyOf` in place of the rules object. */
  compile<Given extends Builder>(
    rules: RulesFor<Given, Names>,
    options?: RuleSetOptions,
  ): Schema<Infer<Given>, InferInput<Given>, { '~root': Given }>;
  /** A schema to use many times. A bad rule throws here. */
  compile<const Given extends Rules>(
    rules: RulesFor<Given, Names>,
    options?: RuleSetOptions,
  ): Schema<Infer<Given>, InferInput<Given>, Given>;
  compile(rules: unknown, options: RuleSetOptions = {}): Schema<unknown, unknown, unknown> {
    checkOptions(options);
    this.core.kit.lintOptions?.(options);
    const { core } = this;
    const given = Object.entries(options).filter(([, value]) => value !== undefined);
    const ruleSet = core.reader.readRuleSet(rules, { ...core.defaults, ...Object.fromEntries(given) });
    overridesOf(ruleSet.options);
    return new this.Schema(core, ruleSet) as Schema;
  }

  /** Registers a rule. A taken name throws, unless a `Validator`'s `allowRuleOverride()` was called. */
  addValidator(name: string, rule: Rule | RuleDefinition): this {
    return this.register(name, definitionOf(rule));
  }

  /** Registers a function or a pattern as a rule. */
  extend(name: string, check: RuleCheck | RegExp, message?: string): this {
    const definition = defineByShortForm(check);
    return this.register(name, definition && { ...definition, message });
  }

  /** As `extend`, for a rule that also runs on absent and blank values. */
  extendImplicit(name: string, check: RuleCheck | RegExp, message?: string): this {
    const definition = defineByShortForm(check);
    return this.register(name, definition && { ...definition, message, implicit: true });
  }

  /** Adds a language file, as an object or JSON text. A second file for a code merges over the first. */
  addLanguage(code: string, file: LanguageFile | string): this {
    this.core.wording = this.core.wording.withLanguage(code, file, this.core.kit.lineOfFault);
    return this;
  }

  /** The language of messages, where a call names none. */
  setLocale(locale: string): this {
    this.core.wording = this.core.wording.with({ locale });
    return this;
  }

  protected reword(kind: TextKind, texts: Messages): this {
    if (!texts) return this;
    const shared = new Overrides(kind, texts, this.core.wording.settings.shared);
    // A message of the wrong type throws now, and not when it is first read.
    shared.catalog(kind);
    this.core.wording = this.core.wording.with({ shared });
    return this;
  }

  /** @internal */
  protected register(name: string, definition: Definition | undefined, replaces = false): this {
    if (!/^[^\s:|]+$/.test(name)) {
      throw new RuleParameterError(`"${name}" cannot name a rule. Use no spaces, colons or pipes.`);
    }
    if (!definition) {
      const fix = 'Give addValidator() a Rule instance or a defineRule() result, or extend() a function or a RegExp.';
      throw new RuleParameterError(`Rule "${name}" is not a rule. ${fix}`);
    }
    this.core.register(name, this.admit(name, definition, replaces));
    return this;
  }

  /** @internal What to register under a name. In a small validator no rule replaces another, since none need be listed. */
  protected admit(name: string, definition: Definition, _replaces: boolean): Definition {
    if (this.core.registry.find(name))
      throw new RuleOverrideError(`There is already a rule "${name}". Choose another name.`);
    return definition;
  }
}
