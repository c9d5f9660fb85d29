// Builds the B+ tree of a sorted collection from unsorted input, with the sort engine.

import { pick } from "../sort/arrays.js";
import { sortedRows } from "../sort/engine.js";
import { repeatsIn, type Runs } from "../sort/runs.js";
import { BPlusTree } from "./b-plus-tree.js";
import type { SearchOrder } from "./search.js";

export function emptyTree(isMap: boolean): BPlusTree {
  return BPlusTree.bulkLoad(0, (owner) => ({
    owner,
    values: [],
    firstKeys: [],
    sharesValues: false,
    payloads: isMap ? [] : undefined,
    sizes: undefined,
  }));
}

/** With `dropsTies`, equal values keep the first value and the last payload. */
export function loadTree(
  order: SearchOrder,
  input: readonly unknown[],
  dropsTies: boolean,
  payloads: readonly unknown[] | undefined,
): BPlusTree {
  if (input.length === 0) return emptyTree(payloads !== undefined);
  const ties: Runs = [];
  const rows = sortedRows(input, order.keys, dropsTies ? { ties } : {});
  const repeats = repeatsIn(ties, rows.length + 1);
  const firsts = ties.length > 0 ? rows.filter((_, at) => !repeats[at]) : rows;
  const lasts = payloads && ties.length > 0 ? rows.filter((_, at) => !repeats[at + 1]) : rows;
  // The values are read in input order, which tends to be their order in memory.
  const firstKeysAt = order.firstKeys.readAll(input);
  return BPlusTree.bulkLoad(firsts.length, (owner, start, end) => {
    const kept = firsts.slice(start, end);
    return {
      owner,
      values: pick(input, kept),
      firstKeys: firstKeysAt(kept),
      sharesValues: false,
      payloads: payloads && pick(payloads, lasts.slice(start, end)),
      sizes: undefined,
    };
  });
}
