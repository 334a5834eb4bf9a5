import type { Expandable } from '../../reader/input';
import { isRuleObject, RECIPE } from '../../reader/input';
import type { Keyed } from '../../values/containers';
import { isPlainObject } from '../../values/containers';

/** Deeper data is not followed, since it may hold a cycle. */
const MAX_NESTING = 8;
const BYTES_PER_NODE = 400;

const OPEN_LIST = Symbol('list');
const OPEN_RECORD = Symbol('record');
const CLOSE = Symbol('close');
const PATTERN = Symbol('pattern');

export class TrieNode<Value> {
  value: Value | undefined = undefined;
  /** The step last taken from here. Literals are interned, so comparing with it is one pointer test. */
  lastToken: unknown = undefined;
  lastNode: TrieNode<Value> | undefined = undefined;
  byValue: Map<unknown, TrieNode<Value>> | undefined = undefined;
  /** Weak, so that the cache does not keep a request's closures alive. */
  byIdentity: WeakMap<object, TrieNode<Value>> | undefined = undefined;
}

type Found<Value> = TrieNode<Value> | undefined;

/**
 * Finds values by the contents of rules or messages, so that a fresh literal hits and a changed object does not.
 * Each method gives `undefined` where the way is not there and `grows` is false.
 */
export class Trie<Value> {
  readonly root = new TrieNode<Value>();
  /** Roughly the memory that it holds. */
  bytes = 0;

  followMembers(from: Found<Value>, record: Readonly<Keyed>, grows: boolean, nesting = 0): Found<Value> {
    let node = from;
    for (const key in record) {
      node = node && this.step(node, key, grows);
      if (!node) break;
      const member = record[key];
      node = typeof member === 'string' ? this.step(node, member, grows) : this.follow(node, member, grows, nesting);
    }
    return node;
  }

  follow(from: Found<Value>, contents: unknown, grows: boolean, nesting = 0): Found<Value> {
    if (!from || nesting > MAX_NESTING) return undefined;
    if (typeof contents !== 'object' || contents === null) return this.step(from, contents, grows);
    const recipe = (contents as Expandable)[RECIPE];
    if (recipe) return this.follow(this.step(from, RECIPE, grows), recipe, grows, nesting);
    let node: Found<Value>;
    if (Array.isArray(contents)) {
      node = this.step(from, OPEN_LIST, grows);
      for (const member of contents) node = this.follow(node, member, grows, nesting + 1);
    } else if (contents instanceof RegExp) {
      // A pattern literal is a new object at every call, and stands for the same rule.
      node = this.follow(this.step(from, PATTERN, grows), String(contents), grows);
    } else if (isPlainObject(contents) && !isRuleObject(contents)) {
      node = this.followMembers(this.step(from, OPEN_RECORD, grows), contents, grows, nesting + 1);
    } else return this.step(from, contents, grows);
    return node && this.step(node, CLOSE, grows);
  }

  step(from: TrieNode<Value>, token: unknown, grows: boolean): Found<Value> {
    return from.lastToken === token && from.lastNode ? from.lastNode : this.lookUp(from, token, grows);
  }

  private lookUp(from: TrieNode<Value>, token: unknown, grows: boolean): Found<Value> {
    const isObject = Object(token) === token;
    let node = isObject ? from.byIdentity?.get(token as object) : from.byValue?.get(token);
    if (!node) {
      if (!grows) return undefined;
      node = new TrieNode();
      if (isObject) from.byIdentity = (from.byIdentity ?? new WeakMap()).set(token as object, node);
      else from.byValue = (from.byValue ?? new Map()).set(token, node);
      this.bytes += BYTES_PER_NODE + (typeof token === 'string' ? 8 * token.length : 0);
    }
    if (!isObject) {
      from.lastToken = token;
      from.lastNode = node;
    }
    return node;
  }
}
