// The storage shared by `SortedList`, `SortedSet` and `SortedMap`: a B+ tree with an order.
import { checkOptions } from "@x/internal/arguments";
import { show } from "@x/internal/errors";
import { PLAN, type Planned } from "@x/internal/plan";
import { compareOf, type OrdLike } from "../ord.js";
import { pick } from "../sort/arrays.js";
import { sortedRows } from "../sort/engine.js";
import { repeatsIn, type Runs } from "../sort/runs.js";
import { Search, searchOrderOf, type SearchOrder } from "./search.js";
import {
  find,
  insert,
  leafAt,
  removeAt,
  splitRootIfFull,
  bulkLoad,
  type Node,
} from "./b-plus-tree.js";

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

/** Creates the item that a collection returns for a value and, in a map, its payload. */
export type ItemOf<A, V, Item> = (value: A, payload: V) => Item;

export class SortedValues<A, V = undefined> {
  size = 0;
  readonly #name: string;
  readonly #order: SearchOrder;
  readonly #isMap: boolean;
  #root: Node;
  /** Incremented whenever indices shift, so that an iterator can detect modification. */
  #version = 0;

  /**
   * With `payloads`, it is a map. With `dropsTies`, equal values keep the first value and the last
   * payload.
   */
  constructor(
    name: string,
    ord: OrdLike<A>,
    input: readonly A[],
    dropsTies: boolean,
    payloads?: readonly V[],
  ) {
    this.#name = name;
    this.#isMap = payloads !== undefined;
    const compare = compareOf(name, ord) as Planned;
    this.#order = searchOrderOf(compare);
    const ties: Runs = [];
    const rows = sortedRows(input, compare[PLAN], dropsTies ? { ties } : {});
    const repeats = repeatsIn(ties, rows.length + 1);
    const firsts = ties.length > 0 ? rows.filter((_, at) => !repeats[at]) : rows;
    const lasts = payloads && ties.length > 0 ? rows.filter((_, at) => !repeats[at + 1]) : rows;
    // The values are read in input order, which tends to be their order in memory.
    const firstKeysAt = this.#order.firstKeys.readAll(input);
    this.size = firsts.length;
    this.#root = bulkLoad(this.size, (start, end) => {
      const kept = firsts.slice(start, end);
      return {
        values: pick(input, kept),
        firstKeys: firstKeysAt(kept),
        payloads: payloads && pick(payloads, lasts.slice(start, end)),
        sizes: undefined,
      };
    });
  }

  /**
   * Returns the first index whose value is greater than `value` (`side` 1), or not less (`side` 0).
   */
  bound(value: A, side: 0 | 1): number {
    return find(this.#root, new Search(this.#order, value, side)).index;
  }

  /** Inserts `value` after any equal values, and returns its index. */
  add(value: A): number {
    return this.#put(new Search(this.#order, value, 1), undefined, false);
  }

  /** Inserts `value` unless an equal one is present. Either way, sets the payload. */
  upsert(value: A, payload: V): void {
    this.#put(new Search(this.#order, value, 0), payload, true);
  }

  /** Returns the index of the first equal value, or -1. */
  indexOf(value: A): number {
    const search = new Search(this.#order, value, 0);
    const { leaf, at, index } = find(this.#root, search);
    return search.tiesAt(leaf, at) ? index : -1;
  }

  /** Returns the index of this identical value among those equal to it, or -1. */
  indexOfSame(value: A): number {
    const search = new Search(this.#order, value, 0);
    let { leaf, at, index } = find(this.#root, search);
    for (; index < this.size; index++, at++) {
      if (at === leaf.values.length) [leaf, at] = leafAt(this.#root, index);
      const other = leaf.values[at];
      if (other === value || Object.is(other, value)) return index;
      if (!search.tiesAt(leaf, at)) break;
    }
    return -1;
  }

  /** Removes the value at an index. Returns false for -1. */
  remove(index: number): boolean {
    if (index < 0) return false;
    this.#root = removeAt(this.#root, index);
    this.size--;
    this.#version++;
    return true;
  }

  clear(): void {
    this.#root = {
      values: [],
      firstKeys: [],
      payloads: this.#isMap ? [] : undefined,
      sizes: undefined,
    };
    this.size = 0;
    this.#version++;
  }

  /** Returns the item at an index, or `undefined` if it is out of range. */
  get<Item>(index: number, itemOf: ItemOf<A, V, Item>): Item | undefined {
    if (index < 0 || index >= this.size) return undefined;
    const [{ values, payloads }, at] = leafAt(this.#root, index);
    return itemOf(values[at] as A, payloads?.[at] as V);
  }

  /** Validates a user's index. A negative one counts from the end. */
  resolve(method: string, index: number): number {
    if (Number.isInteger(index) || Math.abs(index) === Infinity) {
      return index < 0 ? index + this.size : index;
    }
    throw new RangeError(`${this.#name}.${method}: the index must be an integer (${show(index)})`);
  }

  range<Item>(options: RangeOptions<A>, itemOf: ItemOf<A, V, Item>): IterableIterator<Item> {
    checkOptions(`${this.#name}.range`, options, ["gt", "gte", "lt", "lte", "reverse"]);
    const { gt, gte, lt, lte, reverse = false } = options;
    if (typeof reverse !== "boolean") {
      throw new TypeError(`${this.#name}.range: reverse must be true or false (${show(reverse)})`);
    }
    const indexOr = (bound: A | undefined, side: 0 | 1, otherwise: number): number =>
      bound === undefined ? otherwise : this.bound(bound, side);
    const start = Math.max(indexOr(gt, 1, 0), indexOr(gte, 0, 0));
    const end = Math.min(indexOr(lt, 0, this.size), indexOr(lte, 1, this.size));
    return this.between(start, end, itemOf, reverse);
  }

  /**
   * Iterates from index `start` up to `end`. Throws if the collection is modified during iteration.
   */
  between<Item>(
    start: number,
    end: number,
    itemOf: ItemOf<A, V, Item>,
    isReversed: boolean = false,
  ): IterableIterator<Item> {
    return this.#walk(
      isReversed ? end - 1 : start,
      end - start,
      isReversed ? -1 : 1,
      itemOf,
      this.#version,
    );
  }

  *#walk<Item>(
    index: number,
    count: number,
    step: number,
    itemOf: ItemOf<A, V, Item>,
    version: number,
  ): IterableIterator<Item> {
    let leaf: Node | undefined;
    let at = 0;
    for (let left = count; ; left--, index += step, at += step) {
      if (version !== this.#version) {
        const fix = "iterate over a copy, such as [...values]";
        throw new TypeError(`${this.#name}: the collection was modified during iteration; ${fix}`);
      }
      if (left <= 0) return;
      if (!leaf || at < 0 || at === leaf.values.length) [leaf, at] = leafAt(this.#root, index);
      yield itemOf(leaf.values[at] as A, leaf.payloads?.[at] as V);
    }
  }

  #put(search: Search, payload: V | undefined, dropsTies: boolean): number {
    const index = insert(this.#root, search, payload, dropsTies);
    if (index < 0) return index;
    this.#root = splitRootIfFull(this.#root);
    this.size++;
    this.#version++;
    return index;
  }
}

export const valueOnly = <A>(value: A): A => value;
