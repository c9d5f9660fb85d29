// Finds a value by identity among the values that tie with it in a `SortedList`.
//
// A linear scan is fastest for a few ties. Once scans of long ties have cost as much as an index
// would, each value gets a serial number as its payload. Ties are in insertion order, so their serial
// numbers ascend, and a binary search finds one. A second B+ tree holds the serial numbers, sorted by the
// hash of their value's identity. It is copy-on-write too, so a clone shares it.

import { strict } from "@x/eq";
import { bisect } from "@x/internal/search";
import { BPlusTree, type Insertion } from "./b-plus-tree.js";

/** A scan of up to this many values is faster than the index, and so does not count towards it. */
const MAX_FREE_SCAN = 256;

/** The index is built once each value has been scanned this many times, on average. */
const SCANS_PER_ENTRY = 32;

/** The search for an entry of the second tree, whose first key is a hash and whose value is a serial. */
function entrySearch(hash: number, serial: number): Insertion {
  return {
    firstKey: hash,
    value: serial,
    indexIn: ({ firstKeys, values }) =>
      bisect(
        0,
        values.length,
        (at) => ((firstKeys[at] as number) - hash || (values[at] as number) - serial) >= 0,
      ),
    tiesAt: () => false,
  };
}

export class IdentityIndex {
  #serials: BPlusTree | undefined = undefined;
  #nextSerial = 0;
  #scanned = 0;
  /** The scans of this list and of all its clones, since `clone` last built an index. */
  #family = { scanned: 0 };

  get isBuilt(): boolean {
    return this.#serials !== undefined;
  }

  /** The payload for the next value, which `added` then records. */
  get nextSerial(): number {
    return this.#nextSerial;
  }

  added(value: unknown): void {
    this.#serials?.insert(entrySearch(strict.hash!(value), this.#nextSerial++), undefined, false);
  }

  removed(value: unknown, serial: number): void {
    const serials = this.#serials!;
    serials.remove(serials.find(entrySearch(strict.hash!(value), serial)).index, 1);
  }

  /** Clones that are searched and then discarded must not each scan again, so they pay for an index here. */
  clone(tree: BPlusTree): IdentityIndex {
    if (!this.#serials && this.#family.scanned > SCANS_PER_ENTRY * tree.size) {
      this.#family.scanned = 0;
      this.#build(tree);
    }
    const copy = new IdentityIndex();
    copy.#serials = this.#serials?.clone();
    copy.#nextSerial = this.#nextSerial;
    copy.#family = this.#family;
    return copy;
  }

  buildIfWorthwhile(tree: BPlusTree): void {
    if (!this.#serials && this.#scanned > SCANS_PER_ENTRY * tree.size) this.#build(tree);
  }

  #build(tree: BPlusTree): void {
    const hashes: number[] = [];
    tree.setPayloads((value) => hashes.push(strict.hash!(value)) - 1);
    const serials = [...hashes.keys()].sort((a, b) => hashes[a]! - hashes[b]!);
    this.#nextSerial = serials.length;
    this.#serials = BPlusTree.bulkLoad(serials.length, (owner, start, end) => {
      const values = serials.slice(start, end);
      const firstKeys = values.map((serial) => hashes[serial]);
      return {
        owner,
        values,
        firstKeys,
        sharesValues: false,
        payloads: undefined,
        sizes: undefined,
      };
    });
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
        if (index - start > MAX_FREE_SCAN) {
          this.#scanned += index - start;
          this.#family.scanned += index - start;
        }
        return found < 0 ? -1 : index;
      }
      if (this.#serials) return this.#lookUp(this.#serials, tree, search, index);
      [leaf, at] = tree.leafAt(index);
    }
  }

  /** Tries each serial number with the value's hash, which another value may have too. */
  #lookUp(serials: BPlusTree, tree: BPlusTree, search: Insertion, start: number): number {
    const hash = strict.hash!(search.value);
    for (let serial = -1; ;) {
      const entry = serials.find(entrySearch(hash, serial + 1));
      if (entry.leaf.firstKeys[entry.at] !== hash) return -1;
      serial = entry.leaf.values[entry.at] as number;
      const index = bisect(start, tree.size - 1, (middle) => {
        const [leaf, at] = tree.leafAt(middle);
        return !search.tiesAt(leaf, at) || (leaf.payloads![at] as number) >= serial;
      });
      const [leaf, at] = tree.leafAt(index);
      if (strict.equals(leaf.values[at], search.value)) return index;
    }
  }
}

/** The same as `indexOf`, but finds NaN too. */
function indexIn(values: readonly unknown[], value: unknown, start: number): number {
  if (value === value) return values.indexOf(value, start);
  return values.findIndex((other, at) => at >= start && other !== other);
}
