import * as O from "@x/ord";
import { decimal } from "@x/ord-decimal";
import { Decimal } from "decimal.js";
import { describe, expect, test } from "vitest";
import {
  integerIntervals as ints,
  IntervalIndex,
  IntervalMap,
  intervals,
  IntervalSet,
  numberIntervals as nums,
} from "./index.js";

const dates = intervals(O.date);

describe("bad input", () => {
  test("reversed ends are never swapped", () => {
    expect(() => nums.of(5, 1)).toThrow(
      new RangeError("of: lower is above upper (5, 1); swap them"),
    );
    expect(() => ints.of(2, 1, "[]")).toThrow(RangeError);
    expect(() => nums.of(1, 5, "][")).toThrow(RangeError);
  });

  test.each([
    [nums, NaN],
    [ints, 1.5],
    [ints, Infinity],
    [dates, new Date(NaN)],
    [intervals(decimal), new Decimal(NaN)],
  ])(
    "a value that the domain rejects is not an endpoint, and is in no interval (%#)",
    (domain, value) => {
      for (const make of [
        domain.point,
        domain.atLeast,
        domain.lessThan,
        (x) => domain.all.splitAt([x]),
      ]) {
        expect(() => make(value)).toThrow(RangeError);
      }
      expect([
        domain.all.has(value),
        domain.all.locate(value),
        IntervalSet.of(domain, [domain.all]).has(value),
      ]).toEqual([false, undefined, false]);
      expect(IntervalMap.of(domain, [[domain.all, 1]]).get(value)).toBeUndefined();
      expect(IntervalIndex.of(domain, [1], () => domain.all).at(value)).toEqual([]);
    },
  );

  test("a wrong type throws, even where no comparison is needed", () => {
    expect(() => nums.all.has("5")).toThrow(O.CannotCompareError);
    expect(() => ints.atLeast("5")).toThrow(O.CannotCompareError);
    expect(() => nums.of(1, null)).toThrow(
      "an endpoint is missing (null); for an unbounded interval, use atLeast",
    );
    expect(() => nums.all.contains(5)).toThrow("contains: expected an interval (5)");
    expect(() => nums.all.overlaps(IntervalSet.of(nums))).toThrow("expected an interval");
    expect(() => IntervalMap.of(nums, [], { merg: Math.max })).toThrow('unknown option ("merg")');
    expect(() => IntervalSet.of([nums.all])).toThrow("expected a domain as the first argument");
    expect(() => intervals(O.number, { next: (x) => x + 1 })).toThrow(
      "only one of next and previous",
    );
    expect(() => intervals(O.number, { succ: (x) => x + 1 })).toThrow('unknown option ("succ")');
  });

  test("domains are compatible only if their points are the same", () => {
    expect(nums.all.contains(intervals(O.number).point(1))).toBe(true);
    expect(() => nums.all.contains(ints.point(1))).toThrow("the domains differ");
    expect(() => IntervalSet.of(nums, [dates.all])).toThrow("the domains differ");
  });

  test("changing a Date changes no interval", () => {
    const start = new Date(0);
    const interval = dates.of(start, new Date(3));
    start.setTime(9);
    interval.lower.value.setTime(9);
    const inPlace = (date, k) => (date.setTime(+date + k), date);
    expect([...interval.steps(inPlace)].map(Number)).toEqual([0, 1, 2]);
    expect(interval.lower.value).toEqual(new Date(0));
  });
});
