import { inspect } from "node:util";
import { seeded } from "@x/internal/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as E from "../index.js";

const { by, groupBy, uniq } = E;

const element = fc.oneof(
  fc.constantFrom(0, NaN, 1, "1", "__proto__", 1n, true, null, undefined, Symbol.iterator),
  fc.constantFrom(0, 1, NaN).map((time) => new Date(time)),
);
const rowsOf = fc.array(
  fc.oneof(element, fc.array(element, { maxLength: 2 })).map((key) => ({ a: { key } })),
  { maxLength: 40, size: "max" },
);

test("groups are those of keys that print the same, in input order", () => {
  const property = fc.property(
    rowsOf,
    fc.constantFrom("a.key", (row) => row.a.key),
    (rows, key) => {
      const textOf = (row) => inspect(row.a.key);
      const texts = [...new Set(rows.map(textOf))];
      const expected = texts.map((text) => rows.filter((row) => textOf(row) === text));
      const groups = groupBy(rows.values(), key);
      expect([...groups]).toEqual(expected.map((group) => [group[0].a.key, group]));
      expect(E.group(rows, by(key))).toEqual(expected);
      expect(uniq(rows, by(key))).toEqual(expected.map(([first]) => first));
      for (const row of rows) {
        expect(groups.get(row.a.key)).toContain(row);
        expect(by(key).equals(row, rows[0])).toBe(textOf(row) === textOf(rows[0]));
      }
    },
  );
  fc.assert(property, seeded(300));
});

test("a key may have its own equality, with or without a hash", () => {
  const rows = [{ name: "Al" }, { name: "Bo" }, { name: "AL" }];
  const caseless = E.contramap(E.string, (text) => text.toLowerCase());
  for (const eq of [caseless, { equals: (a, b) => caseless.equals(a, b) }]) {
    expect(uniq(rows, by("name", eq))).toEqual(rows.slice(0, 2));
    expect(groupBy(rows, "name", eq).get("al")).toEqual([rows[0], rows[2]]);
  }
});

test("0 equals -0, and a missing object on the path is undefined", () => {
  expect(uniq([{ a: { b: 0 } }, { a: { b: -0 } }, { a: null }, {}], by("a.b"))).toHaveLength(2);
});

test.each([
  [{}, undefined, ["a"], "pass an equality"],
  [[[1]], undefined, ["a"], "pass an equality"],
  [String, undefined, ["a"], "pass an equality"],
  [{ n: "x" }, E.nullable(E.struct({ n: E.number })), ["a", "n"], "expected a number"],
])("the key %o throws, with its row and its path", (a, eq, path, text) => {
  const rows = [{ a: null }, { a }];
  for (const run of [() => uniq(rows, by("a", eq)), () => groupBy(rows, "a", eq)]) {
    expect(run).toThrow(TypeError);
    expect(run).toThrow(
      expect.objectContaining({ index: 1, path, message: expect.stringContaining(text) }),
    );
  }
});

test("bad arguments throw, and an error from a key function is unchanged", () => {
  expect(() => by(["a", "b"])).toThrow("by: expected a key");
  expect(() => groupBy([], "a", Object.is)).toThrow("groupBy: expected an equality");
  expect(() => groupBy([{ a: 1 }], "a.b")).toThrow(
    /expected an object with "b" \(1\).*at \[0].a.b$/,
  );
  expect(() => groupBy([null], (row) => row.a)).toThrow(/reading 'a'\)$/);
});
