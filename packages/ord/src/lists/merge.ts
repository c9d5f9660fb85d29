// A lazy k-way merge of sorted iterables.

import { checkIterable, toArray } from "@x/internal/arguments";
import { show } from "@x/internal/errors";
import type { Plan } from "@x/internal/plan";
import { isAsyncIterable } from "@x/internal/values";
import { planOf, type OrdLike } from "../ord.js";
import { MergeHeap } from "./merge-heap.js";

/**
 * Lazily merges sorted inputs, which may be infinite. On a tie, the earlier input comes first.
 *
 * Holds one value of each input, and makes O(log k) comparisons per value for k inputs. Throws a
 * `RangeError` if an input is not sorted. Exiting the loop early closes every input. The `index` of
 * an error is relative to the value's own input.
 *
 * @example
 * ```ts
 * [...mergeSorted([[1, 4], [2, 3]], number)]; // => [1, 2, 3, 4]
 * ```
 */
export function mergeSorted<A>(
  iterables: Iterable<Iterable<A>>,
  ord: OrdLike<A>,
): IterableIterator<A> {
  const inputs = Array.from(toArray("mergeSorted", iterables), checkInput);
  return merge(inputs, planOf("mergeSorted", ord));
}

function checkInput<A>(input: Iterable<A>): Iterable<A> {
  if (isAsyncIterable(input) && !(Symbol.iterator in input)) {
    throw new TypeError(`mergeSorted: an input is async (${show(input)}); use mergeSortedAsync`);
  }
  return checkIterable("mergeSorted", input);
}

function* merge<A>(inputs: readonly Iterable<A>[], plan: Plan): IterableIterator<A> {
  const open = new Map<number, Iterator<A>>();
  const pull = (source: number): IteratorResult<A> => {
    const result = open.get(source)!.next();
    if (result.done) open.delete(source);
    return result;
  };
  try {
    inputs.forEach((input, source) => open.set(source, input[Symbol.iterator]()));
    const heap = new MergeHeap(
      "mergeSorted",
      plan,
      inputs.map((_, source) => pull(source)),
    );
    for (let least = heap.least; least; least = heap.least) {
      yield least.next.value;
      heap.advance(pull(least.source));
    }
  } finally {
    for (const iterator of open.values()) iterator.return?.();
  }
}
