/** The first whole number in `[low, high)` that is `past`, or `high`. Later ones must be too. */
export function bisect(low: number, high: number, past: (at: number) => boolean): number {
  while (low < high) {
    const middle = low + Math.floor((high - low) / 2);
    if (past(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
