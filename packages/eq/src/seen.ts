import type { Read } from "@x/internal";
import { checkEq, type Eq } from "./eq.js";
import { HashChains } from "./hash-chains.js";
import { isSame } from "./identity.js";
import { isMappable, primitiveKeysOf } from "./primitive-key.js";

/** A Map for each key but the last. A value that is alone under a key stands there as all its keys. */
type Branch = Map<unknown, Branch | unknown[]>;

/** The values seen so far. It keeps no order and forgets nothing, and so is quicker than a table. */
export class Seen<A> {
  readonly #readers: readonly Read[];
  /** The keys of the value in hand. */
  readonly #keys: unknown[];
  readonly #single = new Set<unknown>();
  readonly #several: Branch = new Map();
  readonly #chains: HashChains<A, undefined>;

  constructor(caller: string, eq: Eq<A>) {
    checkEq(caller, eq);
    this.#readers = primitiveKeysOf(eq) ?? [];
    this.#keys = this.#readers.map(() => undefined);
    this.#chains = new HashChains(eq);
  }

  /** Adds a value, and tells whether it is new. */
  add(value: A): boolean {
    if (this.#readers.length === 1) {
      const key = this.#readers[0]!(value);
      if (isMappable(key)) return this.#single.size < this.#single.add(key).size;
    } else if (this.#readKeys(value)) return this.#addKeys();
    const hash = this.#chains.hashOf(value);
    if (this.#chains.find(value, hash)) return false;
    this.#chains.add(value, undefined, hash);
    return true;
  }

  has(value: A): boolean {
    if (!this.#readKeys(value)) return this.#chains.find(value) !== undefined;
    const keys = this.#keys;
    if (keys.length === 1) return this.#single.has(keys[0]);
    let node: Branch | unknown[] | undefined = this.#several;
    for (let k = 0; node instanceof Map; k++) node = node.get(keys[k]);
    return node !== undefined && node.every((key, k) => isSame(key, keys[k]));
  }

  /** Tells whether the value has keys that a Map can find. */
  #readKeys(value: A): boolean {
    const readers = this.#readers;
    for (let k = 0; k < readers.length; k++) {
      if (!isMappable((this.#keys[k] = readers[k]!(value)))) return false;
    }
    return readers.length > 0;
  }

  #addKeys(): boolean {
    const keys = this.#keys;
    for (let k = 0, branch = this.#several; k < keys.length; k++) {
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
