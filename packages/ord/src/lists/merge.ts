// A lazy k-way merge of sorted iterables.

import { checkIterable, toArray } from "@x/internal/arguments";
import { show } from "@x/internal/errors";
import type { Plan } from "@x/internal/plan";
import type { Many } from "@x/internal/types";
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
export function mergeSorted<A>(iterables: Many<Many<A>>, ord: OrdLike<A>): IterableIterator<A> {
  const inputs = Array.from(toArray<Iterable<A>>("mergeSorted", iterables), checkInput);
  const merged = merge(inputs, planOf("mergeSorted", ord));
  merged.next();
  return merged;
}

function checkInput<A>(input: Iterable<A>): Iterable<A> {
  if (isAsyncIterable(input) && !(Symbol.iterator in input)) {
    throw new TypeError(`mergeSorted: an input is async (${show(input)}); use mergeSortedAsync`);
  }
  return checkIterable("mergeSorted", input);
}

/** Its first `yield` has no value. It marks that `return` will now run the `finally` block. */
function* merge<A>(inputs: readonly Iterable<A>[], plan: Plan): IterableIterator<A> {
  const iterators: Iterator<A>[] = [];
  const ended = new Set<number>();
  const open = (source: number): Iterator<A> =>
    (iterators[source] ??= inputs[source]![Symbol.iterator]());
  const pull = (source: number): IteratorResult<A> => {
    const result = open(source).next();
    if (result.done) ended.add(source);
    return result;
  };
  const errors: unknown[] = [];
  try {
    yield undefined as A;
    const firsts = inputs.map((_, source) => pull(source));
    const heap = new MergeHeap("mergeSorted", plan, firsts);
    for (let least = heap.least; least; least = heap.least) {
      yield least.next.value;
      heap.advance(pull(least.source));
    }
  } catch (error) {
    errors.push(error);
  } finally {
    for (const source of inputs.keys()) {
      try {
        if (!ended.has(source)) open(source).return?.();
      } catch (error) {
        errors.push(error);
      }
    }
    throwFirst(errors);
  }
}

function throwFirst(errors: readonly unknown[]): void {
  if (errors.length > 0) throw errors[0];
}
