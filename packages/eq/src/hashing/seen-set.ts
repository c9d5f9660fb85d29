// An insert-only set for deduplication. Values with several primitive keys are stored in a trie of
// Maps.

import type { Read } from "@x/internal/plan";
import { checkEq, type Eq } from "../eq.js";
import { HashChains } from "./hash-chains.js";
import { sameValueZero } from "./identity.js";
import { isMappable, primitiveKeysOf } from "./primitive-key.js";

/**
 * A trie node. A value that is alone under a key is stored there as a leaf: the array of all its
 * keys.
 */
type TrieNode = Map<unknown, TrieNode | unknown[]>;

/**
 * The values seen so far. It is faster than `HashTable`, because it has no order and no deletion.
 */
export class SeenSet<A> {
  readonly eq: Eq<A>;
  readonly #readers: readonly Read[];
  /** A buffer for the keys of the current value. */
  readonly #keys: unknown[];
  readonly #single = new Set<unknown>();
  // These two are created on first use, because most equalities need neither.
  #trie: TrieNode | undefined = undefined;
  #chains: HashChains<A, undefined> | undefined = undefined;

  constructor(caller: string, eq: Eq<A>) {
    checkEq(caller, eq);
    this.eq = eq;
    this.#readers = primitiveKeysOf(eq) ?? [];
    this.#keys = this.#readers.map(() => undefined);
  }

  /** Adds a value, and returns whether it is new. */
  add(value: A): boolean {
    if (this.#readers.length === 1) {
      const key = this.#readers[0]!(value);
      if (isMappable(key)) return this.#single.size < this.#single.add(key).size;
    } else if (this.#readKeys(value)) return this.#addKeys();
    this.#chains ??= new HashChains(this.eq);
    const hash = this.#chains.hashOf(value);
    if (this.#chains.find(value, hash)) return false;
    this.#chains.add(value, undefined, hash);
    return true;
  }

  has(value: A): boolean {
    if (!this.#readKeys(value)) return this.#chains?.find(value) !== undefined;
    const keys = this.#keys;
    if (keys.length === 1) return this.#single.has(keys[0]);
    let node: TrieNode | unknown[] | undefined = this.#trie;
    for (let k = 0; node instanceof Map; k++) node = node.get(keys[k]);
    return node !== undefined && node.every((key, k) => sameValueZero(key, keys[k]));
  }

  /** Reads a value's keys into the buffer, and returns whether a Map can look all of them up. */
  #readKeys(value: A): boolean {
    const readers = this.#readers;
    for (let k = 0; k < readers.length; k++) {
      if (!isMappable((this.#keys[k] = readers[k]!(value)))) return false;
    }
    return readers.length > 0;
  }

  #addKeys(): boolean {
    const keys = this.#keys;
    for (let k = 0, branch = (this.#trie ??= new Map() as TrieNode); k < keys.length; k++) {
      let next = branch.get(keys[k]);
      if (next === undefined) {
        branch.set(keys[k], [...keys]);
        return true;
      }
      if (k + 1 === keys.length) break;
      if (Array.isArray(next)) branch.set(keys[k], (next = new Map([[next[k + 1], next]])));
      branch = next;
    }
    return false;
  }
}
