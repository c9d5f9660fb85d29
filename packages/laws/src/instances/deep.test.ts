import { isDeepStrictEqual } from "node:util";
import * as E from "@x/eq";
import { scaled, SEED, seeded } from "@x/internal/testing";
import * as O from "@x/ord";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { checkEq, checkOrd } from "../index.js";

class Box {
  constructor(content) {
    this.content = content;
  }
}

/** Values of every kind, from small pools so that equal and nearly equal ones are common. */
function valuesOf(extraLeaves, withBoxes) {
  const small = fc.constantFrom(0, 1, 2);
  const bytes = fc.array(small, { maxLength: 2 });
  const leaf = fc.oneof(
    fc.constantFrom(undefined, null, true, false, 0, 1, NaN, Infinity, 0n, 1n, "", "a"),
    small,
    small.map((time) => new Date(time)),
    fc.oneof(
      fc.constantFrom("", "i").map((flags) => new RegExp("a", flags)),
      small.map((n) => new URL(`https://host${n}.test`)),
      fc.constantFrom(1, 2, NaN, "a", true, 1n).map(Object),
      bytes.map((list) => new Uint8Array(list)),
      bytes.map((list) => new Float64Array(list)),
      bytes.map((list) => new Uint8Array(list).buffer),
      bytes.map((list) => new DataView(new Uint8Array([9, ...list]).buffer, 1)),
    ),
    ...extraLeaves,
  );
  return fc.letrec((tie) => {
    const some = (element) => fc.array(element, { maxLength: 3 });
    return {
      value: fc.oneof(
        { maxDepth: 3, depthSize: "small" },
        leaf,
        some(tie("value")),
        some(fc.tuple(fc.constantFrom("a", "b", "constructor"), tie("value"))).map(
          Object.fromEntries,
        ),
        some(tie("value")).map((values) => new Set(values)),
        some(fc.tuple(tie("value"), tie("value"))).map((entries) => new Map(entries)),
        fc.tuple(fc.constantFrom(Error, RangeError), small).map(([Type, n]) => new Type(`${n}`)),
        ...(withBoxes ? [tie("value").map((content) => new Box(content))] : []),
      ),
    };
  }).value;
}

const whereNodeDiffers = [
  fc.constant(-0),
  fc.constant(NaN).map((time) => new Date(time)),
  fc.constantFrom(0, -0, NaN).map((n) => new Float32Array([n])),
  fc.nat(2).map((length) => Array(length)),
  fc.nat(1).map((a) => Object.assign(Object.create(null), { a })),
  fc.nat(1).map((cause) => new Error("0", { cause: [cause] })),
  fc.nat(1).map((n) => new URLSearchParams({ n })),
];
const data = valuesOf(whereNodeDiffers, false);
const anything = valuesOf(
  [...whereNodeDiffers, fc.constantFrom(Math.min, Math.max, Symbol(), new WeakMap())],
  true,
);

/** A copy whose objects, Sets and Maps were filled in the opposite order. */
function refilled(value) {
  if (Array.isArray(value)) return value.map(refilled);
  if (value instanceof Set) return new Set([...value].reverse().map(refilled));
  if (value instanceof Map) return new Map([...value].reverse().map(refilled));
  if (value instanceof Box) return new Box(refilled(value.content));
  const isPlain = value && Object.getPrototypeOf(value) === Object.prototype;
  return isPlain ? Object.fromEntries(Object.entries(value).reverse().map(refilled)) : value;
}

const pairsOf = (values) =>
  fc.oneof(
    fc.tuple(values, values),
    fc.clone(values, 2).map(([a, b]) => [a, refilled(b)]),
  );
const many = seeded(5000);

test("both instances are lawful on values of every kind", () => {
  checkEq(E.deep, anything, seeded(300));
  checkOrd(O.deep, data, seeded(300));
});

test("both stay lawful under a when rule", () => {
  const boxes = O.when(
    (value) => value instanceof Box,
    O.contramap(O.string, (box) => typeof box.content),
  );
  const texts = O.when((value) => typeof value === "string", O.lexicographic());
  checkEq(E.deepWith(boxes, texts), anything, seeded());
  checkOrd(O.deepWith(boxes, texts), valuesOf([], true), seeded());
});

test("equality agrees with Node's, away from the documented differences", () => {
  const property = fc.property(pairsOf(valuesOf([], true)), ([a, b]) => {
    expect(E.deep.equals(a, b)).toBe(isDeepStrictEqual(a, b));
  });
  fc.assert(property, many);
});

test("the order ties exactly where equality holds, and then the hashes agree", () => {
  const property = fc.property(pairsOf(anything), ([a, b]) => {
    const isEqual = E.deep.equals(a, b);
    expect(O.partial(O.deep).partialCompare(a, b) === 0).toBe(isEqual);
    if (isEqual) expect(E.deep.hash(a)).toBe(E.deep.hash(b));
  });
  fc.assert(property, many);
});

describe("cyclic graphs of arrays and Sets", () => {
  const SIZE = 6;
  const node = fc.record({
    isSet: fc.boolean(),
    edges: fc.uniqueArray(fc.nat(SIZE - 1), { maxLength: 3 }),
  });
  const graphs = fc.array(node, { minLength: SIZE, maxLength: SIZE });

  function build(graph, flip) {
    const nodes = graph.map(({ isSet }) => (isSet ? new Set() : []));
    graph.forEach(({ isSet, edges }, i) => {
      for (const to of isSet && flip ? edges.toReversed() : edges)
        nodes[i][isSet ? "add" : "push"](nodes[to]);
    });
    return nodes;
  }

  /**
   * The oracle is partition refinement: recolours each node by its neighbours until no class
   * splits.
   */
  function classesOf(graph) {
    let colours = graph.map(() => 0);
    for (let round = 0; round <= SIZE; round++) {
      const signatures = graph.map(({ isSet, edges }) => {
        const seen = edges.map((to) => colours[to]);
        return `${isSet} ${isSet ? seen.sort() : seen}`;
      });
      colours = signatures.map((signature) => signatures.indexOf(signature));
    }
    return colours;
  }

  test("nodes are equal exactly when they unroll to the same tree", () => {
    const property = fc.property(graphs, (graph) => {
      const [left, right, classes] = [build(graph), build(graph, true), classesOf(graph)];
      left.forEach((a, i) =>
        right.forEach((b, j) => {
          const isEqual = classes[i] === classes[j];
          expect(E.deep.equals(a, b)).toBe(isEqual);
          expect(O.partial(O.deep).partialCompare(a, b) === 0).toBe(isEqual);
          if (isEqual) expect(E.deep.hash(a)).toBe(E.deep.hash(b));
        }),
      );
    });
    fc.assert(property, seeded(150));
  });
});

test.each([
  ["numbers", fc.double()],
  ["strings", fc.string({ maxLength: 2 })],
  ["Dates", fc.date()],
  ["mixed keys", data],
])("by sorts %s as its compare does, with and without missing ones", (_, keys) => {
  const missing = fc.constantFrom(null, undefined);
  for (const values of [keys, fc.oneof(keys, keys, missing)]) {
    const rows = fc.sample(fc.record({ group: fc.nat(300), key: values }), {
      seed: SEED,
      numRuns: scaled(200, 700),
    });
    const byKey = O.by((row) => row.key);
    for (const ord of [
      byKey,
      O.reverse(byKey),
      O.lexicographic(
        O.by((row) => row.group),
        byKey,
      ),
    ]) {
      expect(O.sortIndices(rows, ord)).toEqual(
        [...rows.keys()].sort((i, j) => ord.compare(rows[i], rows[j])),
      );
    }
  }
});

test.each([(n) => n, String, (n) => new Date(n), (n) => (n % 9 ? n : null)])(
  "by reads each key a few times at most (%#)",
  (keyOf) => {
    let reads = 0;
    O.sort(
      Array.from({ length: 5000 }, (_, i) => (i * 7919) % 5000),
      O.by((n) => (reads++, keyOf(n))),
    );
    expect(reads).toBeLessThan(2 * 5000);
  },
);
