import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { hasField, isAlwaysBlank, isBytes, isRecord, timeOf } from "./index.js";

test("Dates, bytes and records are recognised across realms", () => {
  expect(timeOf(runInNewContext("new Date(5)"))).toBe(5);
  expect(isBytes(runInNewContext("new Uint8Array(1)"))).toBe(true);
  expect(isRecord(runInNewContext("({})"))).toBe(true);
});

test("look-alikes are not recognised", () => {
  expect([null, 5, { getTime: () => 5 }].map(timeOf)).toEqual([undefined, undefined, undefined]);
  expect([new Int8Array(1), [1], new ArrayBuffer(1)].filter(isBytes)).toEqual([]);
  expect([[], new Map(), new Date(0), null, "a"].filter(isRecord)).toEqual([]);
});

test("a field is an own enumerable property", () => {
  expect(["0", "length", "map"].map((key) => hasField([1], key))).toEqual([true, false, false]);
});

test("the values that are blank under every order", () => {
  const blank = [NaN, "", " \t\n", new Date(NaN), { isNaN: () => true }];
  expect([...blank, 0, "NaN", false, new Date(0), [], {}].filter(isAlwaysBlank)).toEqual(blank);
});
