// Benchmarks of `min`, `smallest` and `nth`.

import { contramap, min, nth, number, smallest } from "@x/ord";
import * as remeda from "remeda";
import { flights, generate, type Flight } from "../data.js";
import { delay, flightsByHand, origin, threeKeys, time } from "../flights.js";
import type { Workload } from "../harness.js";

const ROWS = 100_000;

const scores = (): { score: number }[] => generate(ROWS, (random) => ({ score: random() }));
const score = (row: { score: number }): number => row.score;
const byScore = contramap(number, score);

export const selection: Workload[] = [
  {
    name: "select: the smallest 100 of 200,000 flights",
    prepare() {
      const rows = flights(2 * ROWS);
      return {
        rows: rows.length,
        ours: () => smallest(rows, 100, threeKeys),
        peers: { remeda: () => remeda.takeFirstBy(rows, 100, origin, [delay, "desc"], time) },
        // remeda returns them in no order, and may pick another of two that tie.
        normalise: (few: Flight[]) =>
          few.toSorted(flightsByHand).map((f) => [f.origin, f.delay, f.date]),
      };
    },
  },
  {
    name: "select: min by one float",
    prepare() {
      const rows = scores();
      return {
        rows: ROWS,
        ours: () => min(rows, byScore),
        peers: { remeda: () => remeda.firstBy(rows, score) },
      };
    },
  },
  {
    name: "select: min of flights by three keys",
    prepare() {
      const rows = flights(ROWS);
      return {
        rows: ROWS,
        ours: () => min(rows, threeKeys),
        peers: { remeda: () => remeda.firstBy(rows, origin, [delay, "desc"], time) },
      };
    },
  },
  {
    name: "select: the median by nth",
    prepare() {
      const rows = scores();
      return {
        rows: ROWS,
        ours: () => nth(rows, ROWS / 2, byScore),
        peers: { remeda: () => remeda.nthBy(rows, ROWS / 2, score) },
      };
    },
  },
];
