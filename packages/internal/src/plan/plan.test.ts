import { expect, test } from "vitest";
import { createKey, isMissing, orderWithPlan, planOfComparator, withKeyOptions } from "./index.js";

const compare = (a, b) => Math.sign(a - b);
const field = (name) => ({ kind: "field", name, read: (value) => value[name] });
const key = createKey(compare, { name: "number", toNumber: Number });

test("a key reads its whole path", () => {
  expect(key.read(5)).toBe(5);
  expect(withKeyOptions(key, { path: [field("a"), field("b")] }).read({ a: { b: 5 } })).toBe(5);
});

test("a value is missing only under a key with a null placement", () => {
  const missingUnder = (options) =>
    [null, undefined, NaN, 0].filter((value) => isMissing(withKeyOptions(key, options), value));
  expect(missingUnder({})).toEqual([]);
  expect(missingUnder({ missing: 1 })).toEqual([null, undefined]);
  expect(missingUnder({ missing: -1, isBlank: Number.isNaN })).toEqual([null, undefined, NaN]);
});

test("an order has its plan, and any other comparator is opaque", () => {
  const ord = orderWithPlan((a, b) => compare(a, b), [key], undefined);
  expect(planOfComparator(ord.compare)).toEqual([key]);
  expect(planOfComparator(compare).map(({ type }) => type.name)).toEqual(["opaque"]);
});
