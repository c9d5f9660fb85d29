// A lazy k-way merge of sorted async iterables.

import { checkIterable, toArray } from "@x/internal/arguments";
import type { Plan } from "@x/internal/plan";
import type { Many } from "@x/internal/types";
import { isAsyncIterable } from "@x/internal/values";
import { planOf, type OrdLike } from "../ord.js";
import { MergeHeap } from "./merge-heap.js";

import { INTERRUPTED, SourceReader } from "./source-reader.js";

/**
 * {@link mergeSorted} for async sources, such as the pages of several databases. Synchronous
 * iterables are accepted too.
 *
 * It requests the first value of all sources at once, and holds one value of each. It closes them
 * all when it fails or the loop exits early.
 *
 * @example
 * ```ts
 * async function* odd() {
 *   yield* [1, 3];
 * }
 * const merged: number[] = [];
 * for await (const value of mergeSortedAsync([odd(), [2]], number)) merged.push(value);
 * merged; // => [1, 2, 3]
 * ```
 */
export function mergeSortedAsync<A>(
  sources: Many<AsyncIterable<A> | Many<A>>,
  ord: OrdLike<A>,
): AsyncIterableIterator<A> {
  const inputs = Array.from(
    toArray<AsyncIterable<A> | Iterable<A>>("mergeSortedAsync", sources),
    (source) => (isAsyncIterable(source) ? source : checkIterable("mergeSortedAsync", source)),
  );
  const readers = inputs.map((source) => new SourceReader(source));
  const merged = merge(readers, planOf("mergeSortedAsync", ord));
  void merged.next();
  // A generator queues `return` and `throw` behind a pending `next`, so interrupt that first.
  const interrupting =
    <T, R>(method: (argument: T) => R) =>
    (argument: T): R => {
      for (const reader of readers) reader.interrupt();
      return method.call(merged, argument);
    };
  const { return: exit, throw: fail } = merged as Pick<typeof merged, "return" | "throw">;
  return Object.assign(merged, { return: interrupting(exit), throw: interrupting(fail) });
}

/** Its first `yield` has no value. It marks that `return` will now run the `finally` block. */
async function* merge<A>(readers: readonly SourceReader<A>[], plan: Plan): AsyncGenerator<A> {
  let hasFailed = false;
  try {
    yield undefined as A;
    const firsts = await Promise.all(readers.map((reader) => reader.next()));
    const heap = new MergeHeap("mergeSortedAsync", plan, firsts);
    for (let least = heap.least; least; least = heap.least) {
      yield least.next.value;
      heap.advance(await readers[least.source]!.next());
    }
  } catch (error) {
    // The `return` or `throw` that interrupted the read comes next in the generator's queue.
    if (error === INTERRUPTED) return;
    hasFailed = true;
    throw error;
  } finally {
    const closings = readers.map((reader) => reader.close());
    await Promise.allSettled(closings);
    // An error while closing must not hide the original error.
    if (!hasFailed) await Promise.all(closings);
  }
}
