// Every exported class that holds values, with the ways to build one for the contract tests.

import type * as EqPackage from "@x/eq";
import type * as IntervalPackage from "@x/interval";
import type * as OrdPackage from "@x/ord";

/** One copy of the packages: their ESM or their CommonJS builds. */
export interface Packages {
  readonly Eq: typeof EqPackage;
  readonly Ord: typeof OrdPackage;
  readonly I: typeof IntervalPackage;
}

/** A user's value. Its field names are those that our classes use too. */
export interface Row {
  readonly value: number;
  readonly note?: string | undefined;
}

export interface Sample<T = never> {
  /** Builds an instance from two ascending rows, with a new order or equality each time. */
  readonly create: (a: Row, b: Row) => T;
  /** Builds the same contents in another way. */
  readonly createByUpdates: (a: Row, b: Row) => T;
  /** Returns whether an instance has a row, through a method that needs its private state. */
  readonly has: (instance: T, row: Row) => boolean;
  readonly fromJson: (json: never) => T;
}

const sample = <T>(definition: Sample<T>): Sample<T> => definition;

const EXTRA: Row = { value: 1000 };

export function samplesOf({ Eq, Ord, I }: Packages): Record<string, unknown> {
  const ord = (): OrdPackage.Ord<Row> => Ord.struct<Row>({ value: Ord.number });
  const eq = (): EqPackage.Eq<Row> => Eq.struct<Row>({ value: Eq.number });
  const domain = (): IntervalPackage.Intervals<Row> =>
    I.intervals(ord(), { parse: (text) => JSON.parse(text) as Row });

  const set = <T extends Set<Row>>(create: (rows: Row[]) => T): Sample<T> => ({
    create: (a, b) => create([a, b]),
    createByUpdates(a, b) {
      const built = create([EXTRA, a]).add(b);
      built.delete(EXTRA);
      return built;
    },
    has: (instance, row) => instance.has(row),
    fromJson: ({ members }) => create(members),
  });
  const map = <T extends Map<Row, string>>(create: (pairs: [Row, string][]) => T): Sample<T> => ({
    create: (a, b) =>
      create([
        [a, "x"],
        [b, "y"],
      ]),
    createByUpdates(a, b) {
      const built = create([
        [EXTRA, ""],
        [a, "old"],
      ])
        .set(b, "y")
        .set(a, "x");
      built.delete(EXTRA);
      return built;
    },
    has: (instance, row) => instance.has(row),
    fromJson: ({ pairs }) => create(pairs),
  });
  const indexOf = (rows: Row[]): IntervalPackage.IntervalIndex<number, Row> =>
    I.IntervalIndex.of(I.numberIntervals, rows, ({ value }) => I.numberIntervals.of(0, value));

  return {
    HashSet: set((rows) => new Eq.HashSet(eq(), rows)),
    SortedSet: set((rows) => new Ord.SortedSet(ord(), rows)),
    HashMap: map((pairs) => new Eq.HashMap(eq(), pairs)),
    SortedMap: map((pairs) => new Ord.SortedMap(ord(), pairs)),
    SortedList: sample({
      create: (a, b) => new Ord.SortedList(ord(), [a, b]),
      createByUpdates(a, b) {
        const list = new Ord.SortedList(ord(), [b, EXTRA]).clone();
        list.add(a);
        list.delete(EXTRA);
        return list;
      },
      has: (list, row) => list.upperBound(row) > list.lowerBound(row),
      fromJson: ({ values }) => new Ord.SortedList(ord(), values),
    }),
    Interval: sample({
      create: (a, b) => domain().of(a, b),
      createByUpdates(a, b) {
        const rows = domain();
        return rows.atLeast(a).intersection(rows.lessThan(b));
      },
      has: (interval, row) => interval.has(row),
      fromJson: (text) => domain().parse(text),
    }),
    IntervalSet: sample({
      create(a, b) {
        const rows = domain();
        return I.IntervalSet.of(rows, [rows.of(a, b)]);
      },
      createByUpdates(a, b) {
        const rows = domain();
        return I.IntervalSet.of(rows, [rows.atLeast(b)])
          .union(rows.lessThan(a))
          .complement();
      },
      has: (instance, row) => instance.has(row),
      fromJson: (text) => I.IntervalSet.parse(domain(), text),
    }),
    IntervalMap: sample({
      create(a, b) {
        const rows = domain();
        return I.IntervalMap.of(rows, [[rows.of(a, b), "x"]]);
      },
      createByUpdates(a, b) {
        const rows = domain();
        return I.IntervalMap.of<Row, string>(rows)
          .set(rows.atLeast(a), "x")
          .delete(rows.atLeast(b));
      },
      has: (instance, row) => instance.has(row),
      fromJson(entries: [string, string][]) {
        const rows = domain();
        return I.IntervalMap.of(
          rows,
          entries.map(([text, value]) => [rows.parse(text), value]),
        );
      },
    }),
    IntervalIndex: sample({
      create: (a, b) => indexOf([a, b]),
      createByUpdates(a, b) {
        const index = indexOf([b, EXTRA]).add(a);
        index.delete(EXTRA);
        return index;
      },
      has: (index, row) => index.at(0).some(({ value }) => value === row.value),
      fromJson: ({ items }) => indexOf(items),
    }),
  };
}
