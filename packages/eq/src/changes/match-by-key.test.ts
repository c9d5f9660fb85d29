import { seeded } from "@x/internal/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { entriesOf, similarGraphs } from "../../test/graphs.js";
import { deep, deepWith, diff, ignoreFields, matchBy } from "../index.js";

const byId = deepWith(matchBy("id"));
const rows = (...ids) => ids.map((id) => ({ id }));
const summary = (a, b, eq = byId) =>
  diff(a, b, eq).map(({ kind, path }) => `${kind} ${path.join(".")}`);

/** Applies differences to a copy: at each level the removals, then the additions, then the rest. */
function apply(value, differences) {
  const whole = differences.find(({ path }) => path.length === 0);
  if (whole) return whole.right;
  if (differences.length === 0) return value;
  const isArray = Array.isArray(value);
  const copy = isArray ? [...value] : new Map(entriesOf(value));
  const ofKind = (kind) =>
    differences.filter((each) => each.kind === kind && each.path.length === 1);
  const [removed, added] = [ofKind("removed"), ofKind("added")];
  for (const { path } of removed.toReversed()) {
    if (isArray) copy.splice(path[0], 1);
    else copy.delete(path[0]);
  }
  for (const { path, right } of added) {
    if (isArray) copy.splice(path[0], 0, right);
    else copy.set(path[0], right);
  }
  const inner = differences.filter((each) => !removed.includes(each) && !added.includes(each));
  for (const name of new Set(inner.map(({ path }) => path[0]))) {
    const below = inner
      .filter(({ path }) => path[0] === name)
      .map((each) => ({ ...each, path: each.path.slice(1) }));
    if (isArray) copy[name] = apply(copy[name], below);
    else copy.set(name, apply(copy.get(name), below));
  }
  if (isArray || value instanceof Map) return copy;
  return Object.setPrototypeOf(Object.fromEntries(copy), Object.getPrototypeOf(value));
}

test("applying a keyed diff to the left value produces the right one", () => {
  const property = fc.property(similarGraphs(false), (create) => {
    const [a, b] = create();
    expect(deep.equals(apply(a, diff(a, b, byId)), b)).toBe(true);
  });
  fc.assert(property, seeded(3000));
});

test("a keyed diff is empty exactly when the values are equal, even with cycles", () => {
  const property = fc.property(similarGraphs(true), (create) => {
    const [a, b] = create();
    for (const eq of [byId, deepWith(matchBy("id"), ignoreFields("id"))]) {
      expect(diff(a, b, eq).length === 0).toBe(eq.equals(a, b));
    }
  });
  fc.assert(property, seeded(3000));
});

test("the number of moves is minimal", () => {
  const commonLength = ([x, ...xs], [y, ...ys]) => {
    if (x === undefined || y === undefined) return 0;
    if (x === y) return 1 + commonLength(xs, ys);
    return Math.max(commonLength(xs, [y, ...ys]), commonLength([x, ...xs], ys));
  };
  const ids = fc.shuffledSubarray([0, 1, 2, 3, 4, 5, 6]);
  const property = fc.property(ids, ids, (a, b) => {
    const differences = diff(rows(...a), rows(...b), byId);
    expect(differences.length).toBe(a.length + b.length - 2 * commonLength(a, b));
    expect(apply(rows(...a), differences)).toEqual(rows(...b));
  });
  fc.assert(property, seeded(500));
});

test("one prepended row is one difference", () => {
  const before = Array.from({ length: 3201 }, (_, id) => ({ id, name: `row ${id}` }));
  expect(summary(before, [{ id: -1 }, ...structuredClone(before)])).toEqual(["added 0"]);
});

test("an index is in the right value, except at the end of a removed path", () => {
  const before = [{ id: 1 }, { id: 2, tags: rows(7, 8) }];
  expect(summary(before, [{ id: 2, tags: rows(7) }])).toEqual(["removed 0", "removed 0.tags.1"]);
});

test.each([
  ["missing", [{ id: 1 }, {}], [{}, { id: 1 }], ["removed 0.id", "added 1.id"]],
  ["null", rows(1, null), rows(null, 1), ["changed 0.id", "changed 1.id"]],
  ["repeated on the left", rows(1, 1), rows(2, 1), ["changed 0.id"]],
  ["repeated on the right", rows(1), rows(2, 2), ["changed 0.id", "added 1"]],
  ["that of a null element", [null, { id: 1 }], [{ id: 1 }], ["changed 0", "removed 1"]],
])("an array is matched by index if a key is %s", (_, a, b, expected) => {
  expect(summary(a, b)).toEqual(expected);
});

test("a key may come from a function, be an object, or come from a later rule", () => {
  const days = (...times) => times.map((time) => ({ day: new Date(time) }));
  expect(
    summary(
      days(1),
      days(0, 1),
      deepWith(
        matchBy("id"),
        matchBy(({ day }) => [day]),
      ),
    ),
  ).toEqual(["added 0"]);
  expect(summary(["b"], ["a", "b"], deepWith(matchBy((tag) => tag)))).toEqual(["added 0"]);
});

test("order still matters to equality, and a bad key is rejected", () => {
  expect(byId.equals(rows(1, 2), rows(2, 1))).toBe(false);
  expect(() => matchBy(["a", "b"])).toThrow("matchBy: expected a field name or a function");
});

test("with moves, a moved row is one difference, followed by those inside it", () => {
  const [a, b] = [
    [{ id: 1, n: 1 }, { id: 2 }, { id: 3 }, { id: 4 }],
    [{ id: 2 }, { id: 3 }, { id: 1, n: 2 }, { id: 5 }],
  ];
  expect(diff({ a }, { a: b }, byId, { moves: true })).toEqual([
    { kind: "removed", path: ["a", 3], left: a[3], right: undefined },
    { kind: "moved", path: ["a", 2], from: 0, left: a[0], right: b[2] },
    { kind: "changed", path: ["a", 2, "n"], left: 1, right: 2 },
    { kind: "added", path: ["a", 3], left: undefined, right: b[3] },
  ]);
  expect(diff(a, b, byId, { moves: false })).toEqual(diff(a, b, byId));
  expect(diff(a, b, byId).slice(0, 3)).toStrictEqual([
    { kind: "removed", path: [0], left: a[0], right: undefined },
    { kind: "removed", path: [3], left: a[3], right: undefined },
    { kind: "added", path: [2], left: undefined, right: b[2] },
  ]);
  expect(() => diff(a, b, byId, { move: true })).toThrow("diff: unknown option");
  expect(() => diff(a, b, byId, { moves: 1 })).toThrow("diff: moves must be true or false (1)");
});

test("each move stands for one removal and one addition", () => {
  const ids = fc.shuffledSubarray([0, 1, 2, 3, 4, 5, 6]);
  const property = fc.property(ids, ids, (a, b) => {
    const expanded = diff(rows(...a), rows(...b), byId, { moves: true }).flatMap(
      ({ kind, path, from }) =>
        kind === "moved" ? [`removed ${from}`, `added ${path}`] : `${kind} ${path}`,
    );
    expect(expanded.sort()).toEqual(summary(rows(...a), rows(...b)).sort());
  });
  fc.assert(property, seeded(300));
});
