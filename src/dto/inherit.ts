// A nested class takes from the rules around it what it does not name itself.

import type { Core } from '../api/core';
import { dataClassOf } from '../api/data-class';
import { Validator } from '../api/validator';
import type { RuleSet } from '../compiler/rule-set';
import { kept } from '../values/kept';
import { changeDeclarations, changingRuleSets, type RulesChange } from './rewrite';
import type { CasedOptions, WireCase } from './wire-case';

export interface Inherited {
  readonly timezone: string;
  readonly wireCase: WireCase | undefined;
}

/** A class, as the rules around it see it. */
export interface NestedClass {
  readonly ruleSet: RuleSet;
  within(outer: Inherited): NestedClass;
}

export const idOf = ({ timezone, wireCase }: Inherited): string => `${timezone} ${wireCase}`;

let shared: Validator | undefined;

/** The classes that name no validator share one, which nobody can reach to change. */
export function defaultCore(): Core {
  shared ??= new Validator();
  return shared.core;
}

/** The declarations that `rule.union` has added to those of a class. */
export function addedTo(nested: NestedClass, ruleSet: RuleSet): RuleSet['declarations'] {
  return ruleSet.declarations.filter((declaration) => !nested.ruleSet.declarations.includes(declaration));
}

const changes = new Map<string, RulesChange>();

function passingOn(outer: Inherited): RulesChange {
  return kept(changes, idOf(outer), () => changingRuleSets((ruleSet) => inherit(ruleSet, outer)));
}

/** The rule set, and all inside it, with the wire case and the zone of a class around it. */
export function inherit(ruleSet: RuleSet, outer: Inherited): RuleSet {
  const nested = dataClassOf(ruleSet.options) as NestedClass | undefined;
  if (nested) {
    const { ruleSet: own } = nested.within(outer);
    return { ...own, declarations: [...addedTo(nested, ruleSet), ...own.declarations] };
  }
  const hasNoValidator = ruleSet.environment.now === defaultCore().reader.readRuleSet({}).environment.now;
  const environment = hasNoValidator ? { ...ruleSet.environment, timezone: outer.timezone } : ruleSet.environment;
  const options: CasedOptions = { ...ruleSet.options, wireCase: outer.wireCase };
  const change = passingOn({ timezone: environment.timezone, wireCase: outer.wireCase });
  return {
    ...ruleSet,
    environment,
    options,
    declarations: changeDeclarations(ruleSet.declarations, change),
    background: ruleSet.background && changeDeclarations(ruleSet.background, change),
  };
}
