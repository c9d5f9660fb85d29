import { expect, test } from "vitest";
import * as O from "../index.js";

const { CannotCompareError, number } = O;

test("empty input returns undefined, and an infinity is a value", () => {
  expect([O.min([], number), O.max([], number), O.minMax([], number)]).toEqual(
    Array(3).fill(undefined),
  );
  expect(O.min([Infinity], number)).toBe(Infinity);
});

test("both ends are the first of their tie", () => {
  expect(
    O.minMax(
      ["bb", "a", "cc", "d"],
      O.contramap(number, (s) => s.length),
    ),
  ).toEqual(["a", "bb"]);
});

test("a million values need no spreading", () => {
  const values = new Float64Array(1e6).map((_, i) => i);
  expect(O.max(values, number)).toBe(999_999);
});

test("isSorted allows ties but no descent", () => {
  expect([[], [1], [1, 1], [2, 1], [NaN, 1]].map((xs) => O.isSorted(xs, number))).toEqual([
    true,
    true,
    true,
    false,
    false,
  ]);
  expect(() => O.isSorted([null], number)).toThrow(CannotCompareError);
});
