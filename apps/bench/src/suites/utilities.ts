// Benchmarks of the small utilities, and of instances that are built at the call.

import * as Eq from "@x/eq";
import * as Ord from "@x/ord";
import { Array as EffectArray, Order } from "effect";
import * as nonEmptyArray from "fp-ts/lib/NonEmptyArray.js";
import * as N from "fp-ts/lib/number.js";
import * as FpOrd from "fp-ts/lib/Ord.js";
import * as remeda from "remeda";
import { doubleName, flat, generate } from "../data.js";
import type { Race, Workload } from "../harness.js";
import { numbersOf, rowsOf, useOtherInstances, type Row } from "./dictionaries.js";

const { number } = Ord;

const manyNumbers = (): [number, ...number[]] => numbersOf(200_000) as [number, ...number[]];

/** Runs `each` on many short lists, so that no implementation's branches are predicted by rote. */
function onShortLists<A>(
  values: A[],
  ours: (list: A[]) => unknown,
  peers: Record<string, (list: A[]) => unknown>,
): Race {
  const lists = remeda.chunk(values, 10);
  const runner = (each: (list: A[]) => unknown) => (): unknown[] => lists.map((list) => each(list));
  return { rows: values.length, ours: runner(ours), peers: remeda.mapValues(peers, runner) };
}

const races: Record<string, () => Race> = {
  "min of 200,000 numbers"() {
    const values = manyNumbers();
    return {
      ours: () => Ord.min(values, number),
      peers: {
        "fp-ts": () => nonEmptyArray.min(N.Ord)(values),
        Effect: () => EffectArray.min(values, Order.Number),
        remeda: () => remeda.firstBy(values, remeda.identity()),
      },
    };
  },
  "minMax of 200,000 numbers"() {
    const values = manyNumbers();
    return {
      ours: () => Ord.minMax(values, number),
      peers: { "our min and max": () => [Ord.min(values, number), Ord.max(values, number)] },
    };
  },
  "isSorted on 200,000 numbers"() {
    const values = manyNumbers().sort((a, b) => a - b);
    return {
      ours: () => Ord.isSorted(values, number),
      peers: {
        "hand-written": () => values.every((value, i) => i === 0 || values[i - 1]! <= value),
      },
    };
  },
  "lowerBound on numbers"() {
    const [sorted, sought] = [manyNumbers().sort((a, b) => a - b), numbersOf(2000)];
    return {
      ours: () => sought.map((value) => Ord.lowerBound(sorted, value, number)),
      peers: {
        "remeda's sortedIndex": () => sought.map((value) => remeda.sortedIndex(sorted, value)),
      },
    };
  },
  "clamp and between on numbers"() {
    const values = numbersOf(2000);
    const [fpClamp, fpBetween] = [FpOrd.clamp(N.Ord)(100, 900), FpOrd.between(N.Ord)(200, 800)];
    const [clamp, between] = [Order.clamp(Order.Number), Order.isBetween(Order.Number)];
    const [wide, narrow] = [
      { minimum: 100, maximum: 900 },
      { minimum: 200, maximum: 800 },
    ];
    return {
      ours: () =>
        values.map((value) => Ord.between(Ord.clamp(value, 100, 900, number), 200, 800, number)),
      peers: {
        Effect: () => values.map((value) => between(clamp(value, wide), narrow)),
        "fp-ts": () => values.map((value) => fpBetween(fpClamp(value))),
      },
    };
  },
  "sort 10 rows, with a two-key order built inline": () =>
    onShortLists(
      rowsOf(1000),
      (rows) => Ord.sort(rows, Ord.struct<Row>({ team: Ord.string, score: Ord.reverse(number) })),
      {
        "remeda's sortBy": (rows) =>
          remeda.sortBy(rows, (row) => row.team, [(row) => row.score, "desc"]),
      },
    ),
  "sort 10 names, with collated built inline": () =>
    onShortLists(generate(1000, doubleName), (names) => Ord.sort(names, Ord.collated("en")), {
      localeCompare: (names) => names.toSorted((a, b) => a.localeCompare(b, "en")),
    }),
  "uniq of 10 rows, with the equality built inline": () =>
    onShortLists(rowsOf(1000), (rows) => Eq.uniq(rows, Eq.struct<Row>({ team: Eq.string })), {
      "remeda's uniqueBy": (rows) => remeda.uniqueBy(rows, (row) => row.team),
    }),
  "uniq of 60,000 strings"() {
    const names = generate(60_000, (random) => flat(doubleName(random)));
    return {
      ours: () => Eq.uniq(names, Eq.string),
      peers: { "new Set": () => [...new Set(names)] },
    };
  },
};

export const utilities: Workload[] = Object.entries(races).map(([name, prepare]) => ({
  name: `utility: ${name}`,
  prepare() {
    useOtherInstances();
    return prepare();
  },
}));
