// Finds a value by identity among the values that tie with it in a `SortedList`.
//
// A linear scan is fastest for a few ties. Once scans of long ties have cost as much as an index
// would, each value gets a serial number as its payload. Ties are in insertion order, so their
// serial numbers ascend, and a binary search finds one.

import { bisect } from "@x/internal/search";
import type { BPlusTree, Insertion } from "./b-plus-tree.js";

/** A scan of up to this many values is faster than the index, and so does not count towards it. */
const MAX_FREE_SCAN = 256;

/** Indexing one value takes about as long as scanning this many. */
const SCANS_PER_ENTRY = 32;

export class IdentityIndex {
  /** The serial numbers of each value, in ascending order. A value may be in the list twice. */
  #serials: Map<unknown, number[]> | undefined = undefined;
  #nextSerial = 0;
  #scanned = 0;

  get isBuilt(): boolean {
    return this.#serials !== undefined;
  }

  /** The payload for the next value, which `added` then records. */
  get nextSerial(): number {
    return this.#nextSerial;
  }

  added(value: unknown): number {
    const serials = this.#serials!.get(value);
    if (serials) serials.push(this.#nextSerial);
    else this.#serials!.set(value, [this.#nextSerial]);
    return this.#nextSerial++;
  }

  removed(value: unknown, serial: number): void {
    const serials = this.#serials!.get(value)!;
    if (serials.length === 1) this.#serials!.delete(value);
    else serials.splice(serials.indexOf(serial), 1);
  }

  buildIfWorthwhile(tree: BPlusTree): void {
    if (this.#serials || this.#scanned <= SCANS_PER_ENTRY * tree.size) return;
    this.#serials = new Map();
    tree.setPayloads((value) => this.added(value));
  }

  /** Returns the first index of the sought value, or -1. `search` must stop before its ties. */
  indexOf(tree: BPlusTree, search: Insertion): number {
    let { leaf, at, index } = tree.find(search);
    const start = index;
    for (;;) {
      const { values } = leaf;
      const found = indexIn(values, search.value, at);
      index += (found < 0 ? values.length : found) - at;
      if (found >= 0 || index === tree.size || !search.tiesAt(leaf, values.length - 1)) {
        if (index - start > MAX_FREE_SCAN) this.#scanned += index - start;
        return found < 0 ? -1 : index;
      }
      if (this.#serials) return this.#bisect(tree, search, index);
      [leaf, at] = tree.leafAt(index);
    }
  }

  #bisect(tree: BPlusTree, search: Insertion, start: number): number {
    const serial = this.#serials!.get(search.value)?.[0];
    if (serial === undefined) return -1;
    const index = bisect(start, tree.size, (middle) => {
      const [leaf, at] = tree.leafAt(middle);
      return !search.tiesAt(leaf, at) || (leaf.payloads![at] as number) >= serial;
    });
    if (index === tree.size) return -1;
    const [leaf, at] = tree.leafAt(index);
    return leaf.payloads![at] === serial ? index : -1;
  }
}

/** The same as `indexOf`, but finds NaN too. */
function indexIn(values: readonly unknown[], value: unknown, start: number): number {
  if (value === value) return values.indexOf(value, start);
  return values.findIndex((other, at) => at >= start && other !== other);
}
