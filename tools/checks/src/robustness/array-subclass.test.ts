import * as Eq from "@x/eq";
import { IntervalIndex, IntervalMap, IntervalSet, numberIntervals } from "@x/interval";
import * as Ord from "@x/ord";
import { expect, test } from "vitest";

/** `slice`, `map` and `filter` would call this constructor with a length. */
class Rows extends Array {
  constructor(rows) {
    super();
    for (const row of rows) this.push(row);
  }
}

const { number } = Ord;
const { point } = numberIntervals;
const text = Ord.contramap(Ord.collated("en"), String);

/** Each gets some numbers, and a function that makes the array to pass. */
const USES = {
  ...Object.fromEntries(
    ["sort", "sortUniq", "sortIndices", "ranks", "minMax", "isSorted", "minima"].map((name) => [
      name,
      (values, wrap) => [number, text].map((ord) => Ord[name](wrap(values), ord)),
    ]),
  ),
  "sort of rows": (values, wrap) => Ord.sort(wrap(values.map((n) => ({ n }))), Ord.record(number)),
  smallest: (values, wrap) => [2, 200].map((k) => Ord.smallest(wrap(values), k, number)),
  lowerBound: (values, wrap) => Ord.lowerBound(wrap(Ord.sort(values, number)), 2, number),
  mergeSorted: (values, wrap) => [
    ...Ord.mergeSorted(wrap([wrap([1]), Ord.sort(values, number)]), number),
  ],
  SortedList: (values, wrap) => [number, text].map((ord) => new Ord.SortedList(ord, wrap(values))),
  SortedSet: (values, wrap) => new Ord.SortedSet(text, wrap(values)),
  SortedMap: (values, wrap) => new Ord.SortedMap(number, wrap(values.map((n) => wrap([n, n])))),
  HashSet: (values, wrap) => new Eq.HashSet(number, wrap(values)),
  HashMap: (values, wrap) => new Eq.HashMap(number, wrap(values.map((n) => [n, n]))),
  uniq: (values, wrap) => Eq.uniq(wrap(values), number),
  pairUp: (values, wrap) => Eq.pairUp(wrap(values), wrap(values), number),
  splitAt: (values, wrap) => numberIntervals.all.splitAt(wrap(values)),
  IntervalSet: (values, wrap) => IntervalSet.of(numberIntervals, wrap(values.map((n) => point(n)))),
  IntervalMap: (values, wrap) =>
    IntervalMap.of(numberIntervals, wrap(values.map((n) => [point(n), n]))),
  IntervalIndex: (values, wrap) => IntervalIndex.of(numberIntervals, wrap(values), point),
};

test.each(Object.entries(USES))("%s treats an Array subclass as an array", (_, use) => {
  for (const length of [3, 3000]) {
    const values = Array.from({ length }, (_, i) => (i * 7919) % 1009);
    expect(use(values, (rows) => new Rows(rows))).toStrictEqual(use(values, (rows) => rows));
  }
});
