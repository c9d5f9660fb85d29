// Benchmarks of sorting, picking and grouping by a key, with each key written inline.

import { by, groupBy, uniq } from "@x/eq";
import { maxBy, sortBy } from "@x/ord";
import * as toolkit from "es-toolkit";
import lodash from "lodash";
import * as remeda from "remeda";
import { flights, type Flight } from "../data.js";
import type { Race, Workload } from "../harness.js";

type Run = (rows: Flight[]) => unknown;

/** Short lists are timed many at a time, so that no implementation's branches are predicted by rote. */
function race(size: number, ours: Run, peers: Record<string, Run>): Race {
  const lists = remeda.chunk(flights(Math.max(size, 20_000)), size);
  const runner = (run: Run) => (): unknown[] => lists.map((list) => run(list));
  return { rows: lists.length * size, ours: runner(ours), peers: remeda.mapValues(peers, runner) };
}

const sorting = (size: number): Race =>
  race(size, (rows) => sortBy(rows, "origin", "-delay"), {
    lodash: (rows) => lodash.orderBy(rows, ["origin", "delay"], ["asc", "desc"]),
    "es-toolkit": (rows) => toolkit.orderBy(rows, ["origin", "delay"], ["asc", "desc"]),
    remeda: (rows) => remeda.sortBy(rows, (row) => row.origin, [(row) => row.delay, "desc"]),
  });

const races: Record<string, () => Race> = {
  "sortBy two keys, 10 rows": () => sorting(10),
  "sortBy two keys, 1,000 rows": () => sorting(1000),
  "sortBy two keys, 60,000 rows": () => sorting(60_000),
  "maxBy, 1,000 rows": () =>
    race(1000, (rows) => maxBy(rows, "delay"), {
      lodash: (rows) => lodash.maxBy(rows, "delay"),
      "es-toolkit": (rows) => toolkit.maxBy(rows, (row) => row.delay),
      remeda: (rows) => remeda.firstBy(rows, [(row) => row.delay, "desc"]),
    }),
  "groupBy, 1,000 rows": () => ({
    ...race(1000, (rows) => groupBy(rows, "origin"), {
      lodash: (rows) => lodash.groupBy(rows, "origin"),
      "es-toolkit": (rows) => toolkit.groupBy(rows, (row) => row.origin),
      remeda: (rows) => remeda.groupBy(rows, (row) => row.origin),
    }),
    normalise: (results: object[]) =>
      results.map((groups) =>
        Symbol.iterator in groups ? [...(groups as Iterable<unknown>)] : Object.entries(groups),
      ),
  }),
  "uniq with by, 1,000 rows": () =>
    race(1000, (rows) => uniq(rows, by("origin")), {
      lodash: (rows) => lodash.uniqBy(rows, "origin"),
      "es-toolkit": (rows) => toolkit.uniqBy(rows, (row) => row.origin),
      remeda: (rows) => remeda.uniqueBy(rows, (row) => row.origin),
    }),
};

/** An application uses several keys, so that a runtime cannot specialise any library for one of them. */
function useOtherKeys(): void {
  const rows = flights(300);
  const keys = [
    (row: Flight) => row.origin,
    (row: Flight) => row.delay,
    (row: Flight) => +row.date,
    (row: Flight) => row.origin.length,
  ];
  for (let round = 0; round < 20; round++) {
    for (const key of keys as ((row: Flight) => number)[]) {
      /* eslint-disable @typescript-eslint/unbound-method -- lodash's functions do not use `this`. */
      for (const run of [
        sortBy,
        maxBy,
        groupBy,
        lodash.sortBy,
        lodash.maxBy,
        lodash.groupBy,
        lodash.uniqBy,
        toolkit.maxBy,
        toolkit.groupBy,
        toolkit.uniqBy,
        remeda.sortBy,
        remeda.firstBy,
        remeda.groupBy,
        remeda.uniqueBy,
      ]) {
        (run as (rows: Flight[], read: typeof key) => unknown)(rows, key);
      }
      toolkit.sortBy(rows, [key]);
      uniq(rows, by(key));
    }
  }
  /* eslint-enable @typescript-eslint/unbound-method */
}

export const byKey: Workload[] = Object.entries(races).map(([name, prepare]) => ({
  name: `by key: ${name}`,
  prepare() {
    useOtherKeys();
    return prepare();
  },
}));
