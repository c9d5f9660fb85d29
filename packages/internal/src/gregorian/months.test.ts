import { expect, test } from "vitest";
import { daysInMonth } from "./index.js";

test("month lengths agree with Date over a whole 400-year cycle", () => {
  const months = Array.from({ length: 4800 }, (_, i) => [1800 + Math.floor(i / 12), 1 + (i % 12)]);
  expect(months.map(([year, month]) => daysInMonth(year, month))).toEqual(
    months.map(([year, month]) => new Date(Date.UTC(year, month, 0)).getUTCDate()),
  );
});
