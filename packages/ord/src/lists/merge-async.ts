// A lazy k-way merge of sorted async iterables.

import { checkIterable, toArray } from "@x/internal/arguments";
import type { Plan } from "@x/internal/plan";
import { isAsyncIterable } from "@x/internal/values";
import { planOf, type OrdLike } from "../ord.js";
import { MergeHeap } from "./merge-heap.js";

type Source<A> = AsyncIterable<A> | Iterable<A>;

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
  sources: Iterable<AsyncIterable<A> | Iterable<A>>,
  ord: OrdLike<A>,
): AsyncIterableIterator<A> {
  const inputs = Array.from(toArray("mergeSortedAsync", sources), (source) =>
    isAsyncIterable(source) ? source : checkIterable("mergeSortedAsync", source),
  );
  return merge(inputs, planOf("mergeSortedAsync", ord));
}

/** An open source. */
class Reader<A> {
  readonly #iterator: AsyncIterator<A> | Iterator<A>;
  #state: "idle" | "waiting" | "ended" = "idle";

  constructor(source: Source<A>) {
    this.#iterator = isAsyncIterable(source)
      ? source[Symbol.asyncIterator]()
      : source[Symbol.iterator]();
  }

  async next(): Promise<IteratorResult<A>> {
    this.#state = "waiting";
    const result = await this.#iterator.next();
    this.#state = result.done ? "ended" : "idle";
    return result;
  }

  async close(): Promise<void> {
    if (this.#state === "ended") return;
    const isWaiting = this.#state === "waiting";
    const closing = Promise.resolve(this.#iterator.return?.());
    // A source closes only after its pending call settles, which may never happen.
    if (isWaiting) closing.catch(() => undefined);
    else await closing;
  }
}

async function* merge<A>(sources: readonly Source<A>[], plan: Plan): AsyncIterableIterator<A> {
  const readers: Reader<A>[] = [];
  let hasFailed = false;
  try {
    for (const source of sources) readers.push(new Reader(source));
    const firsts = await Promise.all(readers.map((reader) => reader.next()));
    const heap = new MergeHeap("mergeSortedAsync", plan, firsts);
    for (let least = heap.least; least; least = heap.least) {
      yield least.next.value;
      heap.advance(await readers[least.source]!.next());
    }
  } catch (error) {
    hasFailed = true;
    throw error;
  } finally {
    const closings = readers.map((reader) => reader.close());
    await Promise.allSettled(closings);
    // An error while closing must not hide the original error.
    if (!hasFailed) await Promise.all(closings);
  }
}
