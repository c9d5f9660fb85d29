import { checkIterable, listOf, PLAN, show } from "@x/internal";
import { compareOf, type OrdLike, type Planned } from "./ord.js";
import { vet } from "./plan.js";

interface Source<A> {
  readonly place: number;
  readonly rest: Iterator<A>;
  head: A;
}

/**
 * Lazily merges sorted inputs, which may be endless. On a tie, the earlier input goes first.
 *
 * Holds one value of each input and makes O(log k) comparisons a value for k inputs. An input that
 * turns out not to be sorted is a `RangeError`. Leaving early closes every input.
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
  const inputs = Array.from(listOf("mergeSorted", iterables), (input) =>
    checkIterable("mergeSorted", input),
  );
  return merge(inputs, compareOf("mergeSorted", ord));
}

function* merge<A>(inputs: readonly Iterable<A>[], compare: Planned<A>): IterableIterator<A> {
  const precedes = (a: Source<A>, b: Source<A>): boolean =>
    (compare(a.head, b.head) || a.place - b.place) < 0;
  const heap: Source<A>[] = [];
  try {
    for (const [place, input] of inputs.entries()) {
      const rest = input[Symbol.iterator]();
      const first = rest.next();
      if (first.done) continue;
      heap.push({ place, rest, head: first.value });
      vet(first.value, compare[PLAN]);
    }
    for (let at = heap.length >> 1; at-- > 0;) sink(heap, at, precedes);

    for (let least = heap[0]; least; least = heap[0]) {
      yield least.head;
      if (!advance(least, compare)) {
        heap[0] = heap.at(-1)!;
        heap.pop();
      }
      sink(heap, 0, precedes);
    }
  } finally {
    for (const { rest } of heap) rest.return?.();
  }
}

/** Moves a source on to its next value, and tells whether it had one. */
function advance<A>(source: Source<A>, compare: Planned<A>): boolean {
  const next = source.rest.next();
  if (next.done) return false;
  if (compare(source.head, next.value) > 0) {
    const values = `${show(source.head)}, ${show(next.value)}`;
    throw new RangeError(
      `mergeSorted: input ${source.place} is not sorted (${values}); sort it first`,
    );
  }
  source.head = next.value;
  return true;
}

/** Moves the item at `at` down a binary heap until neither child precedes it. */
function sink<T>(heap: T[], at: number, precedes: (a: T, b: T) => boolean): void {
  for (let child = 2 * at + 1; child < heap.length; at = child, child = 2 * at + 1) {
    if (child + 1 < heap.length && precedes(heap[child + 1]!, heap[child]!)) child++;
    const item = heap[at]!;
    if (!precedes(heap[child]!, item)) return;
    heap[at] = heap[child]!;
    heap[child] = item;
  }
}
