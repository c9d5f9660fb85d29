import { isMissing, type Key, type TypeNamed } from "@x/internal";
import type { Part } from "../part.js";
import { readInteger, writeInteger } from "./integer.js";
import { refuse } from "./numbers.js";

/** These lie outside the header of any integer, so that a list can grow at its end. */
const UNLISTED_FIRST = 0x00;
const UNLISTED_LAST = 0xff;

/** All values that are not listed tie, so a key does not say which one it was made from. */
const UNLISTED = /* @__PURE__ */ Symbol("unlisted");

/** The place of a value's entry in the list. Values that tie have one entry. */
export function rankPart(key: Key, { ranks, unlisted }: TypeNamed<"rank">): Part {
  const places = new Map<unknown, number>();
  const entries: unknown[][] = [];
  let previous: number | undefined;
  for (const [value, rank] of ranks) {
    if (rank !== previous) entries.push([]);
    previous = rank;
    entries.at(-1)!.push(value);
    places.set(value, entries.length - 1);
  }
  const decoded = entries.map(
    (tied) => tied.find((value) => value != null && !isMissing(key, value)) ?? tied[0],
  );
  return {
    write(out, value) {
      const place = places.get(value);
      if (place !== undefined) writeInteger(out, place);
      else out.byte((unlisted ?? refuse(key, value)) < 0 ? UNLISTED_FIRST : UNLISTED_LAST);
    },
    read(input) {
      const header = input.byte();
      if (header === UNLISTED_FIRST || header === UNLISTED_LAST) return UNLISTED;
      return decoded[Number(readInteger(input, header))];
    },
  };
}
