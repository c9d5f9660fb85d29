import { readerOf, type Plan } from "@x/internal";
import { compareNumbers } from "../instances.js";
import { vet } from "../plan.js";
import { numberOf, type Values } from "./columns.js";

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
  const numbers: number[] = [];
  let limit = values.length;
  // The first block is one pair, since most input is not sorted.
  for (let start = 0, size = 1; start + 1 < limit; start += size, size = BLOCK) {
    // Bit i is set while row `start + i` ties with the row after it.
    let tied = (1 << Math.min(size, limit - start - 1)) - 1;
    for (let k = 0; tied && k < plan.length; k++) {
      const { compare, direction, domain } = plan[k]!;
      const read = readers[k]!;
      const toNumber = domain.kind === "number" && !domain.isExact && domain.toNumber;
      const needed = tied | (tied << 1);
      for (let i = 0, rest = needed; rest; i++, rest >>= 1) {
        if (rest & 1) parts[i] = read(values[start + i]);
      }
      for (let i = 0, rest = needed; rest && toNumber; i++, rest >>= 1) {
        if (rest & 1) numbers[i] = numberOf(parts[i], toNumber) ?? compare(parts[i], parts[i]);
      }
      for (let i = 0; tied >> i; i++) {
        if (!((tied >> i) & 1)) continue;
        const order = toNumber
          ? compareNumbers(numbers[i]!, numbers[i + 1]!)
          : compare(parts[i], parts[i + 1]);
        if (order) tied ^= 1 << i;
        if (order === direction) {
          limit = start + i + 1;
          tied &= (1 << i) - 1;
        }
      }
    }
  }
  return limit;
}
