import { expect, test } from "vitest";
import * as D from "../index.js";

test("intervals convert to and from date-fns", () => {
  const ends = { start: new Date(0), end: new Date(5) };
  expect(D.toDateFns(D.fromDateFns(ends))).toEqual(ends);
  expect([D.fromDateFns(ends).has(ends.end), D.fromDateFns(ends, "[)").has(ends.end)]).toEqual([
    true,
    false,
  ]);
  expect(() => D.fromDateFns({ start: 5, end: 0 })).toThrow(RangeError);
  expect(() => D.toDateFns(D.dateIntervals.all)).toThrow(RangeError);
  expect(() => D.toDateFns(ends)).toThrow("expected an interval of Dates");
});
