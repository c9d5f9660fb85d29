import { expect, test } from "vitest";
import * as E from "../index.js";

test("with a hash, even a fractional one, uniq compares a linear number of times", () => {
  let calls = 0;
  const counted = E.fromEquals(
    (a, b) => (calls++, a === b),
    (n) => n / 1e6,
  );
  const pairs = Array.from({ length: 10_000 }, (_, i) => [i % 100, Math.floor(i / 100)]);
  expect(E.uniq(pairs, E.array(counted))).toHaveLength(10_000);
  expect(calls).toBeLessThan(100);
});

test("hashing reads every key, also of a row that ties with none", () => {
  const rows = [
    { a: 1, b: 1 },
    { a: 2, b: "x" },
  ];
  const eq = E.struct({ a: E.number, b: E.number });
  expect(eq.equals(rows[0], rows[1])).toBe(false);
  expect(() => E.uniq(rows, eq)).toThrow("number: expected a number");
});
