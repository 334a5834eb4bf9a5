import type { Reuse } from '../compiler/build';
import type { ScopedDeclaration } from '../compiler/declarations';
import { scopeOf } from '../compiler/declarations';
import { isRuleObject } from '../compiler/input';
import type { Cache } from '../compiler/plan';
import { Plan } from '../compiler/plan';
import type { RuleReader } from '../compiler/reader';
import type { Declaration } from '../compiler/rule-set';
import { isParsedRule } from '../compiler/rule-set';
import type { Field } from '../engine/field';
import type { Overrides, TextKind } from '../messages/overrides';
import type { Wording } from '../messages/wording';
import type { RuleSetOptions } from '../rules/options';
import type { Keyed } from '../values/containers';
import { isPlainObject } from '../values/containers';
import { Trie } from './trie';

/** What the cache may hold, in bytes, roughly. When it is full it starts again. */
const CAPACITY = 24_000_000;
const BYTES_PER_PLAN_PART = 1200;
const BYTES_PER_WORDING = 20_000;

/** Generating costs about as much as this many interpreted runs save. */
const USES_BEFORE_GENERATING = 16;

/** A validation that was given texts more often than this is no literal call. */
const MAX_OVERRIDES = 8;

/** A top-level field, with what it was built from. */
interface BuiltField {
  readonly from: readonly ScopedDeclaration[];
  readonly field: Field;
}

/** Only plain rules are compiled at once. Others may look at their rule set later, when it is another. */
const isPlain = ({ rules }: ScopedDeclaration): boolean => rules.every(isParsedRule);

/**
 * Spares `make` the work that an earlier call has done. A rule set that recurs gets its plan. In one that does not, as
 * with an id in a rule string, each field that recurs is not read or compiled again.
 * Nothing is kept until its second use: keeping what is used once costs the garbage collector more than it saves.
 */
export class PlanCache implements Cache {
  private plans = new Trie<{ plan: Plan; uses: number }>();
  private declarations = new Trie<{ declaration: Declaration; built?: BuiltField } | null>();
  private wordings = new Trie<Wording | null>();
  private bytes = 0;

  constructor(
    private readonly reader: RuleReader,
    private readonly options: RuleSetOptions,
  ) {}

  planFor(rules: unknown): Plan | undefined {
    const { plans } = this;
    if (!isPlainObject(rules)) return undefined;
    const known = plans.followMembers(plans.root, rules, false)?.value;
    if (!known) return isRuleObject(rules) ? undefined : this.build(rules);
    if (++known.uses === USES_BEFORE_GENERATING) known.plan.generate();
    return known.plan;
  }

  wordingFor(base: Wording, local: Overrides): Wording {
    const { wordings } = this;
    let node = wordings.step(wordings.root, base, true);
    let count = 0;
    for (let state: Overrides | undefined = local; state && node; state = state.earlier) {
      const isLiteral = ++count <= MAX_OVERRIDES && isPlainObject(state.texts);
      node = isLiteral
        ? wordings.followMembers(wordings.step(node, KINDS[state.kind], true), state.texts, true)
        : undefined;
    }
    if (node?.value) return node.value;
    if (!node || node.value === undefined) {
      if (node) node.value = null;
      this.makeRoom(0);
      return base.with({ local });
    }
    node.value = base.with({ local: local.copy() });
    this.makeRoom(BYTES_PER_WORDING);
    return node.value;
  }

  private build(rules: Keyed): Plan {
    const { declarations, plans } = this;
    const kept = new Map<Declaration['rules'], { built?: BuiltField }>();
    const read = Object.keys(rules).map((key) => {
      const node = declarations.follow(declarations.step(declarations.root, key, true), rules[key], true);
      const declaration = node?.value?.declaration ?? this.reader.readDeclaration(key, rules[key]);
      if (node) node.value = node.value === undefined ? null : (node.value ?? { declaration });
      if (node?.value) kept.set(declaration.rules, node.value);
      return declaration;
    });
    const recurs = kept.size === read.length;
    const reuse: Reuse = (from, build) => this.reuse(kept.get((from[0] as ScopedDeclaration).rules), from, build);
    const plan = new Plan(this.reader.ruleSetOf(read, this.options), { reuse: recurs ? undefined : reuse });
    const node = recurs ? plans.followMembers(plans.root, rules, true) : undefined;
    if (node) node.value = { plan, uses: 2 };
    this.makeRoom(node ? plan.root.summary.size * BYTES_PER_PLAN_PART : 0);
    return plan;
  }

  private reuse(
    slot: { built?: BuiltField } | undefined,
    from: readonly ScopedDeclaration[],
    build: () => Field,
  ): Field {
    const before = slot?.built?.from;
    const isSame = ({ rules, rank }: ScopedDeclaration, at: number): boolean =>
      rules === before?.[at]?.rules && rank === before[at].rank;
    if (before?.length === from.length && from.every(isSame)) return slot?.built?.field as Field;
    const scope = scopeOf(from[0] as ScopedDeclaration);
    const { lookUps } = scope;
    const field = build();
    if (slot && scope.lookUps === lookUps && from.every(isPlain)) {
      // The field keeps its whole rule set alive.
      if (!slot.built) this.bytes += (field.summary.size + scope.ruleSet.declarations.length) * BYTES_PER_PLAN_PART;
      slot.built = { from, field };
    }
    return field;
  }

  private makeRoom(added: number): void {
    this.bytes += added;
    if (this.bytes + this.plans.bytes + this.declarations.bytes + this.wordings.bytes < CAPACITY) return;
    this.plans = new Trie();
    this.declarations = new Trie();
    this.wordings = new Trie();
    this.bytes = 0;
  }
}

/** Tokens that no key of the texts can be taken for. */
const KINDS = { messages: 0, aliases: 1, translations: 2 } satisfies Record<TextKind, number>;
