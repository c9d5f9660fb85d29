// Benchmarks of deep equality and of Decimals.

import { isDeepStrictEqual } from "node:util";
import { deep, diff, uniq } from "@x/eq";
import { by, contramap, number, sort } from "@x/ord";
import { decimal } from "@x/ord-decimal";
import { Decimal } from "decimal.js";
import { dequal } from "dequal";
import { Array as EffectArray } from "effect";
import { isEqual } from "es-toolkit";
import fastDeepEqual from "fast-deep-equal";
import { circularDeepEqual, deepEqual } from "fast-equals";
import lodash from "lodash";
import microdiff from "microdiff";
import { dataset, generate } from "../data.js";
import type { Race, Workload } from "../harness.js";

function twoParses(name: string): Race {
  const text = dataset(name);
  const [a, b] = [JSON.parse(text), JSON.parse(text)] as unknown[];
  return {
    ours: () => deep.equals(a, b),
    peers: {
      "fast-equals": () => deepEqual(a, b),
      "fast-deep-equal": () => fastDeepEqual(a, b),
      dequal: () => dequal(a, b),
      "fast-equals, circular": () => circularDeepEqual(a, b),
      "es-toolkit": () => isEqual(a, b),
      lodash: () => lodash.isEqual(a, b),
      Node: () => isDeepStrictEqual(a, b),
    },
  };
}

/** Work that other libraries do in quadratic time, so it is reported per row at two sizes. */
function atScale(count: number): Workload[] {
  const size = count.toLocaleString("en");
  const alone = (name: string, prepare: () => () => unknown): Workload => ({
    name: `scale: ${name}`,
    prepare: () => ({ rows: count, ours: prepare(), peers: {} }),
  });
  const points = (): object[] =>
    generate(count, (random, id) => ({ id, at: [random(), random()] }));
  return [
    alone(`deep.equals on Sets of ${size} objects`, () => {
      const [a, b] = [new Set(points()), new Set(points().reverse())];
      return () => deep.equals(a, b);
    }),
    alone(`deep.equals on Maps of ${size} object keys`, () => {
      const entries = (): [object, number][] => points().map((point, i) => [point, i]);
      const [a, b] = [new Map(entries()), new Map(entries().reverse())];
      return () => deep.equals(a, b);
    }),
    alone(`uniq on ${size} records that differ 12 levels down`, () => {
      const bury = (core: unknown): unknown => lodash.range(12).reduce((down) => ({ down }), core);
      const records = generate(count, (_, id) => bury(id));
      return () => uniq(records, deep);
    }),
  ];
}

function decimalRace(make: (random: () => number) => string): Race {
  const values = generate(200_000, (random) => new Decimal(make(random)));
  return {
    rows: values.length,
    ours: () => sort(values, decimal),
    peers: { cmp: () => values.toSorted((a, b) => a.cmp(b)) },
  };
}

export const deepAndDecimal: Workload[] = [
  ...["movies.json", "earthquakes.json", "us-10m.json"].map((name) => ({
    name: `deep: equals on ${name}`,
    prepare: () => twoParses(name),
  })),
  {
    name: "deep: diff of movies.json, with ten changes",
    prepare() {
      const text = dataset("movies.json");
      const [a, b] = [text, text].map((json) => JSON.parse(json) as { Title: string }[]);
      for (let i = 0; i < 10; i++) b![i * 300]!.Title += " II";
      return {
        ours: () => diff(a, b, deep),
        peers: { microdiff: () => microdiff(a!, b!) },
        normalise: (found: { path: unknown }[]) => found.map(({ path }) => path),
      };
    },
  },
  {
    name: "deep: uniq on 10,000 flights",
    prepare() {
      // Effect remembers the hash of each object, so every call gets rows that it has not seen.
      const rows = (JSON.parse(dataset("flights-20k.json")) as object[]).slice(0, 10_000);
      const fresh = (): object[] => rows.map((row) => ({ ...row }));
      return {
        rows: rows.length,
        ours: () => uniq(fresh(), deep),
        peers: { Effect: () => EffectArray.dedupe(fresh()) },
      };
    },
  },
  {
    name: "deep: by on a numeric field",
    prepare() {
      const rows = generate(200_000, (random) => ({ score: random() * 1000 }));
      const score = (row: { score: number }): number => row.score;
      return {
        rows: rows.length,
        ours: () => sort(rows, by(score)),
        peers: { "contramap(number, ...)": () => sort(rows, contramap(number, score)) },
      };
    },
  },
  {
    name: "decimal: sort, mostly distinct",
    prepare: () => decimalRace((random) => (random() * 1e4).toFixed(6)),
  },
  {
    name: "decimal: sort, prices that repeat",
    prepare: () => decimalRace((random) => (random() * 100).toFixed(2)),
  },
  ...[10_000, 100_000].flatMap(atScale),
];
