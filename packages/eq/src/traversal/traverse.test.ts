// What `diff` and `share` have in common: shared references, cycles, limits and errors.
import { seeded } from "@x/internal/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as E from "../index.js";

const { deep, diff, share } = E;
const byId = E.deepWith(E.matchBy("id"));
const range = (length, create) => Array.from({ length }, (_, i) => create(i));
const pathsOf = (a, b, eq = deep) => diff(a, b, eq).map(({ path }) => path.join("."));

const SIZE = 300;

describe.each([
  ["diff", diff],
  ["share", share],
])("%s", (_, run) => {
  let reads = 0;
  const counted = (value) => new Proxy(value, { get: (target, key) => (reads++, target[key]) });
  const table = () => range(SIZE, (id) => counted({ id }));
  const wide = () => counted(Object.fromEntries(range(SIZE, (i) => [`k${i}`, i])));
  const repeated = (value) => range(SIZE, () => value);
  const holders = (org) => range(SIZE, () => ({ org }));
  const lists = (shared, id) => range(SIZE, () => [{ shared, id }]);

  /** Every node is equal, and the two graphs are wired differently, so that every pair is reachable. */
  const layers = (step) =>
    range(12, () => 0).reduce(
      (below) =>
        range(SIZE, (i) => counted({ a: below[(2 * i) % SIZE], b: below[(step * i + 1) % SIZE] })),
      range(SIZE, () => counted(range(130, () => 0))),
    );

  test.each([
    [
      "each old row has its own holder of a large object",
      () => [holders(table()), repeated({ org: table() })],
    ],
    ["each new row has its own holder", () => [repeated({ org: table() }), holders(table())]],
    [
      "rows with changed keys refer to a large object",
      () => [lists(table(), 1), lists(table(), 2), byId],
    ],
    ["a wide object replaces many narrow ones", () => [holders(1), repeated(wide())]],
    ["many narrow objects replace a wide one", () => [repeated(wide()), holders(1)]],
    [
      "a long array replaces many short ones",
      () => [range(SIZE, () => []), repeated(counted(repeated(1))), E.array(E.array(E.number))],
    ],
    ["a large object replaces many nulls", () => [repeated(null), repeated(counted(table()))]],
    ["a wide object is referenced many times", () => [repeated(wide()), repeated(wide())]],
    [
      "a large Set is referenced many times",
      () => [repeated(new Set(table())), repeated(new Set(table()))],
    ],
    [
      "a whole comparison is repeated",
      () => [repeated(table()), repeated(table()), E.array(E.unordered(deep))],
    ],
  ])("takes linear time where %s", (_, create) => {
    const [a, b, eq = deep] = create();
    reads = 0;
    run(a, b, eq);
    expect(reads).toBeLessThan((SIZE * SIZE) / 5);
  });

  test("takes linear time on equal graphs that are wired differently", () => {
    const [a, b] = [layers(3), layers(7)];
    reads = 0;
    expect(run(a, b, deep)).toSatisfy((result) => result === a || result.length === 0);
    expect(reads).toBeLessThan(5_000_000);
  });

  test("a sparse array returns, or throws a RangeError", () => {
    const sparse = Object.assign([], { 10_000_000: {} });
    expect(() => run([], sparse, deep)).toThrow(/more than 1000000 holes.*10000001.*use a Map/);
  });

  const point = E.struct({ x: E.number });
  test.each([
    [E.struct({ a: E.array(point) }), { a: [{ x: 1 }, { x: "1" }] }, ["a", 1, "x"]],
    [E.record(E.all(E.ignored, point)), { k: { x: "1" } }, ["k", "x"]],
    [E.tuple(E.tagged("kind", { dot: point })), [{ kind: "line" }], [0, "kind"]],
    [E.array(E.map(E.string, point)), [new Map([["k", { x: "1" }]])], [0, "k", "x"]],
    [E.array(E.map(E.string, point)), [{}], [0]],
    [E.array(E.record(point)), [[]], [0]],
    [E.array(E.array(point)), [{}], [0]],
    [E.array(E.struct({}, { rest: point })), [1], [0]],
    [E.deepWith(E.when((value) => value?.x !== undefined, point)), { a: [{ x: "1" }] }, ["a", 0]],
  ])("an error has one complete path (%#)", (eq, value, path) => {
    expect(() => run(value, structuredClone(value), eq)).toThrow(
      expect.objectContaining({ path, message: expect.not.stringMatching(/; at .*; at /) }),
    );
  });

  test("a key function that fails names the path, and any other error is unchanged", () => {
    const rows = () => [{ user: { id: 1 }, tags: ["a"] }];
    expect(() => run(rows(), rows(), E.deepWith(E.matchBy((row) => row.user.id)))).toThrow(
      expect.objectContaining({
        name: "TypeError",
        path: [0, "tags", 0],
        cause: expect.any(TypeError),
        message: expect.stringMatching(/^matchBy: .*\("a"\); .*every depth/),
      }),
    );
    const fail = () => {
      throw new Error("mine");
    };
    for (const eq of [E.deepWith(E.matchBy(fail)), E.array({ equals: fail })]) {
      expect(() => run(rows(), rows(), eq)).toThrow(/^mine$/);
    }
  });
});

test("objects of different sizes can be equal under a rule or a struct, however often they are paired", () => {
  const wide = Object.fromEntries(range(SIZE, (i) => [`k${i}`, undefined]));
  const [a, b] = [range(40, () => wide), range(40, () => ({}))];
  expect(diff(a, b, E.deepWith(E.ignoreUndefined))).toEqual([]);
  expect(diff(a, b, E.array(E.struct({}, { rest: E.deepWith(E.ignoreUndefined) })))).toEqual([]);
  expect(
    diff(
      a,
      range(40, () => ({ ...wide })),
      deep,
    ),
  ).toEqual([]);
});

test("a wide object is expanded against its first 16 narrow partners", () => {
  const paths = pathsOf(
    range(20, () => []),
    Array(20).fill(range(100, () => 0)),
  );
  expect([paths.length, paths.at(-1)]).toEqual([16 * 100 + 4, "19"]);
});

test("a pair that is reached again is reported whole, unless it is an ancestor", () => {
  const [a, b] = [1, 2].map((n) => {
    const root = { child: { n } };
    return Object.assign(root, { again: Object.assign(root.child, { root }) });
  });
  expect(pathsOf(a, b)).toEqual(["child.n", "again"]);
});

test("on graphs with cycles of any shape, both agree with deep for every pair of nodes", () => {
  const graph = fc.array(
    fc.record({ n: fc.constantFrom(0, 0, 0, 0, 0, 1), edges: fc.tuple(fc.nat(11), fc.nat(11)) }),
    { minLength: 1, maxLength: 12 },
  );
  const build = (specs, degree) => {
    const nodes = specs.map(({ n }) => ({ n }));
    specs.forEach(({ edges }, i) =>
      edges.slice(0, degree).forEach((to, k) => (nodes[i][k] = nodes[to % nodes.length])),
    );
    return nodes;
  };
  const property = fc.property(graph, graph, fc.constantFrom(1, 2), (left, right, degree) => {
    const others = build(right, degree);
    const pairs = build(left, degree).map((node, i) => [node, others[i % others.length]]);
    const [a, b] = [0, 1].map((side) => pairs.map((pair) => pair[side]));
    const result = share(a, b, deep);
    pairs.forEach(([x, y], i) => {
      expect(deep.equals(result[i], y)).toBe(true);
      if (deep.equals(x, y)) expect(result[i]).toBe(x);
      expect(diff(x, y, deep).length === 0).toBe(deep.equals(x, y));
    });
    for (const difference of diff(a, b, deep))
      expect(deep.equals(difference.left, difference.right)).toBe(false);
  });
  fc.assert(property, seeded(2000));
});
