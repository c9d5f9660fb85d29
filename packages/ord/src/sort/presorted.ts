import { readerOf, timeOf, type Plan } from "@x/internal";
import { compareNumbers } from "../instances.js";
import { vet } from "../plan.js";
import type { Values } from "./columns.js";

/** Rows checked together: as many as have a bit each in a small integer. */
const BLOCK = 29;

/**
 * How many values at the start are already in order.
 *
 * Takes a block of rows through one key at a time. That reads each key once, not once for each
 * neighbour, and lets the processor fetch several rows from memory together.
 */
export function sortedPrefix(values: Values, plan: Plan): number {
  if (values.length === 1) vet(values[0], plan);
  const readers = plan.map(readerOf);
  const parts: unknown[] = [];
  const times: number[] = [];
  let limit = values.length;
  // The first block is one pair, since most input is not sorted.
  for (let start = 0, size = 1; start + 1 < limit; start += size, size = BLOCK) {
    // Bit i is set while row `start + i` ties with the row after it.
    let tied = (1 << Math.min(size, limit - start - 1)) - 1;
    for (let k = 0; tied && k < plan.length; k++) {
      const { compare, direction, domain } = plan[k]!;
      const needed = tied | (tied << 1);
      for (let i = 0; needed >> i; i++) {
        if ((needed >> i) & 1) parts[i] = readers[k]!(values[start + i]);
      }
      // A Date's time is one more fetch away, so those are made together too.
      const areDates = (domain as { toNumber?: unknown }).toNumber === timeOf;
      for (let i = 0; areDates && needed >> i; i++) {
        if ((needed >> i) & 1) times[i] = timeOf(parts[i]) ?? compare(parts[i], parts[i]);
      }
      // A key that has just been through `compare` is valid, and so is one identical to it.
      for (let i = 0, valid = -1; tied >> i; i++) {
        if (!((tied >> i) & 1)) continue;
        const order = areDates
          ? compareNumbers(times[i]!, times[i + 1]!)
          : valid === i && parts[i] === parts[i + 1]
            ? 0
            : compare(parts[i], parts[i + 1]);
        valid = i + 1;
        if (order) tied ^= 1 << i;
        if (order === direction) {
          limit = start + valid;
          tied &= (1 << i) - 1;
        }
      }
    }
  }
  return limit;
}
