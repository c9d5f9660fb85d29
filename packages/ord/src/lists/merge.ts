import { checkIterable, listOf, show, type Plan } from "@x/internal";
import { planOf, type OrdLike } from "../ord.js";
import { KeyedOrder } from "../plan/keyed-order.js";
import { keyed, type Keyed } from "../plan/keyed.js";

interface Source<A> {
  readonly place: number;
  readonly rest: Iterator<A>;
  head: Keyed<A>;
}

/**
 * Lazily merges sorted inputs, which may be endless. On a tie, the earlier input goes first.
 *
 * Holds one value of each input and makes O(log k) comparisons a value for k inputs. An input that
 * turns out not to be sorted is a `RangeError`. Leaving early closes every input. The `index` of an
 * error counts within the value's own input.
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
  return merge(inputs, planOf("mergeSorted", ord));
}

function* merge<A>(inputs: readonly Iterable<A>[], plan: Plan): IterableIterator<A> {
  const order = new KeyedOrder(plan);
  const precedes = (a: Source<A>, b: Source<A>): boolean =>
    (order.compare(a.head, b.head) || a.place - b.place) < 0;
  const heap: Source<A>[] = [];
  try {
    for (const [place, input] of inputs.entries()) {
      const rest = input[Symbol.iterator]();
      const first = rest.next();
      if (first.done) continue;
      heap.push({ place, rest, head: keyed(first.value, 0) });
      order.check(heap.at(-1)!.head);
    }
    for (let at = heap.length >> 1; at-- > 0;) sink(heap, at, precedes);

    for (let least = heap[0]; least; least = heap[0]) {
      yield least.head.value;
      if (!advance(least, order)) {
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
function advance<A>(source: Source<A>, order: KeyedOrder): boolean {
  const next = source.rest.next();
  if (next.done) return false;
  const row = keyed(next.value, source.head.index + 1);
  if (order.compare(source.head, row) > 0) {
    const values = `${show(source.head.value)}, ${show(next.value)}`;
    throw new RangeError(
      `mergeSorted: input ${source.place} is not sorted (${values}); sort it first`,
    );
  }
  source.head = row;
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
