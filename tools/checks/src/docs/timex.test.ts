// The rows of "coming from" that are formulas.
import { getWeekOfMonth, getYear, setDayOfYear } from "date-fns";
import { expect, test } from "vitest";

test("century", () => {
  const centuries = [2000, 2001, 2016].map((year) => Math.ceil(getYear(new Date(year, 5)) / 100));
  expect(centuries).toEqual([20, 21, 21]);
});

test("week_of_month", () => {
  const weeks = [5, 14, 30].map((day) =>
    getWeekOfMonth(new Date(2016, 2, day), { weekStartsOn: 1 }),
  );
  expect(weeks).toEqual([1, 3, 5]);
});

test("from_iso_day", () => {
  expect(setDayOfYear(new Date(2015, 0), 180)).toEqual(new Date(2015, 5, 29));
});
