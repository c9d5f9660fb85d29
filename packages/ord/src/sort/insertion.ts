// Binary search and binary insertion sort, for values that are costly to compare.

/** Returns the first index from `low` to `high` whose value comes after `value`, or `high`. */
export function upperBound<A>(
  list: ArrayLike<A>,
  value: A,
  low: number,
  high: number,
  order: { compare(a: A, b: A): number },
): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (order.compare(list[middle] as A, value) > 0) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Stably sorts a short range that is already sorted up to index `next`. */
export function insertionSort<A>(
  list: { [index: number]: A; length: number },
  start: number,
  next: number,
  end: number,
  order: { compare(a: A, b: A): number },
): void {
  for (; next < end; next++) {
    const value = list[next] as A;
    const index = upperBound(list, value, start, next, order);
    for (let at = next; at > index; at--) list[at] = list[at - 1] as A;
    list[index] = value;
  }
}
