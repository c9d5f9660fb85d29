import { expect, test } from "vitest";
import * as O from "../index.js";

const { number } = O;

test("a million values need no spreading", () => {
  const values = new Float64Array(1e6).map((_, i) => i);
  expect(O.largest(values, 2, number)).toEqual([999_999, 999_998]);
});

test.each([-1, 1.5, NaN, "2", undefined, -Infinity])("%s is a bad count", (k) => {
  for (const select of [O.smallest, O.largest, O.nth]) {
    expect(() => select([], k, number)).toThrow(RangeError);
    expect(() => select([2, 1], k, number)).toThrow(/must be a non-negative integer/);
  }
});

test("k may exceed the input", () => {
  expect(O.smallest([2, 1], Infinity, number)).toEqual([1, 2]);
  expect(O.largest([1, 2], 2 ** 40, number)).toEqual([2, 1]);
  expect(O.nth([1], 1, number)).toBeUndefined();
});
