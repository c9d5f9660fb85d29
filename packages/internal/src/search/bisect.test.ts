import { expect, test } from "vitest";
import { bisect } from "./index.js";

test("returns the first match, or the end of the range", () => {
  for (let first = -4; first <= 9; first++) {
    expect(bisect(-3, 8, (i) => i >= first)).toBe(Math.min(Math.max(first, -3), 8));
  }
});

test("works beyond 32-bit integers", () => {
  expect(bisect(0, 2 ** 52, (i) => i >= 2 ** 40 + 1)).toBe(2 ** 40 + 1);
});
