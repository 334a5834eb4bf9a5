import { type Expandable, RECIPE } from '../rules/input';
import type { Plan } from './plan';

/** What the cache may hold, in bytes, roughly. When it is full it starts again. */
const CAPACITY = 24_000_000;
const BYTES_PER_STEP = 400;
const BYTES_PER_PLAN_PART = 1200;

/** Deeper arrays are known by identity, since they may hold a cycle. */
const MAX_NESTING = 4;

const OPEN = Symbol('open');
const CLOSE = Symbol('close');
const PATTERN = Symbol('pattern');

export interface CacheSlot {
  plan: Plan | undefined;
  uses: number;
}

class TrieNode implements CacheSlot {
  plan: Plan | undefined = undefined;
  uses = 0;
  /** The step last taken from here. Literals are interned, so comparing with it is one pointer test. */
  lastToken: unknown = undefined;
  lastNode: TrieNode | undefined = undefined;
  byValue: Map<unknown, TrieNode> | undefined = undefined;
  /** Weak, so that the cache does not keep a request's closures alive. */
  byIdentity: WeakMap<object, TrieNode> | undefined = undefined;
}

/** Finds the plan for a rules object by its contents, so that a fresh literal hits and a changed object does not. */
export class PlanCache {
  private root = new TrieNode();
  private weight = 0;

  slotFor(rules: Readonly<Record<string, unknown>>): CacheSlot {
    if (this.weight > CAPACITY) {
      this.root = new TrieNode();
      this.weight = 0;
    }
    let node = this.root;
    for (const key in rules) node = this.follow(this.step(node, key), rules[key], 0);
    return node;
  }

  keep(slot: CacheSlot, plan: Plan): void {
    slot.plan = plan;
    this.weight += plan.root.size * BYTES_PER_PLAN_PART;
  }

  private follow(from: TrieNode, rules: unknown, nesting: number): TrieNode {
    if (typeof rules === 'string') return this.step(from, rules);
    const recipe = (rules as Expandable | undefined)?.[RECIPE];
    if (recipe) return this.follow(this.step(from, RECIPE), recipe, nesting);
    if (!Array.isArray(rules) || nesting > MAX_NESTING) return this.step(from, rules);
    let node = this.step(from, OPEN);
    for (const rule of rules) node = this.follow(node, rule, nesting + 1);
    return this.step(node, CLOSE);
  }

  private step(from: TrieNode, token: unknown): TrieNode {
    return from.lastToken === token && from.lastNode ? from.lastNode : this.lookUp(from, token);
  }

  private lookUp(from: TrieNode, token: unknown): TrieNode {
    // A pattern literal is a new object at every call, and stands for the same rule.
    if (token instanceof RegExp) return this.step(this.step(from, PATTERN), String(token));
    const isObject = Object(token) === token;
    if (isObject) from.byIdentity ??= new WeakMap();
    else from.byValue ??= new Map();
    const edges = (isObject ? from.byIdentity : from.byValue) as Map<unknown, TrieNode>;
    let node = edges.get(token);
    if (!node) {
      node = new TrieNode();
      edges.set(token, node);
      this.weight += BYTES_PER_STEP + (typeof token === 'string' ? 8 * token.length : 0);
    }
    if (!isObject) {
      from.lastToken = token;
      from.lastNode = node;
    }
    return node;
  }
}
