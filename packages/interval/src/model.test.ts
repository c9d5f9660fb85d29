// The model of an interval is the set of its points on a grid: ends are even, and odd points lie between.
import { SEED, seeded } from "@x/internal/testing";
import { checkOrd } from "@x/laws";
import * as O from "@x/ord";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  bigintIntervals,
  integerIntervals,
  IntervalIndex,
  IntervalMap,
  intervals,
  IntervalSet,
  numberIntervals,
  stepBy,
} from "./index.js";

const LAST = 8;
const GRID = Array.from({ length: LAST + 5 }, (_, i) => i - 2);
const ENDS = [undefined, 0, 2, 4, 6, LAST];

const specs = ENDS.flatMap((lower) =>
  ENDS.filter((upper) => !(lower > upper)).flatMap((upper) =>
    ["[]", "[)", "(]", "()"].map((bounds) => ({ lower, upper, bounds })),
  ),
);
const pointsOf = ({ lower = -99, upper = 99, bounds }) =>
  GRID.filter(
    (p) =>
      (bounds[0] === "[" ? p >= lower : p > lower) && (bounds[1] === "]" ? p <= upper : p < upper),
  );
const span = (points) => GRID.filter((p) => p >= points[0] && p <= points.at(-1));
const either = (a, b) => GRID.filter((p) => a.includes(p) || b.includes(p));
const both = (a, b) => a.filter((p) => b.includes(p));
const only = (a, b) => a.filter((p) => !b.includes(p));

/** Splits points into unbroken runs, and also wherever `label` changes. */
function runsOf(points, label = () => 0) {
  const runs = [];
  for (const p of points) {
    if (runs.at(-1)?.at(-1) === p - 1 && label(p - 1) === label(p)) runs.at(-1).push(p);
    else runs.push([p]);
  }
  return runs;
}

/** Allen's definitions, on first points and the points after the last. */
const ALLEN = {
  before: (a, b, c) => b < c,
  meets: (a, b, c) => b === c,
  overlaps: (a, b, c, d) => a < c && c < b && b < d,
  starts: (a, b, c, d) => a === c && b < d,
  during: (a, b, c, d) => a > c && b < d,
  finishes: (a, b, c, d) => a > c && b === d,
  equal: (a, b, c, d) => a === c && b === d,
};
const CONVERSE = {
  before: "after",
  meets: "metBy",
  overlaps: "overlappedBy",
  starts: "startedBy",
  during: "contains",
  finishes: "finishedBy",
  equal: "equal",
};

function relationsOf(xs, ys) {
  const [x, y] = [xs, ys].map((points) => [points[0], points.at(-1) + 1]);
  const holding = (p, q) => Object.keys(ALLEN).filter((name) => ALLEN[name](...p, ...q));
  return [...new Set([...holding(x, y), ...holding(y, x).map((name) => CONVERSE[name])])];
}

function placementOf(xs, ys) {
  if (both(xs, ys).length === 0) return xs[0] < ys[0] ? "before" : "after";
  if (only(xs, ys).length === 0) return only(ys, xs).length === 0 ? "equal" : "within";
  if (only(ys, xs).length === 0) return "contains";
  return xs[0] < ys[0] ? "overlapsBefore" : "overlapsAfter";
}

describe.each([
  ["numbers", numberIntervals, (p) => p / 4],
  ["integers", integerIntervals, (p) => p],
  ["bigints", bigintIntervals, (p) => 2n ** 70n + BigInt(p)],
  ["Dates", intervals(O.date), (p) => new Date(p * 200 - 50)],
  ["descending numbers", intervals(O.reverse(O.number)), (p) => -p],
  ["strings", intervals(O.string), (p) => String.fromCharCode(100 + p)],
  ["a foreign order", intervals({ compare: (a, b) => a.n - b.n }), (n) => ({ n })],
])("over %s", (_, domain, lift) => {
  function build({ lower, upper, bounds }) {
    if (lower !== undefined && upper !== undefined)
      return domain.of(lift(lower), lift(upper), bounds);
    if (lower !== undefined)
      return (bounds[0] === "[" ? domain.atLeast : domain.greaterThan)(lift(lower));
    return upper === undefined
      ? domain.all
      : (bounds[1] === "]" ? domain.atMost : domain.lessThan)(lift(upper));
  }
  const seen = (thing) => GRID.filter((p) => thing.has(lift(p)));
  const cases = specs.map((spec) => [build(spec), pointsOf(spec)]);
  const distinct = [...new Map(cases.map((each) => [String(each[1]), each])).values()];
  const one = fc.constantFrom(...cases);
  const short = fc.constantFrom(...cases.filter(([, points]) => points.length < 4));
  const some = fc.array(fc.oneof(one, short, short, short), { maxLength: 4 });
  const options = seeded(300);

  test("an interval has its points", () => {
    for (const [interval, points] of cases) {
      expect([seen(interval), interval.isEmpty]).toEqual([points, points.length === 0]);
      const located = GRID.map((p) =>
        points.length ? Math.sign(p - O.clamp(p, points[0], points.at(-1), O.number)) : undefined,
      );
      expect(GRID.map((p) => interval.locate(lift(p)))).toEqual(located);
      expect(interval.splitAt([6, 2, 2].map(lift)).map(seen)).toEqual(
        runsOf(points, (p) => (p >= 2) + (p >= 6)),
      );
    }
  });

  test("every pair of intervals relates and combines as its points do", () => {
    for (const [a, xs] of distinct) {
      for (const [b, ys] of distinct) {
        const areFilled = xs.length > 0 && ys.length > 0;
        const whole = either(xs, ys);
        expect({
          equals: a.equals(b),
          contains: a.contains(b),
          overlaps: a.overlaps(b),
          isBefore: a.isBefore(b),
          isAfter: a.isAfter(b),
          isAdjacent: a.isAdjacent(b),
          relation: [a.relation(b)],
          placement: a.placement(b),
          intersection: seen(a.intersection(b)),
          hull: seen(a.hull(b)),
          gap: seen(a.gap(b)),
          union: a.union(b).map(seen),
          difference: a.difference(b).map(seen),
        }).toEqual({
          equals: String(xs) === String(ys),
          contains: only(ys, xs).length === 0,
          overlaps: both(xs, ys).length > 0,
          isBefore: xs.at(-1) < ys[0],
          isAfter: xs[0] > ys.at(-1),
          isAdjacent: xs.at(-1) + 1 === ys[0] || ys.at(-1) + 1 === xs[0],
          relation: areFilled ? relationsOf(xs, ys) : [undefined],
          placement: areFilled ? placementOf(xs, ys) : undefined,
          intersection: both(xs, ys),
          hull: span(whole),
          gap: only(span(whole), whole),
          union: runsOf(whole),
          difference: runsOf(only(xs, ys)),
        });
      }
    }
  });

  test("the order of intervals is lawful", () =>
    checkOrd(
      domain.ord,
      cases.map(([interval]) => interval),
      seeded(),
    ));

  test("sets combine as their points do, in the fewest pieces", () => {
    const setOf = (list) => [
      IntervalSet.of(
        domain,
        list.map(([i]) => i),
      ),
      list.map(([, p]) => p).reduce(either, []),
    ];
    const property = fc.property(
      some.map(setOf),
      fc.oneof(some.map(setOf), one),
      ([a, xs], [b, ys]) => {
        const results = [
          a,
          a.union(b),
          a.intersection(b),
          a.difference(b),
          a.complement(),
          a.gaps(),
        ];
        const expected = [
          xs,
          either(xs, ys),
          both(xs, ys),
          only(xs, ys),
          only(GRID, xs),
          only(span(xs), xs),
        ];
        expect(results.map(seen)).toEqual(expected);
        expect(results.map((set) => [...set].map(seen))).toEqual(
          expected.map((points) => runsOf(points)),
        );
        expect([seen(a.hull()), a.size, a.isEmpty]).toEqual([
          span(xs),
          runsOf(xs).length,
          xs.length === 0,
        ]);
        expect([a.contains(b), a.overlaps(b), a.equals(b)]).toEqual([
          only(ys, xs).length === 0,
          both(xs, ys).length > 0,
          String(xs) === String(ys),
        ]);
      },
    );
    fc.assert(property, options);
  });

  test.each([undefined, (earlier, later) => (2 * earlier + later) % 3])(
    "maps hold what an array of points does (%#)",
    (merge) => {
      const entries = fc.array(fc.tuple(one, fc.nat(2)), { maxLength: 5 });
      const property = fc.property(entries, entries, (initial, changes) => {
        const model = new Map();
        const paint = (points, value) =>
          points.forEach((p) =>
            model.set(p, merge && model.has(p) ? merge(model.get(p), value) : value),
          );
        let map = IntervalMap.of(
          domain,
          initial.map(([[interval], value]) => [interval, value]),
          { merge },
        );
        for (const [[, points], value] of initial) paint(points, value);
        for (const [[interval, points], value] of changes) {
          map = value === 0 ? map.delete(interval) : map.set(interval, value);
          if (value === 0) points.forEach((p) => model.delete(p));
          else paint(points, value);
        }
        const runs = runsOf(
          GRID.filter((p) => model.has(p)),
          (p) => model.get(p),
        );
        expect([...map].map(([interval, value]) => [seen(interval), value])).toEqual(
          runs.map((run) => [run, model.get(run[0])]),
        );
        expect(GRID.map((p) => map.get(lift(p)))).toEqual(GRID.map((p) => model.get(p)));
        expect([seen(map), map.size]).toEqual([runs.flat(), runs.length]);
      });
      fc.assert(property, options);
    },
  );

  test.each([0, 1, 8, 9, 65, 600])("an index of %i items finds what a scan finds", (size) => {
    const items = fc
      .sample(fc.oneof(one, short, short), { seed: SEED + size, numRuns: size })
      .map(([interval, points], id) => ({ interval, points, id }));
    const index = IntervalIndex.of(domain, items, (item) => item.interval);
    const scan = (points) =>
      items
        .filter((item) => both(item.points, points).length > 0)
        .sort((a, b) => a.points[0] - b.points[0]);
    const ids = (found) => found.map((item) => item.id);
    for (const [query, points] of distinct)
      expect(ids(index.overlapping(query))).toEqual(ids(scan(points)));
    for (const p of GRID) expect(ids(index.at(lift(p)))).toEqual(ids(scan([p])));
  });
});

test.each([O.number, O.reverse(O.number)])(
  "an index agrees with overlaps at the infinities and at an accepted NaN (%#)",
  (ord) => {
    const domain = intervals(ord, { accepts: () => true });
    const values = O.sort([-Infinity, 0, Infinity, NaN], ord);
    const list = values.flatMap((a, i) => [
      ...[domain.atLeast, domain.greaterThan, domain.atMost, domain.lessThan].map((make) =>
        make(a),
      ),
      ...values
        .slice(i)
        .flatMap((b) => ["[]", "[)", "(]", "()"].map((bounds) => domain.of(a, b, bounds))),
    ]);
    const index = IntervalIndex.of(domain, list.keys(), (i) => list[i]);
    for (const query of list) {
      expect(index.overlapping(query).sort((a, b) => a - b)).toEqual(
        [...list.keys()].filter((i) => list[i].overlaps(query)),
      );
    }
  },
);

describe.each([
  ["numbers", numberIntervals],
  ["integers", integerIntervals],
])("steps over %s", (name, domain) => {
  const bounded = specs.filter(({ lower, upper }) => lower !== undefined && upper !== undefined);

  test.each([1, 2, 3, 20, -1, -2, -3, -20])(
    "by %i reach the model's points, and windows hold each point once",
    (size) => {
      for (const spec of bounded) {
        const interval = domain.of(spec.lower, spec.upper, spec.bounds);
        const points = size > 0 ? pointsOf(spec) : pointsOf(spec).reverse();
        const anchor = name === "integers" ? points[0] : size > 0 ? spec.lower : spec.upper;
        const expected = points.filter((p) => (p - anchor) % size === 0);
        const steps = interval.steps(stepBy(size));
        expect([[...steps], [...steps], steps.size]).toEqual([expected, expected, expected.length]);
        expect(GRID.filter(steps.has)).toEqual(expected.toSorted());

        const windows = [...interval.windows(stepBy(size))].map((window) =>
          GRID.filter((p) => window.has(p)),
        );
        expect([...interval.windows(stepBy(size))].some((window) => window.isEmpty)).toBe(false);
        expect((size > 0 ? windows : windows.toReversed()).flat()).toEqual(pointsOf(spec));
        expect(windows.every((held) => held.length <= Math.abs(size))).toBe(true);
      }
    },
  );
});
