import { describe, expect, test } from "vitest";
import * as O from "../index.js";

const { number } = O;

describe("tests and bounds", () => {
  test("the four predicates", () => {
    const table = [1, 2, 3].map((a) =>
      [O.lt, O.lte, O.gt, O.gte].map((is) => +is(a, 2, number)).join(""),
    );
    expect(table).toEqual(["1100", "0101", "0011"]);
  });

  test.each([
    ["[]", [1, 2, 3]],
    ["[)", [1, 2]],
    ["(]", [2, 3]],
    ["()", [2]],
  ])("between with %s", (bounds, inside) => {
    expect([0, 1, 2, 3, 4, NaN].filter((n) => O.between(n, 1, 3, number, bounds))).toEqual(inside);
  });

  test("clamp returns the value itself when it ties with a bound", () => {
    expect([-5, -0, 5, 15].map((n) => O.clamp(n, 0, 10, number))).toEqual([0, -0, 5, 10]);
  });

  test("reversed or misspelt bounds are a RangeError", () => {
    expect(() => O.clamp(5, 10, 1, number)).toThrow(RangeError);
    expect(() => O.between(5, 10, 1, number)).toThrow("between: low is above high (10, 1)");
    expect(() => O.between(5, 1, 10, number, "[[")).toThrow(RangeError);
  });
});
