// The binary min-heap of a k-way merge, which holds the next value of each source.

import { show } from "@x/internal/errors";
import type { Plan } from "@x/internal/plan";
import { KeyedOrder } from "../plan/keyed-order.js";
import { keyed, type Keyed } from "../plan/keyed.js";

interface Head<A> {
  /** The index of its source. */
  readonly source: number;
  next: Keyed<A>;
}

/** The next value of each source of a merge. On a tie, the earlier source comes first. */
export class MergeHeap<A> {
  readonly #caller: string;
  readonly #plan: Plan;
  readonly #order: KeyedOrder;
  readonly #heap: Head<A>[] = [];

  /** `firsts` holds the first result of each source. */
  constructor(caller: string, plan: Plan, firsts: readonly IteratorResult<A>[]) {
    this.#caller = caller;
    this.#plan = plan;
    this.#order = new KeyedOrder(plan);
    firsts.forEach((first, source) => {
      if (!first.done) this.#heap.push({ source, next: keyed(first.value, 0) });
    });
    for (const { next } of this.#heap) this.#order.check(next);
    for (let at = this.#heap.length >> 1; at-- > 0;) this.#siftDown(at);
  }

  /** The smallest head, or `undefined` if every source has ended. */
  get least(): Readonly<Head<A>> | undefined {
    return this.#heap[0];
  }

  /** Replaces the smallest head with the next result of its source. */
  advance(result: IteratorResult<A>): void {
    const heap = this.#heap;
    const least = heap[0]!;
    if (result.done) {
      heap[0] = heap.at(-1)!;
      heap.pop();
    } else {
      const next = keyed(result.value, least.next.index + 1);
      if (this.#order.compare(least.next, next) > 0) {
        const values = `${this.#showKeys(least.next)}, ${this.#showKeys(next)}`;
        throw new RangeError(
          `${this.#caller}: input ${least.source} is not sorted (${values}); sort it first`,
        );
      }
      least.next = next;
    }
    this.#siftDown(0);
  }

  /** Formats the key values that comparisons have needed. */
  #showKeys({ value, known }: Keyed<A>): string {
    const texts = this.#plan.slice(0, known).map((key) => show(key.read(value)));
    return texts.length === 1 ? texts[0]! : `[${texts.join(", ")}]`;
  }

  #precedes(a: Head<A>, b: Head<A>): boolean {
    return (this.#order.compare(a.next, b.next) || a.source - b.source) < 0;
  }

  /** Moves the head at `at` down until the heap property holds. */
  #siftDown(at: number): void {
    const heap = this.#heap;
    for (let child = 2 * at + 1; child < heap.length; at = child, child = 2 * at + 1) {
      if (child + 1 < heap.length && this.#precedes(heap[child + 1]!, heap[child]!)) child++;
      const head = heap[at]!;
      if (!this.#precedes(heap[child]!, head)) return;
      heap[at] = heap[child]!;
      heap[child] = head;
    }
  }
}
