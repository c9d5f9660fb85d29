// The codec for `explicit` orders.

import { isMissing, type Key, type TypeNamed } from "@x/internal/plan";
import { isAlwaysBlank } from "@x/internal/values";
import type { FieldCodec } from "../field-codec.js";
import { readInteger, writeInteger } from "./integer.js";
import { throwInvalid } from "./numbers.js";

/** These are outside the range of integer headers, so that a list can grow at its end. */
const UNLISTED_FIRST = 0x00;
const UNLISTED_LAST = 0xff;

/** All unlisted values tie, so a key does not record which one was encoded. */
const UNLISTED = /* @__PURE__ */ Symbol("unlisted");

/** Encodes the index of a value's entry in the list. Values that tie share an entry. */
export function rankCodec(key: Key, { ranks, unlisted }: TypeNamed<"rank">): FieldCodec {
  const indices = new Map<unknown, number>();
  const entries: unknown[][] = [];
  let previous: number | undefined;
  for (const [value, rank] of ranks) {
    if (rank !== previous) entries.push([]);
    previous = rank;
    entries.at(-1)!.push(value);
    indices.set(value, entries.length - 1);
  }
  // An enclosing blanksFirst or blanksLast would treat a blank value as missing, so prefer another.
  const decoded = entries.map((tied) => {
    const present = tied.filter((value) => value != null && !isMissing(key, value));
    return present.find((value) => !isAlwaysBlank(value)) ?? present[0] ?? tied[0];
  });
  return {
    write(out, value) {
      const index = indices.get(value);
      if (index !== undefined) writeInteger(out, index);
      else out.byte((unlisted ?? throwInvalid(key, value)) < 0 ? UNLISTED_FIRST : UNLISTED_LAST);
    },
    read(input) {
      const header = input.byte();
      if (header === UNLISTED_FIRST || header === UNLISTED_LAST) return UNLISTED;
      return decoded[Number(readInteger(input, header))];
    },
  };
}
