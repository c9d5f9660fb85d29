import * as E from "@x/eq";
import * as O from "@x/ord";
import { describe, expect, test } from "vitest";

function thrownBy(run) {
  try {
    run();
  } catch (error) {
    return error;
  }
  expect.unreachable("nothing was thrown");
}

const { number, struct } = E;
const withoutHash = { equals: number.equals };

describe.each([
  ["struct", struct({ n: number }), (n) => ({ n }), ["n"]],
  ["no hash", struct({ n: withoutHash }), (n) => ({ n }), ["n"]],
  [
    "nesting",
    struct({ a: E.array(E.tuple(E.nullable(number))) }),
    (n) => ({ a: [[0], [n]] }),
    ["a", 1, 0],
  ],
  [
    "record and map",
    E.record(E.map(E.string, number)),
    (n) => ({ a: new Map([["b", n]]) }),
    ["a", "b"],
  ],
  ["all", E.all(struct({ a: number }), struct({ n: number })), (n) => ({ a: 1, n }), ["n"]],
  ["rest", struct({}, { rest: number }), (n) => ({ n }), ["n"]],
  ["a tag", E.tagged("k", { 1: struct({}) }), (n) => ({ k: n === 1 ? "1" : "x" }), ["k"]],
  [
    "contramap",
    struct({ a: E.contramap(struct({ n: number }), (a) => a) }),
    (n) => ({ a: { n } }),
    ["a"],
  ],
  ["an order", O.struct({ n: O.number }), (n) => ({ n }), ["n"]],
])("under %s", (_, eq, create, path) => {
  const [good, bad] = [create(1), create("1")];
  const rows = [good, bad];

  test.each([
    ["uniq", () => E.uniq(rows, eq)],
    ["group", () => E.group(rows.values(), eq)],
    ["union", () => E.union([], rows, eq)],
    ["intersection", () => E.intersection(rows, [], eq)],
    ["difference", () => E.difference([], rows, eq)],
    ["pairUp", () => E.pairUp([], rows, eq)],
    ["HashSet", () => new E.HashSet(eq, rows)],
    [
      "HashMap",
      () =>
        new E.HashMap(
          eq,
          rows.map((row) => [row, 0]),
        ),
    ],
  ])("%s names the row and the field", (_, run) => {
    const error = thrownBy(run);
    expect(error).toBeInstanceOf(TypeError);
    expect({ index: error.index, path: error.path }).toEqual({ index: 1, path });
    expect(error.message.match(/; at \[1\]/g)).toHaveLength(1);
  });

  test.each([
    ["equals", () => E.equals(good, bad, eq)],
    ["includes", () => E.includes([good], bad, eq)],
    ["diff", () => E.diff(good, bad, eq)],
    ["share", () => E.share(good, bad, eq)],
    ["has", () => new E.HashSet(eq, [good]).has(bad)],
  ])("%s names the field", (_, run) => {
    const error = thrownBy(run);
    expect({ index: error.index, path: error.path }).toEqual({ index: undefined, path });
  });
});

test("the index counts from the start of a long iterable", () => {
  const values = [...Array(1000).keys(), "x"];
  expect(thrownBy(() => E.uniq(values.values(), number)).index).toBe(1000);
  expect(thrownBy(() => E.includes(values, -1, number)).index).toBe(1000);
});

test("an error from a user's function is thrown as it is", () => {
  const own = new TypeError("mine");
  const eq = struct({
    n: E.contramap(number, () => {
      throw own;
    }),
  });
  expect(thrownBy(() => E.uniq([{ n: 1 }], eq))).toBe(own);
  expect([own.message, own.index]).toEqual(["mine", undefined]);
});

test("share keeps a field only if every key of an order ties on it", () => {
  const ord = O.lexicographic(
    O.struct({ at: O.struct({ x: O.number }) }),
    O.struct({ at: O.struct({ y: O.number }) }),
  );
  expect(E.share({ at: { x: 1, y: 1 } }, { at: { x: 1, y: 2 } }, ord)).toEqual({
    at: { x: 1, y: 2 },
  });
});

test("matchBy defines no order", () => {
  expect(() => O.deepWith(E.matchBy("id"))).toThrow("use it with deepWith from @x/eq");
});
