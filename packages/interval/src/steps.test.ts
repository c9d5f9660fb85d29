import { decimal, stepBy as decimalStep } from "@x/ord-decimal";
import { Decimal } from "decimal.js";
import { describe, expect, test } from "vitest";
import {
  bigintIntervals,
  integerIntervals as ints,
  intervals,
  numberIntervals as nums,
  stepBy,
} from "./index.js";

describe("steps", () => {
  test.each([0, -0, 0n, NaN, Infinity, "1"])("a size of %s is rejected at once", (size) => {
    expect(() => stepBy(size)).toThrow(RangeError);
  });

  test.each([
    ["does not move", nums.of(0, 1), (start) => start],
    ["does not move", nums.of(0, 1), () => NaN],
    ["does not move", nums.of(1e17, 1e18), stepBy(1)],
    ["unbounded", nums.atMost(5), stepBy(1)],
    ["unbounded", nums.atLeast(5), stepBy(-1)],
    ["unbounded", nums.all, stepBy(1)],
    ["leaves the domain", ints.of(0, 5), stepBy(0.5)],
  ])("a step sequence that %s is rejected at once (%#)", (problem, interval, step) => {
    for (const method of ["steps", "windows"]) {
      expect(() => interval[method](step)).toThrow(RangeError);
      expect(() => interval[method](step)).toThrow(problem);
    }
  });

  test("a step that stalls later never produces a wrong count", () => {
    const steps = nums.of(2 ** 53 - 4, 2 ** 53 + 100).steps(stepBy(1));
    expect(() => steps.size).toThrow(RangeError);
    expect(() => [...steps]).toThrow(RangeError);
  });

  test("size and has take a logarithmic number of steps", () => {
    let calls = 0;
    const steps = nums.of(0, 3e12).steps((start, k) => (calls++, start + 3 * k));
    expect([steps.size, steps.has(2_999_999_999_997), steps.has(2_999_999_999_998)]).toEqual([
      1e12,
      true,
      false,
    ]);
    expect(calls).toBeLessThan(300);
  });

  test("steps with no end are lazy", () => {
    for (const interval of [nums.atLeast(1), nums.of(1, Infinity, "[]")]) {
      const steps = interval.steps(stepBy(2));
      const [a, b] = steps;
      const [window] = interval.windows(stepBy(2));
      expect([a, b, `${window}`, steps.size, steps.has(1e9 + 1), steps.has(Infinity)]).toEqual([
        1,
        3,
        "[1,3)",
        Infinity,
        true,
        false,
      ]);
    }
  });

  test("rounding errors do not accumulate, and Decimals are exact at any precision", () => {
    expect([...nums.of(0, 1, "[]").steps(stepBy(0.1))].at(-1)).toBe(1);
    const Coarse = Decimal.clone({ precision: 2 });
    const prices = intervals(decimal).of(new Coarse("20.5"), new Coarse(21), "[]");
    expect([...prices.steps(decimalStep("0.25"))].map(String)).toEqual(["20.5", "20.75", "21"]);
    expect(() => bigintIntervals.of(0n, 5n).steps(stepBy(1))).toThrow(
      "start and size differ in type",
    );
  });
});

test.each(["steps", "windows"])("%s with no step says what to pass", (method) => {
  expect(() => nums.of(0, 1)[method]()).toThrow("pass a step, such as stepBy(1)");
});
