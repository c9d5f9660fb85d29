// Our sets and maps against the built-in ones, under instances that agree with SameValueZero.
import * as E from "@x/eq";
import { seeded } from "@x/internal/testing";
import * as O from "@x/ord";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const key = fc.constantFrom(-0, 0, 1, 2, 3, 4, NaN);
const hashed = E.fromEquals(E.number.equals, (n) => n % 2 || 0);

const CLASSES = [
  ["HashSet", Set, (values) => new E.HashSet(E.number, values)],
  ["HashSet with chains", Set, (values) => new E.HashSet(hashed, values)],
  ["HashMap", Map, (values) => new E.HashMap(E.strict, values)],
  ["HashMap with chains", Map, (values) => new E.HashMap(hashed, values)],
  ["SortedSet", Set, (values) => new O.SortedSet(O.number, values)],
  ["SortedMap", Map, (values) => new O.SortedMap(O.number, values)],
];

/** Each takes a collection, its open iterators, a key and a number. */
const OPERATIONS = {
  add: (c, _, k, n) => (c.add ? c.add(k) : c.set(k, n)) === c,
  delete: (c, _, k) => c.delete(k),
  clear: (c, _, __, n) => (n === 0 ? c.clear() : c.size),
  read: (c, _, k) => [c.has(k), c.get?.(k)],
  open: (c, iterators, _, n) =>
    iterators.push(c[["keys", "values", "entries", Symbol.iterator][n % 4]]()),
  next: (_, iterators, __, n) => iterators.at(n % iterators.length)?.next(),
  exitEarly(_, iterators, __, n) {
    for (const item of iterators.at(n % iterators.length) ?? []) return item;
  },
  changeInForEach(c, _, k, n) {
    const seen = [];
    c.forEach(function (value, each, same) {
      if (seen.push([value, each, same === c, this]) === 1)
        OPERATIONS[n % 2 ? "add" : "delete"](c, [], k, n);
    }, "this");
    return seen;
  },
};

describe.each(CLASSES)("%s", (name, BuiltIn, create) => {
  const isSorted = name.startsWith("Sorted");
  const itemsOf = (keys) => (BuiltIn === Map ? keys.map((k, i) => [k, i]) : keys);
  const inOrder = (builtIn) =>
    isSorted
      ? new BuiltIn(O.sort([...builtIn], BuiltIn === Map ? O.tuple(O.number) : O.number))
      : builtIn;

  test("any sequence of operations has the same results", () => {
    // A sorted collection throws if it changes during iteration, so its iterators end at each change.
    const names = Object.keys(OPERATIONS).filter((each) => !isSorted || each !== "changeInForEach");
    const steps = fc.array(fc.tuple(fc.constantFrom(...names), key, fc.nat(7)), {
      maxLength: 40,
      size: "max",
    });
    const property = fc.property(fc.array(key), steps, (keys, sequence) => {
      const ours = create(itemsOf(keys));
      let theirs = inOrder(new BuiltIn(itemsOf(keys)));
      let iterators = [[], []];
      for (const [operation, k, n] of sequence) {
        const [found, expected] = [ours, theirs].map((c, side) =>
          OPERATIONS[operation](c, iterators[side], k, n),
        );
        expect(found).toStrictEqual(expected);
        if (isSorted && /add|delete|clear/.test(operation))
          [theirs, iterators] = [inOrder(theirs), [[], []]];
        expect([ours.size, ...ours]).toStrictEqual([theirs.size, ...theirs]);
      }
    });
    fc.assert(property, seeded(1000));
  });

  test("forEach checks its callback, even with no members", () => {
    expect(() => create().forEach()).toThrow(TypeError);
  });

  test.runIf(BuiltIn === Map)("entries are read as a Map reads them", () => {
    function* reused() {
      const entry = [];
      for (const n of [1, 2]) yield Object.assign(entry, [n, n]);
      yield { 0: 3, 1: 3 };
    }
    expect([...create(reused())]).toEqual([...new Map(reused())]);
    let isClosed = false;
    function* invalid() {
      try {
        yield "ab";
      } finally {
        isClosed = true;
      }
    }
    expect(() => create(invalid())).toThrow("expected a [key, value] pair");
    expect(isClosed).toBe(true);
    expect(create().getOrInsertComputed(-0, (k) => k)).toBe(0);
  });
});

test("-0 is kept under an instance that tells it from 0", () => {
  const bySign = O.fromCompare((a, b) => Math.sign(1 / a) - Math.sign(1 / b));
  for (const set of [new E.HashSet(bySign, [-0, 0]), new O.SortedSet(bySign, [0, -0]).add(-0)]) {
    expect([...set]).toStrictEqual([-0, 0]);
  }
});
