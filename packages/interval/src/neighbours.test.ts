import { seeded } from "@x/internal/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { integerIntervals, IntervalSet, numberIntervals } from "./index.js";

const spans = fc.array(fc.tuple(fc.nat(300), fc.nat(2), fc.constantFrom("[)", "[]", "()", "(]")), {
  maxLength: 80,
  size: "max",
});

test.each([numberIntervals, integerIntervals])(
  "the intervals around a point are those that a scan finds (%#)",
  (domain) => {
    const property = fc.property(
      spans,
      fc.boolean(),
      fc.integer({ min: -1, max: 303 }),
      (list, isInverted, point) => {
        const union = IntervalSet.of(
          domain,
          list.map(([from, length, bounds]) => domain.of(from, from + length, bounds)),
        );
        const set = isInverted ? union.complement() : union;
        const all = [...set];
        expect([
          set.intervalAt(point),
          set.intervalAfter(point),
          set.intervalBefore(point),
        ]).toEqual([
          all.find((each) => each.has(point)),
          all.find((each) => each.locate(point) < 0),
          all.findLast((each) => each.locate(point) > 0),
        ]);
      },
    );
    fc.assert(property, seeded(1000));
  },
);

test("a value outside the domain has no interval around it", () => {
  const set = IntervalSet.parse(numberIntervals, "{(,1),(2,)}");
  expect([set.intervalAt(NaN), set.intervalAfter(NaN), set.intervalBefore(NaN)]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});
