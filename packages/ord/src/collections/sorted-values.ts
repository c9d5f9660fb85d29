// The storage shared by `SortedList`, `SortedSet` and `SortedMap`: a B+ tree with an order.

import { checkOptions, checkOrder, toArray } from "@x/internal/arguments";
import { canonicalKey, resumable } from "@x/internal/collections";
import { show } from "@x/internal/errors";
import { PLAN, type Planned } from "@x/internal/plan";
import type { NativeIterator } from "@x/internal/types";
import { compareOf, type OrdLike } from "../ord.js";
import type { BPlusTree } from "./b-plus-tree.js";
import { emptyTree, loadTree } from "./bulk-load.js";
import { IdentityIndex } from "./identity-index.js";
import type { Node } from "./node.js";
import { checkPrefix, prefixSearch } from "./prefix.js";
import { Search, searchOrderOf, type SearchOrder } from "./search.js";

/** The values that `range` returns. A bound that is omitted or `undefined` is unbounded. */
export interface RangeOptions<A> {
  /** Only values greater than this. */
  readonly gt?: A | undefined;
  /** Only values greater than or equal to this. */
  readonly gte?: A | undefined;
  /** Only values less than this. */
  readonly lt?: A | undefined;
  /** Only values less than or equal to this. */
  readonly lte?: A | undefined;
  /** Iterates in descending order. */
  readonly reverse?: boolean | undefined;
}

/** An order that accepts both a collection's values `A` and the bounds `P`. */
export type Prefix<A, P> = OrdLike<P> & OrdLike<A>;

/** Creates the item that a collection returns for a value and, in a map, its payload. */
export type ItemOf<A, V, Item> = (value: A, payload: V) => Item;

export const valueOnly = <A>(value: A): A => value;

/** Returns the value that a set or a map stores for a key. */
export function keyOf<A>(key: A, ord: OrdLike<A>): A {
  return key === 0 ? canonicalKey(key, (a, b) => ord.compare(a, b) === 0) : key;
}

/** What a collection shares with its clones. */
interface Config<A> {
  readonly name: string;
  readonly ord: OrdLike<A>;
  readonly order: SearchOrder;
  readonly isMap: boolean;
}

export class SortedValues<A, V = undefined> {
  readonly #config: Config<A>;
  tree: BPlusTree;
  /** Only a list has one. */
  #identities: IdentityIndex | undefined;
  /** Incremented whenever indices shift, so that an iterator can detect modification. */
  #version = 0;
  /** The number of searches in progress. The order may call the user's code during each. */
  #searches = 0;
  /** The contents that the collection last exposed. Every change clears it. */
  #snapshot: readonly unknown[] | undefined = undefined;

  private constructor(config: Config<A>, tree: BPlusTree, identities?: IdentityIndex) {
    this.#config = config;
    this.#identities = identities;
    this.tree = tree;
  }

  /**
   * Creates the storage from a constructor's arguments. With `payloads`, it is a map. A collection's
   * `clone` passes its cloned storage as `ord`, which is returned as it is.
   */
  static create<A, V = undefined>(
    name: string,
    ord: OrdLike<A>,
    values: Iterable<A> | null | undefined,
    dropsTies: boolean,
    payloads?: readonly V[],
  ): SortedValues<A, V> {
    if (ord instanceof SortedValues) return ord as SortedValues<A, V>;
    checkOrder(name, ord);
    const order = searchOrderOf(compareOf(name, ord) as Planned);
    let list = toArray(name, values ?? []);
    if (dropsTies && list.includes(0 as A)) list = list.map((value) => keyOf(value, ord));
    const tree = loadTree(order, list, dropsTies, payloads);
    return new SortedValues(
      { name, ord, order, isMap: payloads !== undefined },
      tree,
      dropsTies ? undefined : new IdentityIndex(),
    );
  }

  get ord(): OrdLike<A> {
    return this.#config.ord;
  }

  get size(): number {
    return this.tree.size;
  }

  clone(): SortedValues<A, V> {
    this.#checkNotSearching();
    // This comes first, since it may add payloads to the tree.
    const identities = this.#identities?.clone(this.tree);
    return new SortedValues<A, V>(this.#config, this.tree.clone(), identities);
  }

  /**
   * Returns the first index whose value is greater than `value` (`side` 1), or not less (`side` 0).
   * `ord` is a prefix of the order.
   */
  bound(value: unknown, side: 0 | 1, ord?: OrdLike<never>): number {
    return this.#bound(value, side, this.#prefixOf(ord));
  }

  /** Returns the index of the first equal value, or -1. */
  indexOf(value: A): number {
    this.#searches++;
    try {
      const search = new Search(this.#config.order, value, 0);
      const { leaf, at, index } = this.tree.find(search);
      return search.tiesAt(leaf, at) ? index : -1;
    } finally {
      this.#searches--;
    }
  }

  /** Returns the index of this identical value among those equal to it, or -1. */
  indexOfSame(value: A): number {
    const identities = this.#identities!;
    if (this.#searches === 0) identities.buildIfWorthwhile(this.tree);
    this.#searches++;
    try {
      return identities.indexOf(this.tree, new Search(this.#config.order, value, 0));
    } finally {
      this.#searches--;
    }
  }

  /** Inserts `value` after any equal values, and returns its index. */
  add(value: A): number {
    const index = this.#insert(value, this.#identities?.nextSerial, false);
    this.#identities?.added(value);
    return index;
  }

  /** Inserts `value` unless an equal one is present. Either way, sets the payload. */
  upsert(value: A, payload: V): void {
    this.#insert(keyOf(value, this.ord), payload, true);
  }

  /** Removes `count` values from an index. Returns false for the index -1. */
  remove(index: number, count: number = 1): boolean {
    this.#checkNotSearching();
    if (index < 0 || count <= 0) return false;
    if (this.#identities?.isBuilt) {
      const entries = this.between(index, index + count, (...entry) => entry);
      for (const [value, serial] of entries) this.#identities.removed(value, serial as number);
    }
    this.tree.remove(index, count);
    this.#changed();
    return true;
  }

  removeRange(options: RangeOptions<unknown>, ord: OrdLike<never> | undefined): number {
    const { start, end } = this.#resolveRange("deleteRange", options, ord);
    return this.remove(start, end - start) ? end - start : 0;
  }

  clear(): void {
    this.#checkNotSearching();
    this.tree = emptyTree(this.#config.isMap);
    this.#identities &&= new IdentityIndex();
    this.#changed();
  }

  /** Returns the item at an index, or `undefined` if it is out of range. */
  get<Item>(index: number, itemOf: ItemOf<A, V, Item>): Item | undefined {
    if (index < 0 || index >= this.size) return undefined;
    const [{ values, payloads }, at] = this.tree.leafAt(index);
    return itemOf(values[at] as A, payloads?.[at] as V);
  }

  /** Validates a user's index. A negative one counts from the end. */
  resolve(method: string, index: number): number {
    if (Number.isInteger(index) || Math.abs(index) === Infinity) {
      return index < 0 ? index + this.size : index;
    }
    const { name } = this.#config;
    throw new RangeError(`${name}.${method}: the index must be an integer (${show(index)})`);
  }

  toArray(): A[] {
    const array: unknown[] = [];
    for (const { values } of this.tree.leaves()) array.push(...values);
    return array as A[];
  }

  /** Returns the items of `collection` as an array, which is the same one until the next change. */
  snapshotOf(collection: Iterable<unknown>): readonly unknown[] {
    return (this.#snapshot ??= Object.freeze([...collection]));
  }

  range<Item>(
    options: RangeOptions<unknown>,
    ord: OrdLike<never> | undefined,
    itemOf: ItemOf<A, V, Item>,
  ): NativeIterator<Item> {
    const { start, end, reverse } = this.#resolveRange("range", options, ord);
    return this.between(start, end, itemOf, reverse);
  }

  /** Iterates from index `start` up to `end`. Throws if the collection is modified meanwhile. */
  between<Item>(
    start: number,
    end: number,
    itemOf: ItemOf<A, V, Item>,
    isReversed: boolean = false,
  ): NativeIterator<Item> {
    const [first, step] = isReversed ? [end - 1, -1] : [start, 1];
    return resumable(this.#walk(first, end - start, step, itemOf, this.#version));
  }

  *#walk<Item>(
    index: number,
    count: number,
    step: number,
    itemOf: ItemOf<A, V, Item>,
    version: number,
  ): NativeIterator<Item> {
    let leaf: Node | undefined;
    let at = 0;
    let copies = 0;
    for (let left = count; ; left--, index += step, at += step) {
      if (version !== this.#version) {
        const problem = "the collection was modified during iteration";
        const fix = "iterate over a copy, such as its clone()";
        throw new TypeError(`${this.#config.name}: ${problem}; ${fix}`);
      }
      if (left <= 0) return;
      if (!leaf || at < 0 || at === leaf.values.length || copies !== this.tree.copies) {
        [leaf, at] = this.tree.leafAt(index);
        copies = this.tree.copies;
      }
      yield itemOf(leaf.values[at] as A, leaf.payloads?.[at] as V);
    }
  }

  #resolveRange(
    method: string,
    options: RangeOptions<unknown>,
    ord: OrdLike<never> | undefined,
  ): { start: number; end: number; reverse: boolean } {
    const caller = `${this.#config.name}.${method}`;
    checkOptions(caller, options, ["gt", "gte", "lt", "lte", "reverse"]);
    const { gt, gte, lt, lte, reverse = false } = options;
    if (typeof reverse !== "boolean") {
      throw new TypeError(`${caller}: reverse must be true or false (${show(reverse)})`);
    }
    const prefix = this.#prefixOf(ord);
    const indexOr = (bound: unknown, side: 0 | 1, otherwise: number): number =>
      bound === undefined ? otherwise : this.#bound(bound, side, prefix);
    return {
      start: Math.max(indexOr(gt, 1, 0), indexOr(gte, 0, 0)),
      end: Math.min(indexOr(lt, 0, this.size), indexOr(lte, 1, this.size)),
      reverse,
    };
  }

  #prefixOf(ord: OrdLike<never> | number | undefined): Planned | undefined {
    // In `keys.map(set.floor, set)`, the second argument is an index.
    if (ord === undefined || typeof ord === "number") return undefined;
    const { name, order } = this.#config;
    const compare = compareOf(name, ord) as Planned;
    checkPrefix(name, compare[PLAN], order.keys);
    return compare;
  }

  #bound(value: unknown, side: 0 | 1, prefix: Planned | undefined): number {
    this.#searches++;
    try {
      const search = prefix
        ? prefixSearch(prefix, value, side)
        : new Search(this.#config.order, value, side);
      return this.tree.find(search).index;
    } finally {
      this.#searches--;
    }
  }

  #insert(value: A, payload: unknown, dropsTies: boolean): number {
    this.#checkNotSearching();
    this.#searches++;
    try {
      const search = new Search(this.#config.order, value, dropsTies ? 0 : 1);
      const index = this.tree.insert(search, payload, dropsTies);
      if (index >= 0) this.#version++;
      this.#snapshot = undefined;
      return index;
    } finally {
      this.#searches--;
    }
  }

  #changed(): void {
    this.#version++;
    this.#snapshot = undefined;
  }

  #checkNotSearching(): void {
    if (this.#searches === 0) return;
    const problem = "the collection was modified or cloned by its own order, during a search";
    throw new TypeError(`${this.#config.name}: ${problem}; keep the order free of side effects`);
  }
}
