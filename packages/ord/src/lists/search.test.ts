import { seeded } from "@x/internal/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as O from "../index.js";

const { number } = O;

const ascending = fc.array(fc.nat(9)).map((values) => values.sort());

test("the bounds count the values below, and not above", () => {
  fc.assert(
    fc.property(ascending, fc.nat(10), (values, x) => {
      expect(O.lowerBound(values, x, number)).toBe(values.filter((n) => n < x).length);
      expect(O.upperBound(new Int8Array(values), x, number)).toBe(
        values.filter((n) => n <= x).length,
      );
    }),
    seeded(),
  );
});

test("an array-like object needs no iterator", () => {
  const { lowerBound, number, upperBound } = O;
  const sorted = { length: 3, 0: 1, 1: 2, 2: 3 };
  expect([
    lowerBound(sorted, 2, number),
    upperBound(sorted, 2, number),
    lowerBound({ length: 0 }, 2, number),
  ]).toEqual([1, 2, 0]);
  expect(() => lowerBound({ length: 2 }, 2, number)).toThrow("expected an array or other iterable");
});
