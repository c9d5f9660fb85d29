// The members that the sets and maps share with the native ones. The conformance suite compares them
// with the native methods, on the runtimes that have those.
import * as Eq from "@x/eq";
import { seeded } from "@x/internal/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { collated, number, SortedMap, SortedSet, struct } from "../index.js";

const byId = struct({ id: number });
const rowsOf = (side) =>
  fc.array(fc.nat(20), { maxLength: 30 }).map((ids) => ids.map((id) => ({ id, side })));

describe.each([
  [Eq.HashSet, byId],
  [Eq.HashSet, Eq.fromEquals(byId.equals)],
  [Eq.HashSet, Eq.fromEquals(byId.equals, ({ id }) => id % 3)],
  [SortedSet, byId],
])("%o (%#)", (OwnSet, instance) => {
  const operands = fc.constantFrom(
    (rows) => new Set(rows),
    (rows) => new Map(rows.map((row) => [row, 0])),
    (rows) => new OwnSet(instance, rows),
    (rows) => new Eq.HashSet(Eq.strict, rows),
  );

  test("the set methods use the receiver's equality, and keep its members", () => {
    const property = fc.property(rowsOf("left"), rowsOf("right"), operands, (xs, ys, wrap) => {
      const [set, other] = [new OwnSet(instance, xs), wrap(ys)];
      const [left, right] = [xs, ys].map((rows) => Eq.uniq(rows, byId));
      const isIn = (rows) => (row) => rows.some(({ id }) => id === row.id);
      const without = (a, b) => a.filter((row) => !isIn(b)(row));
      const expected = {
        union: [...left, ...without(right, left)],
        intersection: left.filter(isIn(right)),
        difference: without(left, right),
        symmetricDifference: [...without(left, right), ...without(right, left)],
      };
      for (const [method, rows] of Object.entries(expected)) {
        const result = set[method](other);
        expect(result.constructor).toBe(OwnSet);
        expect([...result].sort(byId.compare)).toEqual(rows.sort(byId.compare));
        result.clear();
      }
      expect([set.isSubsetOf(other), set.isSupersetOf(other), set.isDisjointFrom(other)]).toEqual([
        left.every(isIn(right)),
        right.every(isIn(left)),
        !left.some(isIn(right)),
      ]);
      expect(set.size).toBe(left.length);
    });
    fc.assert(property, seeded(300));
  });

  test("an infinite set is asked, and not iterated", () => {
    const evens = { size: Infinity, has: ({ id }) => id % 2 === 0, keys: expect.unreachable };
    const set = new OwnSet(instance, [{ id: 1 }, { id: 2 }]);
    expect([[...set.intersection(evens)], [...set.difference(evens)]]).toEqual([
      [{ id: 2 }],
      [{ id: 1 }],
    ]);
    expect([set.isSubsetOf(evens), set.isSupersetOf(evens), set.isDisjointFrom(evens)]).toEqual([
      false,
      false,
      false,
    ]);
  });

  test("an array is not a set", () => {
    expect(() => new OwnSet(instance).union([])).toThrow(/union: expected a set \(Array\); pass/);
  });

  test("a clone is independent", () => {
    const set = new OwnSet(
      instance,
      [1, 4, 7].map((id) => ({ id })),
    );
    const copy = set.clone().add({ id: 10 });
    set.delete({ id: 4 });
    expect([copy.delete({ id: 7 }), copy.has({ id: 4 })]).toEqual([true, true]);
    expect([set, copy].map((each) => Array.from(each, ({ id }) => id))).toEqual([
      [1, 7],
      [1, 4, 10],
    ]);
  });
});

describe.each([Eq.HashMap, SortedMap])("%o", (OwnMap) => {
  test("getOrInsert stores a value only if there is none", () => {
    const map = new OwnMap(byId, [[{ id: 1 }, undefined]]);
    expect([map.getOrInsert({ id: 1 }, "a"), map.getOrInsert({ id: 2 }, "b")]).toEqual([
      undefined,
      "b",
    ]);
    expect(map.getOrInsertComputed({ id: 2 }, expect.unreachable)).toBe("b");
    expect(map.getOrInsertComputed({ id: 3 }, (key) => (map.set(key, "lost"), key.id))).toBe(3);
    expect([...map.values()]).toEqual([undefined, "b", 3]);
  });

  test("a computation that throws stores nothing", () => {
    const map = new OwnMap(byId);
    expect(() => map.getOrInsertComputed({ id: 1 }, () => BigInt("x"))).toThrow(SyntaxError);
    expect(() => map.getOrInsertComputed({ id: 1 }, 5)).toThrow("expected a function");
    expect(map.size).toBe(0);
  });

  test("a clone's values are independent", () => {
    const map = new OwnMap(byId, [[{ id: 1 }, "old"]]);
    expect([map.clone().set({ id: 1 }, "new").get({ id: 1 }), map.get({ id: 1 })]).toEqual([
      "new",
      "old",
    ]);
  });
});

test("a key that an equality with no hash never validated can be deleted", () => {
  const set = new Eq.HashSet(collated("en")).add(5);
  expect([set.has(5), set.delete(5), set.size]).toEqual([true, true, 0]);
});
