import { seeded } from "@x/internal/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { similarGraphs } from "../../test/graphs.js";
import * as E from "../index.js";

const { deep, ignored, number, struct } = E;
const tag = Symbol("tag");

test.each([
  [deep, { id: 1, at: 1, x: [1] }, { x: [1], id: 1, at: 2 }, true],
  [deep, { id: 1, at: 1 }, { id: 1 }, true],
  [deep, { id: 1, x: [1] }, { id: 1, x: [2] }, false],
  [deep, { id: 1 }, { id: 2 }, false],
  [deep, { id: 1, x: undefined }, { id: 1 }, false],
  [deep, { id: 1, x: undefined }, { id: 1, y: undefined }, false],
  [deep, { id: 1 }, JSON.parse('{"id": 1, "__proto__": {}}'), false],
  [E.strict, { id: 1, x: tag }, { id: 1, x: tag }, true],
  [E.strict, { id: 1, x: [] }, { id: 1, x: [] }, false],
  [ignored, { id: 1, x: 1 }, { id: 1 }, true],
  [E.deepWith(E.ignoreUndefined), { id: 1, x: undefined }, { id: 1 }, true],
  [E.lazy(() => E.deepWith(E.ignoreUndefined)), { id: 1, x: undefined }, { id: 1 }, true],
  [E.lazy(() => ignored), { id: 1, x: 1 }, { id: 1 }, true],
  [E.deepWith(E.ignoreFields("x")), { id: 1, x: 1 }, { id: 1 }, true],
  [E.deepWith(E.symbolKeys), { id: 1, [tag]: 1 }, { id: 1, [tag]: 2 }, false],
  [E.deepWith(E.symbolKeys), { id: 1, [tag]: 1 }, { id: 1, [tag]: 1 }, true],
])("rest compares the fields that are not named (%#)", (rest, a, b, expected) => {
  const eq = struct({ id: number, at: ignored }, { rest });
  expect([
    eq.equals(a, b),
    eq.equals(b, a),
    E.diff(a, b, eq).length === 0,
    E.uniq([a, b], eq).length === 1,
  ]).toEqual(Array(4).fill(expected));
});

test("under rest, equal values have equal hashes", () => {
  const eq = struct({ id: ignored }, { rest: E.deepWith(E.ignoreUndefined) });
  const property = fc.property(similarGraphs(true), (create) => {
    const [a, b] = create().map((value) => ({ ...value, value }));
    const reordered = Object.fromEntries(Object.entries(b).reverse());
    if (eq.equals(a, reordered)) expect(eq.hash(a)).toBe(eq.hash(reordered));
  });
  fc.assert(property, seeded(1000));
  expect(eq.hash({ x: 1 })).not.toBe(eq.hash({ x: 2 }));
});

test("diff reports the named fields, then the others", () => {
  const eq = struct({ n: number }, { rest: deep });
  expect(E.diff({ x: [1], y: 1, n: 1 }, { x: [2], n: 2 }, eq).map(({ path }) => path)).toEqual([
    ["n"],
    ["x", 0],
    ["y"],
  ]);
});

test("a field whose key is a symbol is compared", () => {
  const eq = struct({ [tag]: number });
  expect(E.uniq([{ [tag]: 1 }, { [tag]: 2 }, { [tag]: 1 }], eq)).toHaveLength(2);
  expect(E.diff({ [tag]: 1 }, { [tag]: 2 }, eq)[0].path).toEqual([tag]);
});

test("bad options are rejected, and an index from map is not one", () => {
  expect(() => struct({}, { others: deep })).toThrow("struct: unknown option");
  expect(() => struct({}, { rest: true })).toThrow("struct: expected an equality");
  expect([{ n: number }].map(struct)[0].equals({ n: 1, x: 1 }, { n: 1 })).toBe(true);
});
