import { expect, test } from "vitest";
import {
  checkBounds,
  checkFunction,
  checkGuard,
  checkIterable,
  checkOptions,
  checkOrder,
  entriesOf,
  forEachChunk,
  toArray,
} from "./index.js";

test.each([
  [() => checkIterable("f", 5), "(5); pass the values in an array"],
  [() => checkIterable("f", Promise.resolve([])), "await its values first"],
  [() => checkFunction("f", "id"), 'expected a function ("id")'],
  [() => checkBounds("f", "[["), 'bounds must be "[]", "[)", "(]" or "()"'],
  [() => checkOrder("f", Math.max), "wrap a comparator in fromCompare"],
  [() => checkOptions("f", { dence: true }, ["dense"]), 'unknown option ("dence"); use dense'],
  [() => checkOptions("f", [], ["dense"]), "pass { dense }"],
  [() => entriesOf("f", new Map()), "expected an object of instances"],
  [() => checkGuard("f", Date), 'not a class ("Date")'],
])("an invalid argument throws an error that names the caller (%#)", (call, message) => {
  expect(call).toThrow(/^f: /);
  expect(call).toThrow(message);
});

test("toArray copies an iterable, but not an array", () => {
  const array = [1, 2];
  expect(toArray("f", array)).toBe(array);
  expect(toArray("f", new Set(array))).toEqual([1, 2]);
});

test.each([0, 1, 255, 256, 257, 1000])(
  "the chunks of %i values have each at its index",
  (length) => {
    const values = Array.from({ length }, (_, i) => i);
    for (const input of [values, values.values()]) {
      const seen = [];
      forEachChunk("f", input, (chunk, offset) => {
        expect([chunk.length > 0, offset]).toEqual([true, seen.length]);
        seen.push(...chunk);
      });
      expect(seen).toEqual(values);
    }
  },
);
