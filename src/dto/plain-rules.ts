// JSON Schema describes a class by what is sent to it, or by what its `toJSON()` gives, and not by its fields.

import { dataClassOf } from '../api/data-class';
import type { Declaration, DeclaredRule, Nested, RuleSet } from '../compiler/rule-set';
import { parsedRule } from '../definitions/definition';
import { partial } from '../extensions/derive';
import { type Pattern, parsePattern, type Segment, WILDCARD } from '../paths/path';
import { addedTo, type NestedClass } from './inherit';
import { type Move, startsWith } from './mapper';
import type { ClassMetadata } from './metadata';
import { CONFIRMATION, isConfirmedBySuffix, isReference } from './references';
import { changeDeclarations, changingRuleSets, type RulesChange } from './rewrite';
import { toWireCase, wireCaseIn } from './wire-case';

type Side = 'input' | 'output';
type Rename = (pattern: Pattern) => Pattern;

const format = (pattern: Pattern): string =>
  pattern.map((key) => (key === WILDCARD ? '*' : key.replaceAll('.', '\\.'))).join('.');

/** A rule of the field at `own`, with the other fields that it names renamed. */
function renameInRule(rule: DeclaredRule, own: Pattern, rename: Rename): DeclaredRule {
  if (rule.kind === 'conditional') {
    const { tag } = rule;
    const sides = rule.sides.map((side) => side?.map((one) => renameInRule(one, own, rename)));
    if (!tag) return { ...rule, sides };
    const locate: typeof tag.locate = (site) => {
      const template = tag.locate(site);
      // What it shares with the field's own place is renamed already.
      const shared = template.findIndex((part, depth) => part !== site.template[depth]);
      const parents = own.slice(0, shared - site.scope.depth);
      const renamed = rename([...parents, ...template.slice(shared).map(String)]).slice(rename(parents).length);
      return [...template.slice(0, shared), ...(renamed as string[])];
    };
    return { ...rule, sides, tag: { ...tag, locate } };
  }
  if (rule.kind !== 'rule') return rule;
  const key = own.at(-1);
  if (isConfirmedBySuffix(rule) && typeof key === 'string') {
    return { ...rule, parameters: [format(rename([...own.slice(0, -1), key + CONFIRMATION]))] };
  }
  const parameters = rule.parameters.map((text, at) =>
    isReference(rule, at) ? format(rename(parsePattern(text))) : text,
  );
  return { ...rule, parameters };
}

/** The rule set under its wire keys. Each move takes a path of the fields `to` another. */
function renameKeys(ruleSet: RuleSet, moves: readonly Move[]): RuleSet {
  const wireCase = wireCaseIn(ruleSet.options);
  if (!wireCase && moves.length === 0) return ruleSet;
  const toWire = (key: Segment): Segment => (key === WILDCARD ? key : toWireCase(key, wireCase));
  const rename: Rename = (pattern) => {
    const move = moves.find(({ from }) => startsWith(pattern, from));
    return [...(move?.to.map(String) ?? []), ...pattern.slice(move?.from.length ?? 0).map(toWire)];
  };
  const renameIn = ({ pattern, appliesTo, rules }: Declaration): Declaration => ({
    pattern: rename(pattern),
    appliesTo: appliesTo && rename(appliesTo),
    rules: rules.map((rule) => renameInRule(rule, pattern, rename)),
  });
  return {
    ...ruleSet,
    declarations: ruleSet.declarations.map(renameIn),
    background: ruleSet.background?.map(renameIn),
  };
}

/** The declarations with these top-level keys allowed to be absent. */
function withOptional(ruleSet: RuleSet, keys: Iterable<string>): Declaration[] {
  const declarations = [...keys].map((key) => ({ pattern: [key], rules: [] }));
  return [...ruleSet.declarations, ...partial({ ...ruleSet, declarations }).declarations];
}

/** What a cast or a computed field gives is not known. */
function outputDeclarations(ruleSet: RuleSet, { hidden, lazy, casts, computed }: ClassMetadata): Declaration[] {
  const isShown = (key: unknown): boolean => !hidden.has(key as string);
  const declarations = [
    ...ruleSet.declarations.filter(({ pattern: [key] }) => isShown(key) && !casts.has(key as string)),
    ...[...casts.keys(), ...computed.keys()].filter(isShown).map((key) => ({ pattern: [key], rules: [] })),
  ];
  return withOptional({ ...ruleSet, declarations }, [...lazy].filter(isShown));
}

function rulesOfClass(metadata: ClassMetadata, tags: readonly Declaration[], side: Side): [RuleSet, readonly Move[]] {
  const { plan, mapInput, mapOutput, defaults } = metadata;
  const ruleSet = { ...plan.ruleSet, declarations: [...tags, ...plan.ruleSet.declarations] };
  if ((side === 'input' ? mapInput : mapOutput).convert) {
    // Nothing can be said of a function. As a rule, it is listed among those that are left out.
    const rule = parsedRule(side === 'input' ? 'mapInput' : 'mapOutput', { compile: () => ({ ask: () => true }) });
    const options = { ...ruleSet.options, unknownKeys: 'keep' } as const;
    return [{ ...ruleSet, options, declarations: [{ pattern: [], rules: [rule] }, ...tags] }, []];
  }
  if (side === 'output') return [{ ...ruleSet, declarations: outputDeclarations(ruleSet, metadata) }, mapOutput.moves];
  const moves = mapInput.moves.map(({ from, to }) => ({ from: to, to: from }));
  return [{ ...ruleSet, declarations: withOptional(ruleSet, defaults.keys()) }, moves];
}

function replacing(side: Side): RulesChange {
  return changingRuleSets((given, change) => {
    const nested = dataClassOf(given.options) as (NestedClass & { metadata: ClassMetadata }) | undefined;
    const [ruleSet, moves] = nested ? rulesOfClass(nested.metadata, addedTo(nested, given), side) : [given, []];
    return renameKeys({ ...ruleSet, declarations: changeDeclarations(ruleSet.declarations, change) }, moves);
  });
}

const CHANGES: Partial<Record<Side, RulesChange>> = {};

export function toPlainRules(ruleSet: RuleSet, side: Side): RuleSet {
  CHANGES[side] ??= replacing(side);
  const [changed] = CHANGES[side]([{ kind: 'nested', ruleSet }]);
  return (changed as Nested).ruleSet;
}
