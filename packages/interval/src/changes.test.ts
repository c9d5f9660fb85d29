import { deepStrictEqual, notDeepStrictEqual } from "node:assert";
import { SEED, seeded } from "@x/internal/testing";
import { BOTTOM, deep, natural, number, reverse, TOP, withInfinity } from "@x/ord";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  integerIntervals,
  IntervalIndex,
  IntervalMap,
  intervals,
  IntervalSet,
  numberIntervals,
} from "./index.js";

const { of } = integerIntervals;
const SIZE = 3000;

/** Mostly short, so that many pieces stay apart and the trees grow several levels. */
const spans = fc
  .tuple(
    fc.nat(SIZE - 1),
    fc.oneof({ arbitrary: fc.nat(3), weight: 200 }, { arbitrary: fc.nat(600), weight: 1 }),
  )
  .map(([start, length]) => [start, Math.min(start + length, SIZE)]);
const changes = (offset) =>
  fc.sample(fc.tuple(spans, fc.nat(3)), { seed: SEED + offset, numRuns: 2000, unbiased: true });
const points = [...Array(SIZE).keys()];

function expectAlike(a, b) {
  deepStrictEqual(a, b);
  expect(a).toEqual(b);
  expect([deep.equals(a, b), deep.hash(a)]).toEqual([true, deep.hash(b)]);
}

test.each([0, 1, 2])("a set updated incrementally equals the set built at once (%i)", (offset) => {
  const model = points.map(() => false);
  const history = [];
  let set = IntervalSet.of(integerIntervals);
  for (const [i, [[start, end], kind]] of changes(offset).entries()) {
    set = kind > 0 ? set.union(of(start, end)) : set.difference(of(start, end));
    model.fill(kind > 0, start, end);
    if (i % 250 === 0) history.push([set, [...model]]);
  }
  // Earlier sets share their nodes with later ones, and must not have changed.
  for (const [earlier, has] of [...history, [set, model]]) {
    const setWhere = (holds) =>
      IntervalSet.of(integerIntervals, points.filter(holds).map(integerIntervals.point));
    expectAlike(
      earlier,
      setWhere((n) => has[n]),
    );
    expect(points.map((n) => earlier.has(n))).toEqual(has);
    expectAlike(
      earlier.complement().intersection(of(100, 2500)),
      setWhere((n) => !has[n] && n >= 100 && n < 2500),
    );
  }
  notDeepStrictEqual(set, set.union(of(-5, -4)));
  expect(set).not.toEqual(set.union(of(-5, -4)));
});

test.each([
  ["the later value", {}, (_, later) => later],
  ["a merge", { merge: (a, b) => (a + b) % 3 }, (a, b) => (a === undefined ? b : (a + b) % 3)],
])("a map updated incrementally equals the map built at once, with %s", (_, options, merge) => {
  const model = points.map(() => undefined);
  let map = IntervalMap.of(integerIntervals, [], options);
  for (const [[start, end], kind] of changes(4)) {
    map = kind > 0 ? map.set(of(start, end), kind) : map.delete(of(start, end));
    for (let n = start; n < end; n++) model[n] = kind > 0 ? merge(model[n], kind) : undefined;
  }
  expect(points.map((n) => map.get(n))).toEqual(model);
  const entries = points.filter((n) => model[n] !== undefined).map((n) => [of(n, n + 1), model[n]]);
  expectAlike(map, IntervalMap.of(integerIntervals, entries));
  notDeepStrictEqual(map, map.set(of(-5, -4), 1));
});

test("an associative merge produces the same map, in the entries' order, with few calls", () => {
  const entries = fc.array(fc.tuple(fc.nat(12), fc.nat(12), fc.string({ maxLength: 1 })), {
    maxLength: 20,
  });
  const merge = (a, b) => a + b;
  const property = fc.property(entries, (list) => {
    const given = list.map(([start, length, text]) => [of(start, start + length), text]);
    expect(IntervalMap.of(integerIntervals, given, { merge, associative: true })).toEqual(
      IntervalMap.of(integerIntervals, given, { merge }),
    );
  });
  fc.assert(property, seeded(300));

  let calls = 0;
  const nested = points.map((n) => [of(-n, n + 1), 1]);
  const map = IntervalMap.of(integerIntervals, nested, {
    merge: (a, b) => (calls++, a + b),
    associative: true,
  });
  expect([map.get(0), calls < 30 * SIZE]).toEqual([SIZE, true]);
});

test("each update makes a logarithmic number of comparisons, in any insertion order", () => {
  let comparisons = 0;
  const domain = intervals({ compare: (a, b) => (comparisons++, a - b) });
  for (const startOf of [(n) => 2 * n, (n) => -2 * n]) {
    let [set, map] = [IntervalSet.of(domain), IntervalMap.of(domain)];
    const index = IntervalIndex.of(domain, [], (interval) => interval);
    comparisons = 0;
    for (const interval of points.map((n) => domain.of(startOf(n), startOf(n) + 1))) {
      [set, map] = [set.union(interval), map.set(interval, 1)];
      index.add(interval).overlapping(interval);
    }
    expect([set.size, map.size, index.size]).toEqual([SIZE, SIZE, SIZE]);
    expect(comparisons / SIZE).toBeLessThan(200);
  }
});

describe.each([
  ["numbers", numberIntervals, (n) => n],
  ["ranks", intervals(natural), (n) => `v${n}`],
])("an index on %s", (_, domain, valueOf) => {
  test("matches a filter, in order, as items are added and deleted", () => {
    const items = fc
      .sample(fc.tuple(fc.nat(60), fc.nat(8), fc.constantFrom("[]", "[)", "()")), {
        seed: SEED,
        numRuns: 300,
      })
      .map(([start, length, bounds]) => domain.of(valueOf(start), valueOf(start + length), bounds));
    const model = items.slice(0, 100);
    const index = IntervalIndex.of(domain, model, (interval) => interval);
    const startOf = (interval) =>
      2 * Number(`${interval.lower.value}`.replace("v", "")) + !interval.lower.closed;
    for (const [pick, isAdded] of fc.sample(fc.tuple(fc.nat(299), fc.boolean()), {
      seed: SEED + 1,
      numRuns: 1500,
    })) {
      const item = items[pick];
      const at = model.lastIndexOf(item);
      if (isAdded) model.push((index.add(item), item));
      else expect(index.delete(item)).toBe(at >= 0 && model.splice(at, 1).length === 1);
      const expected = model
        .filter((other) => other.overlaps(item))
        .sort((a, b) => startOf(a) - startOf(b));
      expect(index.overlapping(item).map((found) => items.indexOf(found))).toEqual(
        expected.map((found) => items.indexOf(found)),
      );
      expect(index.size).toBe(model.length);
    }
  });

  test("an item that is rejected changes nothing", () => {
    const index = IntervalIndex.of(domain, [], (item) => item);
    expect(() => index.add(5)).toThrow("add: expected an interval");
    expect(index.size).toBe(0);
  });
});

test("BOTTOM and TOP are values like any other", () => {
  const domain = intervals(reverse(withInfinity(number)));
  const list = [
    domain.of(3, 1),
    domain.of(TOP, 5),
    domain.of(0, BOTTOM, "[]"),
    domain.lessThan(TOP),
  ];
  const [set, map] = [
    IntervalSet.of(domain, list),
    IntervalMap.of(
      domain,
      list.map((interval, i) => [interval, i]),
    ),
  ];
  const index = IntervalIndex.of(domain, list, (interval) => interval);
  const probes = [TOP, 9, 4, 2, BOTTOM];
  expect(probes.map((n) => set.has(n))).toEqual([true, true, false, true, true]);
  expect(probes.map((n) => map.get(n))).toEqual([1, 1, undefined, 0, 2]);
  expect(probes.map((n) => index.at(n).length)).toEqual([1, 1, 0, 1, 1]);
});
