// Binary search over a range of integers.

/**
 * Returns the first integer in `[low, high)` that satisfies `predicate`, or `high` if none does.
 * The predicate must be monotonic: false up to some point, and true from there on.
 */
export function bisect(low: number, high: number, predicate: (index: number) => boolean): number {
  while (low < high) {
    const middle = low + Math.floor((high - low) / 2);
    if (predicate(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
