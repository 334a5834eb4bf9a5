import type { Cache } from '../../compiler/plan';
import { Plan } from '../../compiler/plan';
import type { Messages, RuleSetOptions } from '../../definitions/options';
import type { Field } from '../../engine/field';
import { childrenOf, optionsOf } from '../../engine/field';
import { Overrides, type TextKind } from '../../messages/overrides';
import type { Wording } from '../../messages/wording';
import { isRuleObject } from '../../reader/input';
import type { RuleReader } from '../../reader/reader';
import type { Keyed } from '../../values/containers';
import { isPlainObject } from '../../values/containers';
import { copyData } from '../../values/copy';
import { patch } from './patch';
import type { TrieNode } from './trie';
import { Trie } from './trie';

/** What the cache may hold, in bytes, roughly. When it is full it starts again. */
const CAPACITY = 24_000_000;
const BYTES_PER_PLAN_PART = 1200;
const BYTES_PER_WORDING = 20_000;

/** Generating costs about as much as this many interpreted runs save. */
const USES_BEFORE_GENERATING = 16;

/** A validation that was given texts more often than this is no literal call. */
const MAX_OVERRIDES = 8;

/** Of the plans that are patched, one in so many is kept. If its rules recur, they soon get generated code. */
const PATCHES_FOR_ONE_KEPT = 256;

/** The number of fields and rules, as a measure of the memory that they take. */
function countParts(field: Field): number {
  const inner = [...optionsOf(field), ...childrenOf(field), ...(field.preparedAs ? [field.preparedAs] : [])];
  return inner.reduce((count, one) => count + countParts(one), 1 + field.steps.length);
}

/** The same texts, safe from later changes to the objects that held them. */
function copyOf({ kind, texts, earlier }: Overrides): Overrides {
  return new Overrides(kind, copyData(texts) as Messages, earlier && copyOf(earlier));
}

/** The latest plan for a list of keys, with where each key's rules lead in the trie of rules. */
interface Model {
  readonly plan: Plan;
  readonly members: readonly unknown[];
  patches: number;
}

/**
 * Spares `make` the work that an earlier call has done. A rule set that recurs gets its plan, and one that differs from
 * an earlier one only in parameters gets a patched copy.
 * No plan is kept until its second use: keeping what is used once costs the garbage collector more than it saves.
 */
export class PlanCache implements Cache {
  private plans = new Trie<{ plan: Plan; uses: number } | null>();
  private models = new Trie<Model | null>();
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
    if (!known) return isRuleObject(rules) ? undefined : this.planAnew(rules);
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
    node.value = base.with({ local: copyOf(local) });
    this.makeRoom(BYTES_PER_WORDING);
    return node.value;
  }

  private planAnew(rules: Keyed): Plan {
    const { models } = this;
    const keys = Object.keys(rules);
    let node = models.step(models.root, KEYS, true) as TrieNode<Model | null>;
    for (const key of keys) node = models.step(node, key, true) as TrieNode<Model | null>;
    const model = node.value;
    const patched = model && this.patchModel(model, keys, rules);
    if (patched) {
      if (patched === model.plan || ++model.patches % PATCHES_FOR_ONE_KEPT === 0) this.keep(rules, patched, true);
      return patched;
    }
    const plan = new Plan(this.reader.readRuleSet(rules, this.options));
    const isKept = this.keep(rules, plan, false);
    if (model === undefined) node.value = null;
    else if (model === null || isKept) {
      node.value = { plan, members: keys.map((key) => this.identify(rules[key], true)), patches: 0 };
      this.makeRoom(countParts(plan.root) * BYTES_PER_PLAN_PART);
    }
    return plan;
  }

  /** The same thing for a field's rules with the same contents. */
  private identify(rules: unknown, grows: boolean): unknown {
    return typeof rules === 'string' ? rules : this.models.follow(this.models.root, rules, grows);
  }

  private patchModel({ plan, members }: Model, keys: readonly string[], rules: Keyed): Plan | undefined {
    let patched: Plan | undefined = plan;
    for (let at = 0; at < keys.length && patched; at++) {
      const key = keys[at] as string;
      const member = this.identify(rules[key], false);
      if (member === undefined || member !== members[at])
        patched = patch(patched, at, this.reader.forKey(key).readField(rules[key]));
    }
    return patched;
  }

  /** Keeps a plan under its rules if they have been seen before, or `atOnce`. Returns whether it did. */
  private keep(rules: Keyed, plan: Plan, atOnce: boolean): boolean {
    const node = this.plans.followMembers(this.plans.root, rules, true);
    const keeps = node !== undefined && (atOnce || node.value === null);
    if (node) node.value = keeps ? { plan, uses: 2 } : null;
    this.makeRoom(keeps ? countParts(plan.root) * BYTES_PER_PLAN_PART : 0);
    return keeps;
  }

  private makeRoom(added: number): void {
    this.bytes += added;
    if (this.bytes + this.plans.bytes + this.models.bytes + this.wordings.bytes < CAPACITY) return;
    this.plans = new Trie();
    this.models = new Trie();
    this.wordings = new Trie();
    this.bytes = 0;
  }
}

/** Sets the lists of keys apart from the rules in the trie of models. */
const KEYS = Symbol('keys');

/** Tokens that no key of the texts can be taken for. */
const KINDS = { messages: 0, aliases: 1, translations: 2 } satisfies Record<TextKind, number>;
