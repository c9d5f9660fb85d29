import { isDeepStrictEqual } from "node:util";
import { scaled, seeded } from "@x/internal/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as E from "../index.js";

const { deep, diff, number, string } = E;
const summary = (a, b, eq = deep) =>
  diff(a, b, eq).map(({ kind, path }) => `${kind} ${path.join(".")}`);

test("differences are in depth-first order, with the value on each side", () => {
  expect(diff({ a: [1, 2], b: 1, c: 3 }, { d: 4, c: 3, a: [5] }, deep)).toEqual([
    { kind: "changed", path: ["a", 0], left: 1, right: 5 },
    { kind: "removed", path: ["a", 1], left: 2, right: undefined },
    { kind: "removed", path: ["b"], left: 1, right: undefined },
    { kind: "added", path: ["d"], left: undefined, right: 4 },
  ]);
});

test.each([
  ["two kinds", [[1]], [{ 0: 1 }], ["changed 0"]],
  ["an undefined field", { a: undefined }, {}, ["removed a"]],
  [
    "NaN and Dates",
    [NaN, new Date(0), new Date(1)],
    [NaN, new Date(0), new Date(2)],
    ["changed 2"],
  ],
  [
    "a Map, by key",
    new Map([
      ["a", [1]],
      ["b", 1],
    ]),
    new Map([
      ["c", 1],
      ["a", [2]],
    ]),
    ["changed a.0", "removed b", "added c"],
  ],
  ["a Map with objects for keys", [new Map([[{}, 1]])], [new Map([[{}, 2]])], ["changed 0"]],
  ["a Set", { s: new Set([1]) }, { s: new Set([2]) }, ["changed s"]],
  [
    "Errors",
    new Error("a", { cause: [1] }),
    new Error("b", { cause: [2] }),
    ["changed message", "changed cause.0"],
  ],
  ["Errors of two classes", [new Error("a")], [new (class extends Error {})("a")], ["changed 0"]],
])("deep: %s", (_, a, b, expected) => expect(summary(a, b)).toEqual(expected));

test("it looks inside each structure, and no further than any other equality", () => {
  const caseless = E.contramap(string, (text) => text.toLowerCase());
  const eq = E.struct({
    pair: E.tuple(caseless, E.nullable(E.array(number))),
    prices: E.record(E.lazy(() => E.struct({ net: number }))),
    shape: E.tagged("kind", { dot: E.struct({ x: number }), line: E.struct({}) }),
    stock: E.map(string, number),
    tags: E.unordered(string),
  });
  const make = (n, name, kind) => ({
    pair: [name, [0, n]],
    prices: { tea: { net: n, ignored: n } },
    shape: { kind, x: n },
    stock: new Map([["tea", n]]),
    tags: [`${n}`],
  });
  const paths = ["pair.1.1", "prices.tea.net", "shape.x", "stock.tea", "tags"];
  expect(summary(make(1, "a", "dot"), make(2, "A", "dot"), eq)).toEqual(
    paths.map((path) => `changed ${path}`),
  );
  expect(summary(make(1, "a", "dot"), make(1, "A", "line"), eq)).toEqual(["changed shape"]);
  expect(diff([1], [2], { equals: () => false })).toEqual([
    { kind: "changed", path: [], left: [1], right: [2] },
  ]);
});

test("a wrong type is rejected as equals rejects it", () => {
  expect(() => diff({ n: "1" }, { n: "1" }, E.struct({ n: number }))).toThrow(
    "number: expected a number",
  );
  expect(() => diff({}, {}, E.tuple(E.strict))).toThrow("tuple: expected an array");
  expect(() => diff(1, 2)).toThrow("diff: expected an equality");
});

const repeat = (times, wrap, core) => Array.from({ length: times }).reduce(wrap, core);

test("one difference below more levels than the stack has is reported once", () => {
  const times = scaled(50_000, 1_000_000);
  const [a, b] = [[1], [2]].map((core) => repeat(times, (x) => [x], core));
  expect(diff(a, b, deep).map(({ path, left }) => [path.length, left])).toEqual([[times + 1, 1]]);
});

test("a shared reference that differs is expanded once, and is reported whole after that", () => {
  const [was, now] = [new Date(0), new Date(1)];
  expect(summary({ made: was, seen: was }, { made: now, seen: now })).toEqual([
    "changed made",
    "changed seen",
  ]);
  const [a, b] = [[1], [2]].map((core) => repeat(60, (x) => [x, x], core));
  expect(diff(a, b, deep).map(({ path }) => path.length)).toEqual(
    Array.from({ length: 61 }, (_, i) => 61 - i),
  );
  const points = E.array(E.lazy(() => E.struct({ x: number })));
  const [p, q] = [{ x: 1 }, { x: 2 }];
  expect(summary([p, p], [q, q], points)).toEqual(["changed 0.x", "changed 1"]);
});

/** Applies the differences to a copy that shares nothing. */
function patched(value, differences) {
  const holder = [JSON.parse(JSON.stringify(value))];
  for (const { kind, path, right } of differences) {
    const steps = [0, ...path];
    const parent = steps.slice(0, -1).reduce((part, name) => part[name], holder);
    if (kind === "removed") delete parent[steps.at(-1)];
    else parent[steps.at(-1)] = right;
  }
  return holder[0];
}

test("applying the differences produces the right-hand value, whatever is shared", () => {
  // Enough for one object to exceed the limit on individually tracked partners.
  const picks = fc.array(fc.nat(), { minLength: 600, maxLength: 600 });
  const property = fc.property(picks, picks, fc.integer({ min: 1, max: 40 }), (xs, ys, count) => {
    const leaves = Array.from({ length: 40 }, (_, i) => (i % 9 ? { n: i % 2 } : { m: 0 }));
    const pool = leaves.map((_, i) => (i % 3 ? leaves[i] : { inner: leaves[(i * 7) % 40] }));
    const a = xs.map((x) => pool[x % count]);
    const b = ys.map((y) => pool[y % 40]);
    const differences = diff(a, b, deep);
    expect(patched(a, differences)).toEqual(b);
    expect(differences.filter(({ left, right }) => isDeepStrictEqual(left, right))).toEqual([]);
  });
  fc.assert(property, seeded(30));
});

test("a cycle is followed once", () => {
  const [a, b] = [1, 2].map((n) => ({ n, child: {} }));
  [a.child.parent, b.child.parent] = [a, b];
  expect(summary(a, b)).toEqual(["changed n"]);
});

test("a difference at each of many levels does not need all their paths", () => {
  const levels = scaled(50_000, 200_000);
  const [a, b] = [1, 2].map((n) => repeat(levels, (next) => ({ n, next }), null));
  const found = diff(a, b, deep);
  expect([found.length, found.at(-1).path.length]).toEqual([levels, levels]);
});

test("cycles terminate, also when their lengths differ", () => {
  const ring = (length) => {
    const nodes = Array.from({ length }, () => ({}));
    nodes.forEach((node, i) => (node.next = nodes[(i + 1) % length]));
    return nodes[0];
  };
  expect(summary([1, ring(5000)], [2, ring(5001)])).toEqual(["changed 0"]);
});

test("two swapped values are both reported", () => {
  const [p, q] = [{ n: 1 }, { n: 2 }];
  expect(summary([p, q], [q, p])).toEqual(["changed 0.n", "changed 1.n"]);
});
