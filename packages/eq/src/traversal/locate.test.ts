import { expect, test } from "vitest";
import * as E from "../index.js";

const { number, struct } = E;
const point = struct({ x: number });
const [good, bad] = [{ x: 1 }, { x: "1" }];
const errorOf = (run) => {
  try {
    run();
  } catch (error) {
    return error;
  }
};

test.each([
  ["struct", struct({ n: E.ignored, p: point }), (p) => ({ p }), ["p", "x"]],
  ["rest", struct({ n: E.ignored }, { rest: point }), (p) => ({ n: bad, p }), ["p", "x"]],
  ["array", E.array(point), (p) => [good, p, good], [1, "x"]],
  ["tuple", E.tuple(point, point), (p) => [good, p], [1, "x"]],
  ["record", E.record(point), (p) => ({ p }), ["p", "x"]],
  ["map", E.map(E.string, point), (p) => new Map([["p", p]]), ["p", "x"]],
  ["all", E.all(E.ignored, point, E.ignored), (p) => p, ["x"]],
  ["lazy and nullable", E.lazy(() => E.nullable(point)), (p) => p, ["x"]],
  ["a variant", E.tagged("kind", { dot: point }), (p) => ({ kind: "dot", ...p }), ["x"]],
  ["a tag", E.tagged("x", { 1: struct({}) }), (p) => (p === bad ? { x: 2 } : p), ["x"]],
  [
    "a union of objects",
    E.array(E.tagged("x", { 1: struct({}) })),
    (p) => [p === bad ? 5 : p],
    [0],
  ],
  [
    "a tuple that is not an array",
    struct({ t: E.tuple(number) }),
    (p) => ({ t: p === bad ? { 0: "1" } : [1] }),
    ["t"],
  ],
  ["contramap", struct({ p: E.contramap(point, (p) => p) }), (p) => ({ p }), ["p"]],
  [
    "a rule",
    struct({ p: E.deepWith(E.when((value) => value?.x !== undefined, point)) }),
    (p) => ({ p: [{ ...p }] }),
    ["p"],
  ],
])("under %s, an error has its row and its path", (_, eq, wrap, path) => {
  const [valid, invalid] = [wrap(good), wrap(bad)];
  expect(errorOf(() => E.uniq([valid, valid, invalid], eq))).toMatchObject({ index: 2, path });
  for (const pair of [
    [valid, invalid],
    [invalid, valid],
  ]) {
    const error = errorOf(() => E.equals(...pair, eq));
    expect([error.index, error.path]).toEqual([undefined, path]);
  }
});

test("without a hash, the earlier row is named if it is the invalid one", () => {
  const error = errorOf(() => E.uniq([bad, good], { equals: point.equals }));
  expect(error.message).toMatch(/; at \[0].x$/);
});

test.each([TypeError, RangeError, SyntaxError])(
  "a user's %o is unchanged, even beside an invalid value",
  (type) => {
    const mine = new type("mine");
    const fails = E.fromEquals((a, b) => {
      if (a !== b) throw mine;
      return true;
    });
    const eq = struct({ y: fails, x: number });
    expect(errorOf(() => E.equals({ y: 1, x: "1" }, { y: 2, x: 1 }, eq))).toBe(mine);
    expect(mine.message).toBe("mine");
  },
);

test("notEquals is the opposite of equals, and both check their equality", () => {
  expect([E.equals(1, 1, number), E.notEquals(1, 1, number), E.notEquals(1, 2, number)]).toEqual([
    true,
    false,
    true,
  ]);
  expect(() => E.equals(1, 1)).toThrow("equals: expected an equality");
  expect(() => E.notEquals(1, 1)).toThrow("notEquals: expected an equality");
});
