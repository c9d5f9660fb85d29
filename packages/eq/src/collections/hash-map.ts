// `HashMap`: a map whose keys are compared by an `Eq`.

import { checkFunction, checkIterable } from "@x/internal/arguments";
import {
  canonicalKey,
  checkEntry,
  defineContract,
  mapped,
  withJson,
  type Contract,
} from "@x/internal/collections";
import type { NativeIterator, Visitor } from "@x/internal/types";
import type { Eq } from "../eq.js";
import { LocatedTable } from "./located-table.js";

/**
 * A `Map` whose keys are compared by an equality. Iterates in insertion order.
 *
 * A lookup is O(1) if `eq` has a hash, and O(n) if not. Do not mutate a key while it is in the map.
 *
 * @example
 * ```ts
 * const seats = new HashMap(tuple(string, number), [[["A", 1], "taken"]]);
 * seats.get(["A", 1]); // => "taken"
 * ```
 */
export class HashMap<K, V> implements Iterable<[K, V]> {
  /** @internal */
  static readonly contract: Contract<HashMap<unknown, unknown>> = /* @__PURE__ */ defineContract(
    this,
    {
      name: "HashMap",
      fields: ["pairs"],
      // A native Map, so that assertions ignore the order of insertion.
      contents: (map) => (map.#table.snapshot ??= withJson(new Map(map))),
      compareAs: "Map",
      print: (map) => new Map(map),
      howToCopy: "use its clone method",
    },
  );

  /** The name of the class. */
  declare readonly [Symbol.toStringTag]: string;

  readonly #table: LocatedTable<K, V>;

  /** Creates a map. Of entries with equal keys, the first key and the last value are kept. */
  constructor(eq: Eq<K>, entries?: Iterable<readonly [NoInfer<K>, V]> | null) {
    this.#table = new LocatedTable("HashMap", eq);
    HashMap.contract.expose(this as HashMap<unknown, unknown>);
    this.#table.load(checkIterable("HashMap", entries ?? []), (entry) => {
      checkEntry("HashMap", entry);
      this.set(entry[0], entry[1]);
    });
  }

  /** The number of entries. */
  get size(): number {
    return this.#table.size;
  }

  /** Returns the value for the key that equals `key`. */
  get(key: K): V | undefined {
    return this.#table.find(key)?.value;
  }

  /** Returns whether some key equals `key`. */
  has(key: K): boolean {
    return this.#table.find(key) !== undefined;
  }

  /** Stores `value`. If an equal key is already present, it is kept and keeps its position. */
  set(key: K, value: V): this {
    this.#table.insert(key, value).value = value;
    return this;
  }

  /** Returns the value for `key`. If there is none, stores `value` and returns it. */
  getOrInsert(key: K, value: V): V {
    return this.getOrInsertComputed(key, () => value);
  }

  /** Returns the value for `key`. If there is none, stores the result of `compute` and returns it. */
  getOrInsertComputed(key: K, compute: (key: K) => V): V {
    checkFunction("getOrInsertComputed", compute);
    const slot = this.#table.find(key);
    if (slot) return slot.value;
    const value = compute(canonicalKey(key, (a, b) => this.#table.eq.equals(a, b)));
    this.set(key, value);
    return value;
  }

  /** Removes the entry for `key`, and returns whether there was one. */
  delete(key: K): boolean {
    return this.#table.delete(key);
  }

  /** Removes every entry. */
  clear(): void {
    this.#table.clear();
  }

  /** Returns an independent copy, which holds the same keys and values. O(n). */
  clone(): HashMap<K, V> {
    const copy = new HashMap<K, V>(this.#table.eq);
    this.#table.copyTo(copy.#table);
    return copy;
  }

  /** Calls `visit` for each entry. */
  forEach(visit: Visitor<V, K, this>, thisArg?: unknown): void {
    checkFunction("forEach", visit);
    for (const { key, value } of this.#table.slots()) visit.call(thisArg, value, key, this);
  }

  /** Iterates over the keys. */
  keys(): NativeIterator<K> {
    return mapped(this.#table.slots(), ({ key }) => key);
  }

  /** Iterates over the values. */
  values(): NativeIterator<V> {
    return mapped(this.#table.slots(), ({ value }) => value);
  }

  /** Iterates over the `[key, value]` pairs. */
  entries(): NativeIterator<[K, V]> {
    return mapped(this.#table.slots(), ({ key, value }) => [key, value]);
  }

  /** Iterates over the `[key, value]` pairs. */
  [Symbol.iterator](): NativeIterator<[K, V]> {
    return this.entries();
  }
}
