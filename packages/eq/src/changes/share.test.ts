import { inspect } from "node:util";
import { scaled, seeded } from "@x/internal/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Box, descendantsOf, entriesOf, similarGraphs } from "../../test/graphs.js";
import * as E from "../index.js";

const { deep, share } = E;
const byId = E.deepWith(E.matchBy("id"));
const print = (value) => inspect(value, { depth: null });

const isRebuilt = (value) =>
  Array.isArray(value) ||
  value instanceof Map ||
  (Object(value) === value && [Object.prototype, null].includes(Object.getPrototypeOf(value)));

/** The plain definition, for matching by index. */
function expectShared(result, previous, next) {
  if (deep.equals(previous, next)) {
    if (Object(previous) === previous) expect(result === previous).toBe(true);
    return;
  }
  // The cycle of `next` may pass through a part that is reused, and then it is not followed.
  const isOnCycle = descendantsOf(next).has(next);
  if (isOnCycle && [...descendantsOf(previous)].some((each) => deep.equals(each, next))) return;
  const isSameKind =
    isRebuilt(previous) &&
    isRebuilt(next) &&
    [Array.isArray, (each) => each instanceof Map].every((is) => is(previous) === is(next));
  if (!isSameKind || isOnCycle) return expect(Object.is(result, next)).toBe(true);
  const [before, after] = [previous, result].map((each) => new Map(entriesOf(each)));
  expect([...after.keys()]).toEqual(entriesOf(next).map(([name]) => name));
  for (const [name, child] of entriesOf(next)) {
    if (before.has(name)) expectShared(after.get(name), before.get(name), child);
    else expect(Object.is(after.get(name), child)).toBe(true);
  }
}

describe.each([false, true])("with cycles: %s", (hasCycles) => {
  const forPairs = (check) =>
    fc.assert(
      fc.property(similarGraphs(hasCycles), (create) => void check(...create())),
      seeded(3000),
    );

  test.each([
    ["deep", deep],
    ["matchBy", byId],
    ["field rules", E.deepWith(E.matchBy("id"), E.ignoreFields("id"), E.ignoreUndefined)],
  ])("under %s, the result equals next, and is previous exactly when they are equal", (_, eq) => {
    forPairs((previous, next) => {
      const result = share(previous, next, eq);
      expect(eq.equals(result, next)).toBe(true);
      expect(result === previous).toBe(eq.equals(previous, next));
    });
  });

  test("each equal part is reused, and a cycle is kept or replaced whole", () => {
    forPairs((previous, next) => expectShared(share(previous, next, deep), previous, next));
  });

  test("neither input is mutated, even when it is frozen", () => {
    forPairs((previous, next) => {
      for (const node of descendantsOf([previous, next])) Object.freeze(node);
      const before = print([previous, next]);
      share(previous, next, byId);
      expect(print([previous, next])).toBe(before);
    });
  });
});

test("without a previous value, next is returned", () => {
  const next = { n: 1 };
  expect(share(undefined, next, E.struct({ n: E.number }))).toBe(next);
});

test("moved, changed and new rows are matched by key", () => {
  const row = (id, n = 0) => ({ id, n, tags: new Map([["at", new Date(id)]]) });
  const previous = [row(1), row(2), row(3)];
  const next = [row(4), row(3), row(1), row(2, 5)];
  const result = share(previous, next, byId);
  expect(result).toEqual(next);
  expect(result.map((each) => previous.indexOf(each))).toEqual([-1, 2, 0, -1]);
  expect(result[3].tags).toBe(previous[1].tags);
});

test("a class instance, a Set and a subclass are kept or replaced whole", () => {
  class List extends Array {}
  class Table extends Map {}
  const creators = [
    (n) => new Box([[0], n]),
    (n) => new Set([[0], n]),
    (n) => List.of([0], n),
    (n) =>
      new Table([
        [0, [0]],
        [1, n],
      ]),
    (n) => Object.defineProperty({ same: [0], n }, "hidden", { value: 1 }),
  ];
  for (const create of creators) {
    const [previous, next] = [create(1), create(2)];
    expect(share(previous, create(1), deep)).toBe(previous);
    expect(share(previous, next, deep)).toBe(next);
  }
});

test("a rebuilt object keeps its prototype, its symbols, and the ignored fields of next", () => {
  const tag = Symbol();
  const create = (n) =>
    Object.assign(Object.create(null), { same: [0], n, at: new Date(n), [tag]: n });
  for (const eq of [
    E.struct({ at: E.ignored }, { rest: deep }),
    E.deepWith(E.ignoreFields("at")),
  ]) {
    const previous = create(1);
    const result = share(previous, create(2), eq);
    expect(result).toStrictEqual(create(2));
    expect(result.same).toBe(previous.same);
  }
});

test("it looks inside the structural combinators", () => {
  const point = E.tuple(E.date, E.number);
  const eq = E.struct({
    list: E.array(E.nullable(point)),
    byName: E.record(E.lazy(() => point)),
    byKey: E.map(E.string, point),
    shape: E.tagged("kind", { dot: E.struct({ point }) }),
  });
  const create = (n) => {
    const at = () => [new Date(0), n];
    return {
      list: [null, at()],
      byName: { a: at() },
      byKey: new Map([["a", at()]]),
      shape: { kind: "dot", point: at() },
    };
  };
  const datesOf = ({ list, byName, byKey, shape }) =>
    [list[1], byName.a, byKey.get("a"), shape.point].map(([date]) => date);
  const previous = create(1);
  const result = share(previous, create(2), eq);
  expect(result).toEqual(create(2));
  datesOf(result).forEach((date, i) => expect(date).toBe(datesOf(previous)[i]));
});

const chain = (length, end) => Array.from({ length }).reduce((next) => ({ same: [0], next }), end);

test("depth is not limited by the call stack", () => {
  const depth = scaled(30_000, 300_000);
  const previous = chain(depth, 1);
  const result = share(previous, chain(depth, 2), deep);
  expect(result.next.same === previous.next.same && deep.equals(result, chain(depth, 2))).toBe(
    true,
  );
});

test("equal rings of different lengths are shared, inside a value that differs", () => {
  const ring = (length) => {
    const last = { same: [0], next: undefined };
    return (last.next = chain(length - 1, last));
  };
  const previous = { ring: ring(3000), n: 1 };
  expect(share(previous, { ring: ring(3001), n: 2 }, deep).ring === previous.ring).toBe(true);
});

test("each field is read a bounded number of times, however often its object is referenced", () => {
  let reads = 0;
  const create = (n) => {
    const lookup = Array.from({ length: 2000 }, () => ({
      get value() {
        return (reads++, 0);
      },
    }));
    return Array.from({ length: 2000 }, (_, id) => ({ id, lookup, n }));
  };
  share(create(1), create(2), byId);
  expect(reads).toBeLessThan(40_000);
});

test("an element that has only changed its index is not copied", () => {
  const [a, b, c] = ["a", "b", "c"].map((name) => ({ name, tags: ["same"] }));
  const result = share([a, b], [c, a, b], deep);
  expect([result[1] === a, result[2] === b, result[0].tags === a.tags]).toEqual([true, true, true]);
  expect(share({ x: a, y: b }, { x: b }, deep).x.tags).toBe(a.tags);
});

test("a struct that names __proto__ does not set the result's prototype", () => {
  const eq = E.struct({ ["__proto__"]: deep, a: E.number });
  const result = share(JSON.parse('{"__proto__":{},"a":1}'), { a: 2 }, eq);
  expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
});

test("next is returned if nothing in it can be shared, and its shared references stay shared", () => {
  const next = [{ n: 2 }, "text"];
  expect(share([{ n: 1 }, "text"], next, deep)).toBe(next);
  const [was, now] = [1, 2].map((n) => ({ same: [0], n }));
  const [first, second] = share([was, was], [now, now], deep);
  expect([first === second, first.same === was.same]).toEqual([true, true]);
});

test("a Map with a property of its own is not rebuilt", () => {
  const [previous, next] = [1, 2].map((n) =>
    Object.assign(
      new Map([
        [0, [0]],
        [1, n],
      ]),
      { [Symbol.match]: 1 },
    ),
  );
  expect(share(previous, next, deep)).toBe(next);
});

test("a cycle through a new object keeps its identity", () => {
  for (const eq of [
    deep,
    E.deepWith(
      E.view(
        (value) => value instanceof Box,
        ({ held }) => [held],
      ),
    ),
  ]) {
    const next = { same: [0] };
    next.added = [1, new Box(next)];
    expect(share({ same: [0] }, next, eq)).toBe(next);
    expect(share({ same: [0], added: 1 }, next, eq)).toBe(next);
  }
});

test("bad arguments throw", () => {
  expect(() => share(1, 2)).toThrow("share: expected an equality");
});
