import { seeded } from "@x/internal/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { integerIntervals, IntervalMap, numberIntervals } from "./index.js";

test.each([numberIntervals, integerIntervals])(
  "a map's overlapping entries are those of a filter (%#)",
  (domain) => {
    const intervals = (longest) =>
      fc
        .tuple(fc.nat(300), fc.nat(longest), fc.constantFrom("[]", "[)", "(]", "()"))
        .map(([start, length, bounds]) => domain.of(start, start + length, bounds));
    const entries = fc.array(fc.tuple(intervals(4), fc.nat(9)), { maxLength: 200, size: "max" });
    const asked = fc.oneof(intervals(3), intervals(200), fc.constantFrom(domain.all, domain.empty));
    const property = fc.property(entries, asked, (given, interval) => {
      const map = IntervalMap.of(domain, given);
      expect(map.overlapping(interval)).toEqual(
        [...map].filter(([piece]) => piece.overlaps(interval)),
      );
    });
    fc.assert(property, seeded(200));
  },
);
