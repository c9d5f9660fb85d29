// `share` hides no change that the equality was not told to ignore.
import { seeded } from "@x/internal/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Box } from "../../test/graphs.js";
import { pairsWithHiddenState, print, TAG } from "../../test/hidden-state.js";
import * as E from "../index.js";

const { deep, deepWith, share } = E;

test.each([
  ["deep", deep],
  ["matchBy", deepWith(E.matchBy("k0"))],
  ["field rules", deepWith(E.ignoreFields("absent"), E.symbolKeys)],
  [
    "a view",
    deepWith(
      E.view(
        (value) => value instanceof Box,
        (box) => ({ ...box }),
      ),
    ),
  ],
  ["combinators", E.lazy(() => E.all(E.ignored, deep))],
])("under %s, the result prints as next does, and is previous if that does too", (_, eq) => {
  const property = fc.property(pairsWithHiddenState, (create) => {
    const [previous, next] = create().map((value) => [value]);
    const result = share(previous, next, eq);
    expect(print(result)).toBe(print(next));
    expect(result === previous).toBe(print(previous) === print(next));
  });
  fc.assert(property, seeded(1500));
});

const [ascending, descending] = [() => new Set([1, 2]), () => new Set([2, 1])];

test.each([
  ["a struct", E.struct({ a: deep }), (set) => ({ a: set })],
  ["the rest of a struct", E.struct({}, { rest: deep }), (set) => ({ [TAG]: set })],
  ["a map", E.map(E.string, deep), (set) => new Map([["a", set]])],
  ["an array", E.array(E.nullable(deep)), (set) => [set]],
])("a new order is seen under deep inside %s", (_, eq, wrap) => {
  const previous = wrap(ascending());
  expect(print(share(previous, wrap(descending()), eq))).toBe(print(wrap(descending())));
  expect(share(previous, wrap(ascending()), eq)).toBe(previous);
});

test.each([
  ["set", E.set(E.number), ascending(), descending()],
  ["unordered", E.unordered(deep), [1, 2], [2, 1]],
  [
    "map",
    E.map(E.number, E.number),
    new Map(ascending().entries()),
    new Map(descending().entries()),
  ],
  [
    "when",
    deepWith(E.when((value) => value instanceof Set, E.set(E.number))),
    [ascending()],
    [descending()],
  ],
  [
    "ignoreFields",
    deepWith(E.ignoreFields(TAG, "total")),
    Object.assign([], { total: 1, [TAG]: 1 }),
    [],
  ],
  ["a named symbol", E.struct({ [TAG]: E.ignored }, { rest: deep }), { [TAG]: 1 }, { [TAG]: 2 }],
  ["another rest", E.struct({}, { rest: E.number }), { [TAG]: 1 }, { [TAG]: 2 }],
  ["ignoreFields in rest", E.struct({}, { rest: deepWith(E.ignoreFields(TAG)) }), { [TAG]: 1 }, {}],
  ["a symbol that is not enumerable", deep, Object.defineProperty({}, TAG, { value: 1 }), {}],
])("what %s ignores stays ignored", (_, eq, previous, next) => {
  expect(share(previous, next, eq)).toBe(previous);
});

test.each([
  [new Set([1]), new E.HashSet(deep, [1])],
  [new Map([[1, 1]]), new E.HashMap(deep, [[1, 1]])],
  [new Set([1, 2]), new Set([1])],
  [new Set([1]), new Set([1, undefined])],
  [new Uint8Array([1]), new Uint8Array([2])],
  [new WeakMap(), new WeakMap()],
  [new Date(0), new Set()],
])("%o is not kept for %o", (previous, next) => {
  expect(share(previous, next, deep)).toBe(next);
});

test("a rebuilt array keeps its extra properties, and shares them too", () => {
  const create = (n) => Object.assign([[0], n], { "01": n, meta: [0], [TAG]: n, 4294967295: n });
  const previous = create(1);
  const result = share(previous, create(2), deep);
  expect(Object.getOwnPropertyDescriptors(result)).toEqual(
    Object.getOwnPropertyDescriptors(create(2)),
  );
  expect([result[0] === previous[0], result.meta === previous.meta]).toEqual([true, true]);
});

test("a value under a view is kept or replaced whole", () => {
  const eq = deepWith(
    E.view(
      (value) => value?.held !== undefined,
      ({ held }) => held,
    ),
  );
  const [previous, next] = [1, 2].map((n) => ({ held: { held2: [0], n }, held2: [1] }));
  expect(share(previous, next, eq)).toBe(next);
});
