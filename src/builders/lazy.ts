import en from '../../lang/en.json';
import { Plan } from '../compiler/plan';
import type { Composite, DeclaredRule, Nested, RuleSet } from '../compiler/rule-set';
import { parsedRule } from '../definitions/definition';
import type { Site } from '../definitions/site';
import { optionIn } from '../definitions/site';
import { Call } from '../engine/call';
import { RuleParameterError } from '../errors';
import { compose } from '../extensions/composing';
import { modifying } from '../extensions/modifying';
import { preparing } from '../extensions/preparing';
import type { Builder, Expandable, Reader, Rules } from '../reader/input';
import { EXPAND } from '../reader/input';
import { kept } from '../values/kept';
import { preview } from '../values/preview';
import { readSubschema } from './any-of';

const INHERITED = ['unknownKeys', 'trimStrings', 'emptyToNull'] as const;

/** A plan for each rule set and what it inherits, so that a schema that calls itself ends at one that it has. */
const plans = new WeakMap<RuleSet, Map<string, Plan>>();

function planFor(ruleSet: RuleSet, site: Site): Plan {
  const inherited = INHERITED.map((name) => [name, ruleSet.options[name] ?? optionIn(site.scopes, name)] as const);
  const isTidied = inherited.every(([name, value]) => name === 'unknownKeys' || !value || optionIn(site.scopes, name));
  const known = kept(plans, ruleSet, () => new Map());
  return kept(known, `${inherited} ${isTidied}`, () => {
    const called = { ...ruleSet, options: { ...ruleSet.options, ...Object.fromEntries(inherited) } };
    return new Plan(called, compose(called, isTidied)).generate(true);
  });
}

type Change = (rules: readonly DeclaredRule[]) => readonly DeclaredRule[];

/** What each change has made of each rule set. A schema that holds itself must meet the same one again. */
const changed = new WeakMap<Change, WeakMap<RuleSet, RuleSet>>();

function changedBy(change: Change, ruleSet: RuleSet): RuleSet {
  const known = kept(changed, change, () => new WeakMap());
  return kept(known, ruleSet, () => (change([{ kind: 'nested', ruleSet }])[0] as Nested).ruleSet);
}

function calling(find: () => RuleSet): Composite {
  return {
    kind: 'composite',
    rule: parsedRule('too_deep', { english: en.too_deep, extensions: [preparing, modifying] }),
    compose,
    find,
    compile(rule) {
      let plan: Plan | undefined;
      return new Call(rule, () => {
        plan ??= planFor(find(), rule.site);
        return plan;
      });
    },
    map: (change) => calling(() => changedBy(change, find())),
  };
}

/** What the same rules object or builder was read as, for each validator's rules. */
const read = new WeakMap<object, WeakMap<object, RuleSet>>();

function ruleSetOf(target: unknown, reader: Reader): RuleSet {
  if (Object(target) !== target) {
    throw new RuleParameterError(
      `rule.lazy() got ${preview(target) || 'undefined'} from its function. Return a schema.`,
    );
  }
  const empty = reader.readRuleSet({});
  const known = kept(read, target as object, () => new WeakMap());
  return kept(known, empty.environment, () => {
    const rules = readSubschema(target, reader);
    const [first] = rules;
    return rules.length === 1 && first?.kind === 'nested'
      ? first.ruleSet
      : { ...empty, declarations: [{ pattern: [], rules }], isValue: true };
  });
}

/** A nested schema that is found when it is first needed, so that a schema can hold itself. */
export const lazy = <const Target extends Expandable | Rules>(find: () => Target): Builder<{ nested: Target }> => {
  if (typeof find !== 'function') throw new RuleParameterError('rule.lazy() takes a function, such as () => comment.');
  let target: Target | undefined;
  return {
    [EXPAND]: (reader) => [
      calling(() => {
        target ??= find();
        return ruleSetOf(target, reader);
      }),
    ],
  };
};
