import { describe, expect, test } from "vitest";
import { arrangements } from "../../test/orders.js";
import { compile } from "../compile/index.js";
import * as O from "../index.js";

const { contramap, number } = O;
const subtracting = O.fromCompare((a, b) => a - b);

/** Orders on rows of `{ a, b }`. Each key function goes through `counted`. */
const flat = {
  "one number that is sometimes NaN": (counted) =>
    contramap(
      number,
      counted((r) => (r.b % 5 === 4 ? NaN : r.b)),
    ),
  "two keys": (counted) =>
    O.lexicographic(
      contramap(
        number,
        counted((r) => r.a),
      ),
      contramap(
        O.string,
        counted((r) => `${r.b}`),
      ),
    ),
  "several keys behind one function": (counted) =>
    contramap(
      O.tuple(number, number, number),
      counted((r) => [r.a, r.a, r.b]),
    ),
  "a key that is only compared": (counted) =>
    contramap(
      subtracting,
      counted((r) => r.b),
    ),
  "a key with an inexact number": (counted) =>
    contramap(
      O.bigint,
      counted((r) => 2n ** 70n + BigInt(r.b)),
    ),
  "a collated key": (counted) =>
    contramap(
      O.collated("en"),
      counted((r) => `${r.b}`),
    ),
  "by, on numbers and then text": (counted) => O.by(counted((r) => (r.b % 50 === 49 ? "x" : r.b))),
  "by, on a tuple": (counted) => O.by(counted((r) => [r.a, r.b])),
};
const nested = {
  "within nullsLast": (counted) => O.nullsLast(flat["two keys"](counted)),
  "within tagged": (counted) => O.tagged("kind", { row: flat["two keys"](counted) }),
  "within lazy": (counted) => O.lazy(() => flat["two keys"](counted)),
  "within withSortKey": (counted) =>
    O.withSortKey(
      flat["two keys"](counted),
      counted((r) => r.a),
    ),
};

/** The most times that `use` calls any one key function on any one row. */
function mostCalls(make, size, arrangement, use) {
  const calls = [];
  const ord = make((read) => {
    const counts = new Map();
    calls.push(counts);
    return (row) => (counts.set(row, (counts.get(row) ?? 0) + 1), read(row));
  });
  const drawn = Array.from({ length: size }, (_, i) => ({
    kind: "row",
    a: i % 3,
    b: (i * 7919) % 997,
  }));
  const rows = arrangements[arrangement](drawn, ord, 7);
  for (const counts of calls) counts.clear();
  use(rows, ord);
  return Math.max(...calls.flatMap((counts) => [...counts.values()]));
}

const sorts = [O.sort, O.sortIndices, O.sortUniq, (rows, ord) => O.sort(rows, compile(ord))];
const selections = [O.min, O.max, O.minMax, O.isSorted].concat(
  [O.smallest, O.largest, O.nth].flatMap((select) =>
    [1, 9].map((k) => (rows, ord) => select(rows, k, ord)),
  ),
);

describe.each([2, 10, 17, 100, 129, 1000])(
  "on %i rows, a key function is called at most twice a row",
  (size) => {
    test.each([
      ...Object.entries(flat).map(([name, make]) => [name, make, [...sorts, ...selections]]),
      ...Object.entries(nested).map(([name, make]) => [name, make, [...sorts, ...selections]]),
    ])("%s", (_, make, uses) => {
      for (const arrangement of Object.keys(arrangements)) {
        const counts = uses.map((use) => mostCalls(make, size, arrangement, use));
        expect(
          counts.filter((count) => count < 1 || count > 2),
          `${arrangement}: ${counts}`,
        ).toEqual([]);
      }
    });
  },
);
