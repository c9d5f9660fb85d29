import { inspect } from "node:util";
import { seeded } from "@x/internal/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as E from "../index.js";

const { number, string } = E;
const sameLastDigit = (a, b) => a % 10 === b % 10;

describe.each([
  ["a hash", E.fromEquals(sameLastDigit, (n) => n % 10)],
  ["a hash that collides", E.fromEquals(sameLastDigit, (n) => n % 2)],
  ["no hash", E.fromEquals(sameLastDigit)],
])("with %s", (_, eq) => {
  const lists = fc.array(fc.nat(40));
  const has = (values, x) => values.some((value) => sameLastDigit(value, x));
  const firsts = (values) => values.filter((x, i) => !has(values.slice(0, i), x));

  test("the list functions match their definitions", () => {
    const property = fc.property(lists, lists, (xs, ys) => {
      expect(E.uniq(xs.values(), eq)).toEqual(firsts(xs));
      expect(E.group(xs, eq)).toEqual(firsts(xs).map((x) => xs.filter((y) => sameLastDigit(x, y))));
      expect(E.union(xs, ys, eq)).toEqual(firsts([...xs, ...ys]));
      expect(E.intersection(xs, ys, eq)).toEqual(firsts(xs).filter((x) => has(ys, x)));
      expect(E.difference(xs, ys, eq)).toEqual(firsts(xs).filter((x) => !has(ys, x)));
      expect(E.includes(xs, 3, eq)).toBe(has(xs, 3));
    });
    fc.assert(property, seeded());
  });

  test("HashMap and HashSet match a Map through any sequence of operations", () => {
    const changes = fc.array(fc.tuple(fc.nat(12), fc.nat(40)), { size: "medium" });
    const property = fc.property(changes, (steps) => {
      const [model, map, set] = [new Map(), new E.HashMap(eq), new E.HashSet(eq)];
      for (const [action, key] of steps) {
        if (action === 0) {
          for (const each of [model, map, set]) each.clear();
        } else if (action < 5) {
          expect([map.delete(key), set.delete(key)]).toEqual(Array(2).fill(model.delete(key % 10)));
        } else {
          model.set(key % 10, [model.get(key % 10)?.[0] ?? key, action]);
          map.set(key, action);
          set.add(key);
        }
        expect([...map]).toEqual([...model.values()]);
        expect([...set]).toEqual([...map.keys()]);
        expect([map.size, set.size]).toEqual([model.size, model.size]);
        expect([map.get(13), map.has(13), set.has(13)]).toEqual([
          model.get(3)?.[1],
          model.has(3),
          model.has(3),
        ]);
      }
    });
    fc.assert(property, seeded(40));
  });
});

test("changes during iteration act as they do on a Set", () => {
  const visit = (set) => {
    const seen = [];
    set.forEach((n) => (seen.push(n), set.delete(n + 1), n < 4 && set.add(n + 10)));
    return seen;
  };
  expect(visit(new E.HashSet(number, [1, 2, 3]))).toEqual(visit(new Set([1, 2, 3])));
});

test("the collections print their content", () => {
  expect(inspect(new E.HashMap(string, [["a", 1]]))).toContain("'a' => 1");
  expect(inspect(new E.HashSet(number, [7]))).toContain("{ 7 }");
});
