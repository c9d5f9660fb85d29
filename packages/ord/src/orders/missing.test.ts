import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { blanksFirst, blanksLast, date, deep, number, reverse, sort, string } from "../index.js";

test("blanks stay last in both directions, in input order", () => {
  expect(sort([1, NaN, null, 3], blanksLast(reverse(number)))).toEqual([3, 1, NaN, null]);
  expect(sort(["b", "", "a", " \t\u00a0"], blanksLast(string))).toEqual([
    "a",
    "b",
    "",
    " \t\u00a0",
  ]);
  expect(sort([2, "", undefined], blanksFirst(number))).toEqual(["", undefined, 2]);
});

test("every kind of blank ties with the others, and nothing else is one", () => {
  const ord = blanksLast(deep);
  const blanks = [
    undefined,
    NaN,
    "",
    new Date(NaN),
    runInNewContext("new Date(NaN)"),
    { isNaN: () => true },
  ];
  const others = [0, false, " a", [], {}, new Date(0), { isNaN: () => false }];
  expect([...blanks, ...others].filter((value) => ord.equals(value, null))).toEqual(blanks);
  expect(new Set(blanks.map(ord.hash)).size).toBe(1);
});

test("a wrong type is still rejected", () => {
  expect(() => sort([null, "2025"], blanksLast(date))).toThrow("date: expected Dates");
});
